using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>The one way from a user's files and options to a job.</summary>
internal sealed class JobReader
{
    private readonly JobFiles files;
    private readonly ListOptions settings;
    private readonly Notes notes = new();

    /// <summary>
    /// The stock is read first, since it decides what a row of the parts can be, and is spoken of last.
    /// </summary>
    private readonly Notes stockNotes = new();
    private readonly HeaderReader headers;
    private readonly Crosscuts crosscuts;
    private bool hasStandIns;

    private JobReader(JobFiles files, ListOptions settings)
    {
        this.files = files;
        this.settings = files.Parameters is null
            ? settings
            : PackingSolverFiles.Apply(files.Parameters, settings, stockNotes);
        headers = HeaderReader.For(settings, files.Words);
        crosscuts = new Crosscuts(settings, headers.Vocabulary);
    }

    /// <exception cref="InvalidJobException">A file or an option is wrong.</exception>
    public static (Job Job, Notes Notes) Read(JobFiles files, ListOptions settings)
    {
        Settings.All.ForEach(setting => setting.Check(settings));
        if (files.Stock is not null && settings.StockOption is { } option)
        {
            throw InputException.OfOption(option.Name, "a stock list is given too; give one or the other");
        }

        var reader = new JobReader(files, settings);
        var (parts, stock) = settings.Format == ListFormat.Table ? reader.ReadTables() : reader.ReadAcademicText();
        if (files.Defects is { } defects)
        {
            DefectList.Read(defects, stock, settings, reader.headers.Vocabulary, reader.stockNotes);
        }

        reader.notes.Add(reader.stockNotes);
        reader.headers.Map.RefuseUnmet();
        var job = JobAssembly.Assemble(
            parts,
            stock,
            reader.settings,
            files.Parts.Name,
            reader.notes,
            files.Supplier is null ? null : reader.Supply
        ) with
        {
            Name = files.Name ?? Path.GetFileName(files.Parts.Name),
        };
        reader.Report(job);
        return (job with { Doubts = [.. reader.notes.Doubts] }, reader.notes);
    }

    private static InputException NoStock(bool isLinear) =>
        new(
            isLinear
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

    private (List<Draft> Parts, List<Draft> Stock) ReadTables()
    {
        var isSameFile =
            files.Stock is not (null or GridFile) && files.Stock.Bytes.AsSpan().SequenceEqual(files.Parts.Bytes);
        var stock = isSameFile ? null : ReadOtherStock();
        var hasOnlyBars = stock?.TrueForAll(row => row.IsBar) == true;
        var file = new ListFile(
            files.Parts,
            hasOnlyBars ? headers.ForBars(mayBeOfSheets: false) : headers,
            settings.Encoding
        );
        var first = file.TakeParts(settings.Worksheet);
        var holdsStock = settings.StockWorksheet is not null || (isSameFile ? file.HasMore : file.HasStock);
        stock ??= holdsStock ? ReadStock(file) : ReadOtherStock();

        var takesBars = stock is null || stock.Exists(row => row.IsBar) || files.IsSuppliedBars;
        if (first.IsLinear && !takesBars)
        {
            throw file.NoWidth(first);
        }

        List<Block> blocks = [first, .. file.TakeMoreParts(settings, takesBars)];
        var lists = blocks.ConvertAll(block => new ListTable(block, settings.Mark, takesBars));
        Titles.NameTables(lists);
        var parts = Draft.Join(lists.ConvertAll(list => PartsList.Read(list, settings, notes)));
        file.Report(notes);
        hasStandIns = stock is null && (files.MayLackStock || files.Supplier is not null);
        stock = hasStandIns ? StockList.StandIns(parts) : stock;
        var remarks = new Remarks(files.Parts.Name);
        parts = crosscuts.OfParts(parts, stock ?? throw NoStock(first.IsLinear), remarks);
        remarks.Report(notes);
        return (parts, stock);
    }

    private (List<Draft> Parts, List<Draft> Stock) ReadAcademicText()
    {
        var (parts, sheet) = AcademicText.Read(files.Parts, settings, notes);
        return (parts, ReadOtherStock() ?? [sheet]);
    }

    /// <summary>The stock from a file of its own or from the options, if either is given.</summary>
    private List<Draft>? ReadOtherStock()
    {
        if (files.Stock is null)
        {
            return StockList.OfOptions(settings) is { Count: > 0 } given ? given : null;
        }

        var file = new ListFile(files.Stock, headers, settings.Encoding, hasParts: false);
        var stock = ReadStock(file);
        file.Report(stockNotes, isPartsFile: false);
        return stock;
    }

    private List<Draft> ReadStock(ListFile file) =>
        crosscuts.OfStock(
            Draft.Join(
                file.TakeStock(settings.StockWorksheet)
                    .ConvertAll(block => StockList.Read(new ListTable(block, settings.Mark, isStock: true), stockNotes))
            )
        );

    private Job Supply(Job job, Func<Draft, Sheet> toSheet)
    {
        var supplied = files.Supplier!(hasStandIns ? job with { Stock = [] } : job, toSheet);
        hasStandIns = false;
        return supplied.Stock.Count > 0 ? supplied : throw NoStock(job.IsLinear());
    }

    private void Report(Job job)
    {
        Materials.Report(job, files.Parts.Name, notes);
        notes.Warnings.AddRange(hasStandIns ? [] : new Misfits(job, settings).Describe());
        notes.Doubts = SavedDoubt.Merge(files.Doubts, files.Answered, notes.Doubts);
        if (settings.Strict && notes.Doubts.Count > 0)
        {
            throw new DoubtException(notes.Doubts);
        }
    }
}
