namespace BrokerCutting.Formats.Reading;

/// <summary>Doubts timber that is laid out on sheets, and panels that are cut from bars.</summary>
/// <param name="vocabulary">The words.</param>
/// <param name="remarks">Hears the doubts.</param>
internal sealed class GoodsSense(Vocabulary vocabulary, Remarks remarks)
{
    /// <summary>A stick is at most so many times as wide as it is thick.</summary>
    private const int WidestStick = 5;

    /// <param name="sheetParts">The parts that are cut from sheets.</param>
    /// <param name="stock">The stock. What it has as sheets by name is meant to be so.</param>
    /// <param name="crosscut">The materials that the user has named already.</param>
    public void DoubtTimber(List<Draft> sheetParts, List<Draft> stock, string[] crosscut)
    {
        var hasBars = stock.Exists(row => row.IsBar);
        var ofSheets = Materials.NamesIn(stock.FindAll(row => !row.IsBar));
        var timber = sheetParts
            .Where(part => !ofSheets.Contains(part[Fields.Material]))
            .GroupBy(part => $"{part.IsSolidWood} {NameOf(part)}")
            .Where(alike => LooksLikeTimber(alike.First(), areSticks: hasBars && alike.All(IsStick)))
            .SelectMany(alike => alike)
            .ToList();

        // A list of nothing but timber, and no bars, is meant to be ripped from boards.
        if (!hasBars && timber.Count == sheetParts.Count)
        {
            return;
        }

        var names = crosscut.Concat(timber.Select(part => NameOf(part).Replace(',', ' ').Printable())).Distinct();
        var remedy = timber.TrueForAll(part => part.IsSolidWood)
            ? new Remedy("to cut it to length only, give", Settings.Bar.Name, "LENGTH")
            : new Remedy("to cut it to length only, from bars, give", Settings.Crosscut.Name, string.Join(',', names));
        timber.ForEach(part =>
            remarks.Doubt(part.Line, "this looks like solid wood or a bar, but is laid out on sheets", remedy)
        );
    }

    /// <param name="bars">The parts that are cut from bars, though nobody has said that they are bars.</param>
    /// <param name="mayAllBeWide">
    /// Whether the user has given a bar, which may be a worktop that is only cut to length.
    /// </param>
    public void DoubtPanels(List<Draft> bars, bool mayAllBeWide)
    {
        var panels = bars.GroupBy(part => $"{part[Fields.Section]} {part[Fields.Material]}".Trim())
            .Where(alike => NamesPanel(alike.Key) || CrossSection.IsWide(alike.First()[Fields.Section]))
            .SelectMany(alike => alike)
            .ToList();
        foreach (var panel in panels.Where(_ => panels.Count < bars.Count || !mayAllBeWide))
        {
            remarks.Doubt(
                panel.Line,
                "this looks like a panel, but is cut from a bar; a panel needs a width, and sheets in stock"
            );
        }
    }

    private static string NameOf(Draft row) =>
        row[Fields.Section] is { Length: > 0 } section ? section : row[Fields.Material];

    private static bool StartsWithSection(string name) => CrossSection.IsOfTimber(name.Split(' ')[0]);

    private static bool IsStick(Draft part) =>
        part[Fields.Thickness] is { } thickness
        && Math.Min(part[Fields.Length]!.In(thickness.Unit), part[Fields.Width]!.In(thickness.Unit))
            <= WidestStick * thickness.Amount;

    private bool NamesPanel(string name) =>
        vocabulary.CuesIn(name).HasAny(Cue.Panel | Cue.SheetGoods) && !StartsWithSection(name);

    private bool LooksLikeTimber(Draft part, bool areSticks) =>
        part.IsSolidWood
        || (
            NameOf(part) is { Length: > 0 } name
            && !NamesPanel(name)
            && (
                areSticks
                || CrossSection.IsOfTimber(name)
                || vocabulary.CuesIn(name).HasAny(Cue.SolidWood | Cue.BarGoods)
            )
        );
}
