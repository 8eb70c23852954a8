namespace BrokerCutting.Formats.Reading;

/// <summary>The one way from a user's files and options to a job.</summary>
internal static class JobReader
{
    /// <exception cref="InvalidJobException">A file or an option is wrong.</exception>
    public static (Job Job, Notes Notes) Read(InputFile partsFile, InputFile? stockFile, JobSettings settings)
    {
        InvalidJobException.Require(stockFile is null || settings.Sheet is null, "Give either --stock or --sheet, not both.");
        var notes = new Notes();
        var (kerf, trim) = (Margin("--kerf", settings.Kerf, settings), Margin("--trim", settings.Trim, settings));
        var (parts, stock) = ReadDrafts(partsFile, stockFile, trim, settings, notes);
        var units = UnitChoice.Make([.. parts.SelectMany(part => part.Sizes)], [.. stock.SelectMany(sheet => sheet.Sizes), kerf], settings.Unit, notes);
        var sheets = stock.ConvertAll(sheet => sheet.Finish(units.Convert));
        var job = new Job(AdoptMaterial(parts.ConvertAll(part => part.Finish(units.Convert)), sheets), sheets)
        {
            Goal = settings.Goal,
            FirstCut = settings.FirstCut,
            Kerf = units.Convert(kerf),
            Unit = units.Job?.Name ?? "",
        };
        Limits.Check(job);
        NoteMaterials(job, notes);
        notes.Warnings.AddRange(Misfits.Describe(job));
        return (job, notes);
    }

    private static (List<Draft<Part>> Parts, List<Draft<Sheet>> Stock) ReadDrafts(
        InputFile partsFile, InputFile? stockFile, Measure trim, JobSettings settings, Notes notes)
    {
        var map = new ColumnMap(settings.Columns);
        var headers = new List<Header>();
        List<Draft<Part>> parts;
        List<Draft<Sheet>>? stock = null;
        if (settings.Format == ListFormat.Table)
        {
            parts = PartsList.Read(List(partsFile), settings, notes);
        }
        else
        {
            (parts, var length, var width) = AcademicText.Read(partsFile, settings, notes);
            stock = StockList.Of(length, width, trim);
        }

        stock = stockFile is not null ? StockList.Read(List(stockFile), trim, notes)
            : settings.Sheet is not null ? ParseSheet(settings, trim)
            : stock ?? throw new InvalidJobException("There is no sheet to cut from. Give --sheet LxW or --stock FILE.");
        return map.FindUnused(headers) is { } unused
            ? throw new InvalidJobException($"--columns: no column has the heading {Words.Quote(unused)}.")
            : (parts, stock);

        Listing List(InputFile file)
        {
            var listing = Listing.Read(file, map, settings);
            headers.Add(listing.Header);
            return listing;
        }
    }

    private static List<Draft<Sheet>> ParseSheet(JobSettings settings, Measure trim)
    {
        if (settings.Sheet!.Split('x', 'X', '×', '*') is not [var first, var second])
        {
            throw new InvalidJobException($"--sheet: {Words.Quote(settings.Sheet)} is not LENGTHxWIDTH, such as 2440x1220 or 96x48in.");
        }

        var (length, width) = (Margin("--sheet", first, settings), Margin("--sheet", second, settings));
        InvalidJobException.Require(length.Amount > 0 && width.Amount > 0, "--sheet: a size must be above 0.");

        // In 8x4ft the one unit serves both sizes.
        var suffix = second[(second.AsSpan().LastIndexOfAnyInRange('0', '9') + 1)..];
        length = length.Unit is null && LengthUnit.Find(suffix.Trim()) is not null ? Margin("--sheet", first + suffix, settings) : length;
        return StockList.Of(length, width with { Unit = width.Unit ?? length.Unit }, trim);
    }

    private static Measure Margin(string option, string? text, JobSettings settings)
    {
        try
        {
            var size = Measure.Parse(text ?? "0", settings.Decimal == DecimalMark.Unknown ? DecimalMark.LikelyPoint : settings.Decimal);
            return size.Amount is >= 0 and <= Limits.Size ? size : throw new FormatException($"must be from 0 to {Limits.Size}");
        }
        catch (FormatException error)
        {
            throw new InvalidJobException($"{option}: {Words.Quote(text!)} {error.Message}.");
        }
    }

    /// <summary>A slip in a material's name splits its parts in two, so the materials are always spelled out.</summary>
    private static void NoteMaterials(Job job, Notes notes)
    {
        var materials = new HashSet<Material>();
        foreach (var part in job.Parts)
        {
            materials.Add(part.Material);
        }

        if (materials.Count > 1)
        {
            var names = $"{materials.Count} materials: {Words.Some([.. materials.Select(material => Words.Quote(material.ToString()))])}";
            var alike = materials.DistinctBy(material => Vocabulary.Key(material.ToString())).Count() < materials.Count;
            (job.Goal == Goal.Value || alike ? notes.Warnings : notes.Account).Add($"{names}; a sheet holds only one{(alike ? ", so check their spelling" : "")}");
        }
    }

    /// <summary>A list that names no material or thickness is for the stock's, provided that there is just one.</summary>
    private static List<Part> AdoptMaterial(List<Part> parts, List<Sheet> stock)
    {
        if (stock.TrueForAll(sheet => sheet.Material == Material.Unspecified))
        {
            return parts;
        }

        var names = stock.Select(sheet => sheet.Material.Name).Where(name => name.Length > 0).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        if (names.Count == 1 && parts.TrueForAll(part => part.Material.Name.Length == 0))
        {
            parts = parts.ConvertAll(part => part with { Material = part.Material with { Name = names[0] } });
        }

        var boards = stock.Select(sheet => sheet.Material).Where(board => board.Thickness is not null).Distinct().ToList();
        return parts.ConvertAll(part =>
            part.Material.Thickness is null && boards.FindAll(board => (board with { Thickness = null }).Supplies(part.Material)) is [var only]
                ? part with { Material = part.Material with { Thickness = only.Thickness } }
                : part);
    }
}
