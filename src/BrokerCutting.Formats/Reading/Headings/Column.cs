using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>A column that means something.</summary>
/// <param name="Index">Its place in a row, from 0.</param>
/// <param name="Heading">Its heading.</param>
/// <param name="Meaning">What its heading calls it. A height may yet serve as the width.</param>
internal sealed record Column(int Index, Heading Heading, Meaning Meaning)
{
    /// <summary>Which of the sizes in one cell this is.</summary>
    public int? Piece { get; init; }

    /// <summary>Whether it is a list's length that also stands for its width, since bars have none.</summary>
    public bool IsStandIn { get; init; }

    /// <summary>The unit of its cells, from its heading or a row below that.</summary>
    public LengthUnit? Unit { get; init; } = Heading.Unit;

    /// <summary>What the user calls it: its heading, or else its number.</summary>
    public string Name => Heading.Text.Any(char.IsLetterOrDigit) ? Heading.Text : $"{Index + 1}";

    public bool IsHeight => Meaning.Field.IsAnyOf(Fields.Height, Fields.Upright);

    public Cell In(Row row)
    {
        var cell = row[Index];
        if (Piece is { } piece)
        {
            // What cannot be split stays whole, for an error to quote.
            var whole = SizeCell.Gather(row, Index);
            var sizes = SizeCell.Split(whole.Text);
            cell = sizes.Length is >= 1 and <= 3 ? sizes.ElementAtOrDefault(piece) ?? Cell.Empty : whole;
        }

        return Unit is null || LengthUnit.Find(cell.Suffix) is not null ? cell : cell with { Suffix = Unit.Name };
    }
}
