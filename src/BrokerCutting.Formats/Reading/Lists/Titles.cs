using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Titles above groups of parts, which in a list without a material column often name the materials.</summary>
internal static class Titles
{
    public static void ReadAsMaterials(ListTable list)
    {
        var mapped = list.Reader.Map.Find(ColumnMap.Sections);
        var titles = list.Entries.Select(entry => entry.Title).Distinct().ToList();
        if (mapped is null && (list.Header.Has(Fields.Material) || titles.Count < 2))
        {
            return;
        }

        var named = titles.OfType<Row>().ToList();
        if (mapped == Fields.Material || (mapped is null && named.TrueForAll(title => NamesBoard(title, list))))
        {
            foreach (var entry in list.Entries.Where(entry => entry.Title is not null))
            {
                entry.Set(Fields.Material, new Cell(entry.Title!.Caption!.Trim('#', '/', '-', '=', '*', ':', ' ')));
                list.Remarks.Withdraw(entry.Title.Line);
                list.Remarks.Warn(entry.Title.Line, "taken for the material of the parts below");
            }
        }
        else if (mapped is null && named.Exists(title => NamesBoard(title, list) || !NamesFurniture(title, list)))
        {
            var remedy = list.Reader.Map.Suggest("if they name materials, give", (Fields.Material, ColumnMap.Sections));
            named.ForEach(title => list.Remarks.Doubt(title.Line, "these titles were not taken for materials", remedy));
        }
    }

    /// <summary>
    /// Of several tables of one kind, each that has no column of materials is often named after its own.
    /// </summary>
    public static void NameTables(List<ListTable> lists)
    {
        foreach (
            var list in lists.Where(list => lists.Count(other => other.Reader.IsLinear == list.Reader.IsLinear) > 1)
        )
        {
            var cues = list.Vocabulary.CuesIn(list.Name);
            var isMaterial = cues.HasAny(Cue.Board) || !cues.HasAny(Cue.Furniture | Cue.Parts | Cue.Worksheet);
            if (
                list.Name.Length > 0
                && isMaterial
                && !list.Header.Has(Fields.Material)
                && !list.Header.Has(Fields.Section)
            )
            {
                list.Entries.ForEach(entry => entry.Set(Fields.Material, new Cell(list.Name.Shortened())));
                list.Remarks.Warn(
                    list.Header.Line,
                    $"{Words.Quote(list.Name)} was taken for the material of this table"
                );
            }
        }
    }

    private static bool NamesBoard(Row title, ListTable list) =>
        list.Vocabulary.CuesIn(title.Caption!).HasAny(Cue.Board);

    private static bool NamesFurniture(Row title, ListTable list) =>
        list.Vocabulary.CuesIn(title.Caption!).HasAny(Cue.Furniture | Cue.Parts);
}
