namespace BrokerCutting.Formats.Reading;

/// <summary>Brings the materials of the parts and of the stock to the same terms.</summary>
internal static class Materials
{
    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    /// <summary>
    /// Makes colours and sections part of the names where they tell materials apart, and names stock by its rows.
    /// </summary>
    /// <param name="parts">The rows of the parts.</param>
    /// <param name="stock">Those of the stock.</param>
    /// <param name="namesInFull">
    /// Whether they always go into the names, since the materials must be told apart from those of other jobs too.
    /// </param>
    public static void Align(List<Draft> parts, List<Draft> stock, bool namesInFull)
    {
        SectionMatch.Align(parts, stock);
        List<Draft> all = [.. parts, .. stock];
        var stockNames = NamesIn(stock);
        var ofSheets = NamesIn(all.FindAll(row => !row.IsBar));
        var ofBars = NamesIn(all.FindAll(row => row.IsBar));

        // Stock that says nothing but its section must not suit every part.
        ofBars.UnionWith(stock.Where(row => row.IsBar && row[Fields.Material] == "").Select(FullName));
        foreach (var alike in all.GroupBy(row => $"{row.IsBar} {row[Fields.Material]}", Names).ToList())
        {
            var rows = alike.Where(row => Variety(row).Length > 0).ToList();
            var isNeeded =
                rows.DistinctBy(Variety, Names).Count() > 1
                || rows.Exists(row => (row.IsBar ? ofBars : ofSheets).Contains(FullName(row)))
                || (rows is [var first, ..] && first[Fields.Material] == "" && stockNames.Count == 0);
            if (isNeeded)
            {
                rows.ForEach(row => Rename(row, FullName(row)));
            }
            else if (namesInFull && rows is [var sample, ..] && sample[Fields.Material] != "")
            {
                var name = FullName(sample);
                alike.ToList().ForEach(row => Rename(row, name));
            }
        }

        var wanted = NamesIn(parts);
        foreach (var sheet in stock.FindAll(sheet => stockNames.Count == 0 && sheet[Fields.Material] == ""))
        {
            var name = Array.Find([sheet[Fields.Name], sheet[Fields.Id]], wanted.Contains);
            sheet[Fields.Material] = name is not null && name.Any(char.IsLetter) ? name : "";
        }
    }

    /// <summary>Makes the row's colour and section part of its material's name.</summary>
    public static void NameInFull(Draft row) => Rename(row, FullName(row));

    public static HashSet<string> NamesIn(List<Draft> rows) =>
        rows.Select(row => row[Fields.Material]).Where(name => name.Length > 0).ToHashSet(Names);

    /// <summary>
    /// A list that names no material or thickness is for the stock's, provided that there is just one. Sheets and bars
    /// are judged apart.
    /// </summary>
    public static List<Part> Adopt(List<Part> parts, List<Sheet> stock)
    {
        if (stock.TrueForAll(sheet => sheet.Material is { Name: "", Thickness: null }))
        {
            return parts;
        }

        var nameOfSheets = OnlyName(MaterialKind.Sheet);
        var nameOfBars = OnlyName(MaterialKind.Bar);
        var boards = stock
            .Select(sheet => sheet.Material)
            .Where(board => board.Thickness is not null)
            .Distinct()
            .ToList();
        return parts.ConvertAll(part => part with { Material = WithThickness(WithName(part.Material)) });

        string? OnlyName(MaterialKind kind) =>
            !parts.Exists(part => IsNamed(part.Material, kind))
            && stock
                .Select(sheet => sheet.Material)
                .Where(board => IsNamed(board, kind))
                .DistinctBy(board => board.Name, Names)
                .ToList()
                is [var only]
                ? only.Name
                : null;

        Material WithName(Material material) =>
            material with
            {
                Name = (material.IsBar() ? nameOfBars : nameOfSheets) ?? material.Name,
            };

        Material WithThickness(Material material) =>
            material.Thickness is null
            && boards.FindAll(board => (board with { Thickness = null }).Supplies(material)) is [var only]
                ? material with
                {
                    Thickness = only.Thickness,
                }
                : material;

        static bool IsNamed(Material material, MaterialKind kind) => material.Kind == kind && material.Name.Length > 0;
    }

    /// <summary>
    /// A slip in a name or a thickness splits a material in two, so the materials are always spelled out.
    /// </summary>
    public static void Report(Job job, string file, Notes notes)
    {
        var materials = job.Parts.Select(part => part.Material).Distinct().ToList();
        if (materials.Count < 2)
        {
            return;
        }

        var summary = $"{materials.Count} materials: {List(materials)}; a {materials[0].StockNoun()} holds only one";
        if (job.Goal == Goal.Value)
        {
            notes.Warnings.Add(new Notice(null, summary));
        }
        else
        {
            notes.Account.Add(summary);
        }

        notes.Doubts.AddRange(NearMaterials.Doubt(materials, job, file));
    }

    public static string List(List<Material> materials) =>
        Words.Some(materials.ConvertAll(material => Words.Quote(material.ToString())));

    private static string Variety(Draft row) => $"{row[Fields.Colour]} {row[Fields.Section]}".Trim();

    private static string FullName(Draft row) => $"{row[Fields.Material]} {Variety(row)}".Trim();

    private static void Rename(Draft row, string name) =>
        (row[Fields.Material], row[Fields.Colour], row[Fields.Section]) = (name, "", "");
}
