using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats.Drawing;

/// <summary>A page of labels, which lie in the middle of it. Sizes are in millimetres.</summary>
/// <param name="Name">The maker's number, by which others sell the same size too.</param>
/// <param name="Page">The page's width and height.</param>
/// <param name="Label">A label's.</param>
/// <param name="Columns">The labels across.</param>
/// <param name="Rows">The labels down, with no gap between them.</param>
/// <param name="Gap">Between two columns.</param>
internal sealed record LabelPaper(
    string Name,
    (double Width, double Height) Page,
    (double Width, double Height) Label,
    int Columns = 1,
    int Rows = 1,
    double Gap = 0
)
{
    public const double PointsPerMillimetre = 72 / 25.4;

    private const string Option = "label-paper";
    private const int LeastOnRoll = 20;
    private const int MostOnRoll = 300;

    private static readonly (double, double) A4 = (210, 297);
    private static readonly (double, double) Letter = (215.9, 279.4);

    public static readonly LabelPaper[] Sheets =
    [
        new("L7160", A4, (63.5, 38.1), Columns: 3, Rows: 7, Gap: 2.54),
        new("L7159", A4, (63.5, 33.9), Columns: 3, Rows: 8, Gap: 2.54),
        new("L7163", A4, (99.1, 38.1), Columns: 2, Rows: 7, Gap: 2.54),
        new("3474", A4, (70, 37), Columns: 3, Rows: 8),
        new("5160", Letter, (66.675, 25.4), Columns: 3, Rows: 10, Gap: 3.175),
        new("5163", Letter, (101.6, 50.8), Columns: 2, Rows: 5, Gap: 4.7625),
    ];

    public int PerPage => Columns * Rows;

    public string Description =>
        $"{(Page == A4 ? "A4" : "Letter")}, {PerPage} labels of {Label.Width:0.#} × {Label.Height:0.#} mm";

    /// <exception cref="InputException">No paper is called so.</exception>
    public static LabelPaper Find(string? name, string unit)
    {
        name ??= unit == "in" ? "5163" : "L7160";
        if (Array.Find(Sheets, paper => paper.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } sheet)
        {
            return sheet;
        }

        var names = string.Join(", ", Sheets.Select(paper => paper.Name));
        var fault = InputException.OfOption(
            Option,
            $"{Words.Quote(name)} is neither one of {names}, nor a roll's label of {LeastOnRoll} to {MostOnRoll} "
                + "mm a side, such as 62x40 or 4x2in"
        );
        var (first, second) = name.Contains('x', StringComparison.OrdinalIgnoreCase)
            ? OptionSizes.OneOrTwo(Option, name)
            : throw fault;
        var label = ((double)first.In(LengthUnit.Millimetre), (double)second.In(LengthUnit.Millimetre));
        return label is (>= LeastOnRoll and <= MostOnRoll, >= LeastOnRoll and <= MostOnRoll)
            ? new LabelPaper(name, label, label)
            : throw fault;
    }

    /// <summary>The index of the label with this number on a page. A roll has no used labels to skip.</summary>
    /// <exception cref="InputException">A page has no such label.</exception>
    public int IndexOf(int number) =>
        number >= 1 && (number <= PerPage || PerPage == 1)
            ? (number - 1) % PerPage
            : throw InputException.OfOption(
                Settings.FirstLabel.Name,
                $"the labels on a page of {Name} count from 1 to {PerPage}"
            );

    /// <summary>In points. Labels count across, and then down.</summary>
    public Box Place(int index)
    {
        var (row, column) = Math.DivRem(index % PerPage, Columns);
        var left = ((Page.Width - (Columns * (Label.Width + Gap)) + Gap) / 2) + (column * (Label.Width + Gap));
        var top = ((Page.Height - (Rows * Label.Height)) / 2) + (row * Label.Height);
        return new Box(
            left * PointsPerMillimetre,
            top * PointsPerMillimetre,
            Label.Width * PointsPerMillimetre,
            Label.Height * PointsPerMillimetre
        );
    }
}
