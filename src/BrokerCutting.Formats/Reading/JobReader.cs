using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>The files of a job.</summary>
/// <param name="Parts">The parts list. A workbook may hold the stock too.</param>
/// <param name="Stock">The stock list.</param>
internal sealed record JobFiles(InputFile Parts, InputFile? Stock = null)
{
    /// <summary>What the job is called, if not after its parts list.</summary>
    public string? Name { get; init; }

    /// <summary>The user's own words for headings and cells.</summary>
    public InputFile? Words { get; init; }

    /// <summary>The name of a list of the sheets' defects that lies beside them.</summary>
    public string? Defects { get; init; }

    /// <summary>The doubts that a project has kept from its lists' first reading.</summary>
    public SavedDoubt[] Doubts { get; init; } = [];

    /// <summary>The causes of those that its user has answered.</summary>
    public string[] Answered { get; init; } = [];
}

/// <summary>The one way from a user's files and options to a job.</summary>
internal sealed class JobReader
{
    private readonly JobFiles files;
    private readonly ListOptions settings;
    private readonly Notes notes = new();
    private HeaderReader headers;

    private JobReader(JobFiles files, ListOptions settings)
    {
        this.files = files;
        this.settings = settings;
        headers = HeaderReader.For(settings, files.Words);
    }

    /// <exception cref="InvalidJobException">A file or an option is wrong.</exception>
    public static (Job Job, Notes Notes) Read(JobFiles files, ListOptions settings)
    {
        Settings.All.ForEach(setting => setting.Check(settings));
        if ((files.Stock is null ? 0 : 1) + (settings.Sheet is null ? 0 : 1) + (settings.Bar is null ? 0 : 1) > 1)
        {
            var other = files.Stock is null ? "a sheet" : "a stock list";
            throw InputException.OfOption(
                settings.Bar is null ? "sheet" : "bar",
                $"{other} is given too; give one or the other"
            );
        }

        var reader = new JobReader(files, settings);
        var (parts, stock) = settings.Format == ListFormat.Table ? reader.ReadTables() : reader.ReadAcademicText();
        reader.headers.Map.RefuseUnmet();
        var job = JobAssembly.Assemble(parts, stock, settings, files.Parts.Name, reader.notes) with
        {
            Name = files.Name ?? Path.GetFileName(files.Parts.Name),
        };
        reader.Report(job);
        return (job with { Doubts = [.. reader.notes.Doubts] }, reader.notes);
    }

    private (List<Draft> Parts, List<Draft> Stock) ReadTables()
    {
        var file = Open(files.Parts);
        if (file.HasOnlyLengths && settings.Sheet is null && (files.Stock is null || Open(files.Stock).HasOnlyLengths))
        {
            headers = headers.ForBars();
            file = Open(files.Parts);
        }

        var parts = PartsList.Read(List(file.TakeParts(settings.Worksheet)), settings, notes);
        var isOneFile = files.Stock is null
            ? settings is { Sheet: null, Bar: null } && (file.HasStock || settings.StockWorksheet is not null)
            : files.Stock is not GridFile
                && files.Stock.Bytes.AsSpan().SequenceEqual(files.Parts.Bytes)
                && (file.HasMore || settings.StockWorksheet is not null);
        var stock = isOneFile ? ReadStock(file) : ReadOtherStock();
        file.Report(notes);
        if (stock is null)
        {
            throw new InputException(
                headers.IsLinear
                    ? new Notice(
                        null,
                        "The list has lengths and no widths, and there is no bar to cut from",
                        new Remedy("give a stock list of lengths, or one with", "bar", "LENGTH")
                    )
                    : new Notice(
                        null,
                        "There is no sheet to cut from",
                        new Remedy("give a stock list, or one size with", "sheet", "LxW")
                    )
            );
        }

        return (parts, stock);
    }

    private (List<Draft> Parts, List<Draft> Stock) ReadAcademicText()
    {
        var (parts, sheet) = AcademicText.Read(files.Parts, settings, notes);
        return (parts, ReadOtherStock() ?? [sheet]);
    }

    /// <summary>The stock from a file of its own or from the option, if either is given.</summary>
    private List<Draft>? ReadOtherStock()
    {
        if (files.Stock is null)
        {
            return StockOfOption() is { } only ? [only] : null;
        }

        var file = Open(files.Stock);
        var stock = ReadStock(file);
        file.Report(notes, isPartsFile: false);
        return stock;
    }

    private Draft? StockOfOption()
    {
        if (settings.Bar is { } bar)
        {
            return new Draft(0, MaterialKind.Bar)
            {
                [Fields.Id] = "1",
                [Fields.Length] = OptionSizes.Bar(bar, settings.Mark),
            };
        }

        if (settings.Sheet is not { } sheet)
        {
            return null;
        }

        var (length, width) = OptionSizes.Sheet(sheet, settings.Mark);
        return new Draft(0, MaterialKind.Sheet)
        {
            [Fields.Id] = "1",
            [Fields.Length] = length,
            [Fields.Width] = width,
        };
    }

    private List<Draft> ReadStock(ListFile file) =>
        StockList.Read(List(file.TakeStock(settings.StockWorksheet)), notes);

    private ListFile Open(InputFile file) => new(file, headers, settings.Encoding);

    private ListTable List(Block block) => new(block, headers, settings.Mark);

    private void Report(Job job)
    {
        Materials.Report(job, files.Parts.Name, notes);
        notes.Warnings.AddRange(new Misfits(job).Describe());
        if (files.Defects is not null)
        {
            notes.Doubts.Add(
                new Notice(new InputPlace(files.Defects), "defects are not read, so parts may be placed on them")
            );
        }

        notes.Doubts = SavedDoubt.Merge(files.Doubts, files.Answered, notes.Doubts);
        if (settings.Strict && notes.Doubts.Count > 0)
        {
            throw new DoubtException(notes.Doubts);
        }
    }
}
