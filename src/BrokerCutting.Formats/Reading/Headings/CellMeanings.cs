namespace BrokerCutting.Formats.Reading;

/// <summary>Gives a column with an unknown heading the meaning that its cells leave no doubt of.</summary>
internal static class CellMeanings
{
    public static void Add(Header header, Func<int, Evidence> cellsOf)
    {
        for (var index = 0; index < header.Headings.Length && header.HasSizes; index++)
        {
            var heading = header.Headings[index];
            if (
                heading is { IsUnknown: true, IsOther: false }
                && !header.Uses(index)
                && Of(cellsOf(index), header) is { } field
            )
            {
                header[field] = new Column(index, heading, new Meaning(field, 0, Certainty.Weak)) { IsByCells = true };
            }
        }
    }

    private static Field? Of(Evidence cells, Header header) =>
        cells.IsEmpty || cells.AreNumbers ? null
        : !header.Has(Fields.Unit) && cells.AreUnits ? Fields.Unit
        : !header.Has(Fields.Kind) && cells.AreKinds ? Fields.Kind
        : !header.Has(Fields.Material) && cells.AreOnlyBoards && (cells.Repeats || header.Has(Fields.Name))
            ? Fields.Material
        : null;
}
