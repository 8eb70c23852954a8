using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>A column that means something.</summary>
/// <param name="Index">Its place in a row, from 0.</param>
/// <param name="Heading">Its heading.</param>
/// <param name="Meaning">What its heading calls it. A height may yet serve as the width.</param>
internal sealed record Column(int Index, Heading Heading, Meaning Meaning)
{
    /// <summary>The piece of a bar's sizes that is its length.</summary>
    public const int Longest = -1;

    /// <summary>The pieces that are its section.</summary>
    public const int Shorter = -2;

    /// <summary>Which of the sizes in one cell this is.</summary>
    public int? Piece { get; init; }

    /// <summary>Whether its heading is unknown, so that its cells alone gave it its meaning.</summary>
    public bool IsByCells { get; init; }

    /// <summary>Whether those sizes stand among other words.</summary>
    public bool IsDescription { get; init; }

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
            var whole = IsDescription ? new Cell(Description.SizesIn(cell.Text)) : SizeCell.Gather(row, Index);
            var sizes = SizeCell.Split(whole.Text);
            cell = sizes.Length is >= 1 and <= 3 ? Pick(sizes, piece) : whole;
        }
        else if (Heading.Cues.HasAny(Cue.Round) && cell.LooksNumeric)
        {
            cell = new Cell($"Ø{cell.Text}");
        }

        return Unit is null || LengthUnit.Find(cell.Suffix) is not null ? cell : cell with { Suffix = Unit.Name };
    }

    private static Cell Pick(Cell[] sizes, int piece)
    {
        if (piece >= 0)
        {
            return sizes.ElementAtOrDefault(piece) ?? Cell.Empty;
        }

        var longest = sizes.MaxBy(size => Numbers.Rough(size.Text))!;
        var others = sizes.Where(size => !ReferenceEquals(size, longest));
        return piece == Longest ? longest : new Cell(string.Join('x', others.Select(size => size.Text)));
    }
}
