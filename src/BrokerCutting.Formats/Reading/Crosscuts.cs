namespace BrokerCutting.Formats.Reading;

/// <summary>
/// Settles which rows are bars although they have a width, and keeps the solid wood that is not off the panels' sheets.
/// </summary>
internal sealed class Crosscuts(ListOptions options, Vocabulary vocabulary)
{
    public const string None = "none";

    private const string All = "all";

    /// <summary>A stick is at most so many times as wide as it is thick.</summary>
    private const int WidestStick = 5;

    private readonly string[] named = (options.Crosscut ?? "").Split(
        ',',
        StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
    );

    public List<Draft> OfStock(List<Draft> stock) => stock.ConvertAll(row => IsBar(row) ? row.AsBar() : row);

    /// <param name="parts">The parts.</param>
    /// <param name="stock">The stock, with its bars settled.</param>
    /// <param name="remarks">Hears of what was assumed.</param>
    /// <exception cref="InputException">
    /// The option names a material for which there are no bars.
    /// </exception>
    public List<Draft> OfParts(List<Draft> parts, List<Draft> stock, Remarks remarks)
    {
        var hasBars = stock.Exists(row => row.IsBar);
        if (!hasBars && parts.Exists(IsBar))
        {
            var remedy = new Remedy("give a stock list with some, or", Settings.Bar.Name, "LENGTH");
            throw new InputException(
                new Notice(InputPlace.OfOption(Settings.Crosscut.Name), "there are no bars in stock", remedy)
            );
        }

        var ofSheets = Materials.NamesIn(stock.FindAll(row => !row.IsBar));
        parts = hasBars ? WithBars(parts, stock, ofSheets, remarks) : parts;
        DoubtPanelsAmongBars(parts, remarks);
        var sheetParts = parts.FindAll(part => !part.IsBar);
        KeepSolidWoodApart(sheetParts, stock);
        var timber = sheetParts
            .Where(part => !ofSheets.Contains(part[Fields.Material]))
            .GroupBy(part => $"{IsSolid(part)} {NameOf(part)}")
            .Where(alike => LooksLikeTimber(alike.First(), areSticks: hasBars && alike.All(IsStick)))
            .SelectMany(alike => alike)
            .ToList();
        if (!named.Contains(None) && (hasBars || timber.Count < sheetParts.Count))
        {
            Doubt(timber, remarks);
        }

        return parts;
    }

    private static bool IsSolid(Draft row) => row[Fields.Kind] == Goods.SolidWood.Word;

    private static bool IsStick(Draft part) =>
        part[Fields.Thickness] is { } thickness
        && Math.Min(part[Fields.Length]!.In(thickness.Unit), part[Fields.Width]!.In(thickness.Unit))
            <= WidestStick * thickness.Amount;

    private static void KeepSolidWoodApart(List<Draft> parts, List<Draft> stock)
    {
        var solid = parts.FindAll(IsSolid);
        var shared = solid.Count == 0 ? [] : parts.Where(part => !IsSolid(part)).Select(BoardOf).ToHashSet();
        foreach (var row in solid.Concat(stock.Where(IsSolid)).Where(row => shared.Contains(BoardOf(row))))
        {
            row[Fields.Material] = $"{row[Fields.Material]} {Goods.SolidWood.Word}".Trim();
        }

        static string BoardOf(Draft row) =>
            $"{row[Fields.Material]} {row[Fields.Thickness]?.In(LengthUnit.Millimetre).Text()}".ToUpperInvariant();
    }

    private void Doubt(List<Draft> timber, Remarks remarks)
    {
        var names = named.Concat(timber.Select(part => NameOf(part).Replace(',', ' ').Printable())).Distinct();
        var remedy = timber.TrueForAll(IsSolid)
            ? new Remedy("to cut it to length only, give", Settings.Bar.Name, "LENGTH")
            : new Remedy("to cut it to length only, from bars, give", Settings.Crosscut.Name, string.Join(',', names));
        timber.ForEach(part =>
            remarks.Doubt(part.Line, "this looks like solid wood or a bar, but is laid out on sheets", remedy)
        );
    }

    private static string NameOf(Draft row) =>
        row[Fields.Section] is { Length: > 0 } section ? section : row[Fields.Material];

    private static bool IsCalled(Draft row, string name) =>
        name == All
        || Array.Exists([Fields.Material, Fields.Section], field => Spelling.Key(row[field]) == Spelling.Key(name));

    /// <summary>
    /// Solid wood is a bar unless it is stocked as sheets, and so is whatever is stocked only as bars.
    /// </summary>
    private List<Draft> WithBars(List<Draft> parts, List<Draft> stock, HashSet<string> ofSheets, Remarks remarks)
    {
        var ofBars = Materials.NamesIn(stock.FindAll(row => row.IsBar));
        var hasOnlyBars = stock.TrueForAll(row => row.IsBar);
        return parts.ConvertAll(part =>
        {
            var material = part[Fields.Material];
            var isLikely = (hasOnlyBars || IsSolid(part) || ofBars.Contains(material)) && !ofSheets.Contains(material);
            if (part.IsBar || !(IsBar(part) || (isLikely && !named.Contains(None))))
            {
                return part;
            }

            remarks.Warn(part.Line, "cut to length only, from bars of its own section");
            return part.AsBar();
        });
    }

    private void DoubtPanelsAmongBars(List<Draft> parts, Remarks remarks)
    {
        var bars = parts.FindAll(part => part.IsBar && NameOf(part).Length > 0);
        var panels = bars.GroupBy(NameOf).Where(alike => NamesPanel(alike.Key)).SelectMany(alike => alike).ToList();
        foreach (var panel in panels.Where(panel => panels.Count < bars.Count && !IsBar(panel)))
        {
            remarks.Doubt(panel.Line, "its material is a panel or a plate, but it has no width, and is cut from a bar");
        }

        bool NamesPanel(string name) =>
            vocabulary.CuesIn(name).HasAny(Cue.Panel) && !CrossSection.IsOfTimber(name.Split(' ')[0]);
    }

    private bool IsBar(Draft row) =>
        row[Fields.Kind] == Goods.Bar.Word || Array.Exists(named, name => IsCalled(row, name));

    private bool LooksLikeTimber(Draft part, bool areSticks)
    {
        var name = NameOf(part);
        var cues = name.Length == 0 ? Cue.None : vocabulary.CuesIn(name);
        return IsSolid(part)
            || CrossSection.IsOfTimber(name.Split(' ')[0])
            || (
                !cues.HasAny(Cue.Panel | Cue.SheetGoods)
                && (
                    cues.HasAny(Cue.SolidWood | Cue.BarGoods)
                    || (areSticks && name.Length > 0)
                    || CrossSection.IsOfTimber(name)
                )
            );
    }
}
