namespace BrokerCutting.Formats.Reading;

/// <summary>Reads a stock list's own column of defects.</summary>
internal static class DefectColumn
{
    /// <summary>The heading under which words about defects are kept.</summary>
    private const string Condition = "Condition";

    /// <summary>Words cannot say where a defect lies, so they stay with the row as they stand.</summary>
    public static void Read(ListTable list, ListRow row, Draft sheet)
    {
        var cell = row.Cell(Fields.Defects);
        var text = Numbers.InAscii(cell.Text);
        if (text.Length == 0 || list.Vocabulary.Is(text, Cue.No | Cue.Blank))
        {
            return;
        }

        if (!DefectCell.IsOne(text))
        {
            sheet.Others.Add(new Detail(Condition, cell.Text.Printable().Shortened()));
            list.Remarks.Doubt(
                row.Line,
                "its defects have no place and size, so parts may be placed on them; write them as 30x20 at 100x50"
            );
            return;
        }

        try
        {
            // In a project, every size without a unit is in the project's.
            var unit = LengthUnit.Find(cell.Suffix) ?? (list.IsGrid ? null : sheet[Fields.Length]?.Unit);
            sheet[Fields.Defects] = DefectCell
                .Parse(text, list.Mark, sheet.IsBar)
                .With(size => size with { Unit = size.Unit ?? unit });
        }
        catch (FormatException error)
        {
            throw row.Fault(
                Fields.Defects,
                $"{Words.Quote(text)} {error.Message}",
                (error as AmbiguousNumberException)?.Remedy
            );
        }
    }
}
