using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>A file as all the blocks of all its worksheets, from which the parts and the stock are picked.</summary>
internal sealed class ListFile
{
    private readonly HeaderReader reader;
    private readonly List<Table> tables;
    private readonly List<Block> blocks;
    private readonly List<Block> taken = [];

    /// <summary>Whether the user has said which worksheet or which tables to read.</summary>
    private bool isChosen;
    private bool areTablesChosen;

    /// <param name="file">The file.</param>
    /// <param name="reader">The words.</param>
    /// <param name="encoding">The encoding that the user named, if any.</param>
    /// <param name="hasParts">Whether it is the file of the parts, and not one of stock alone.</param>
    public ListFile(InputFile file, HeaderReader reader, string? encoding, bool hasParts = true)
    {
        Name = file.Name;
        this.reader = reader;
        tables =
            file is GridFile grid ? [grid.Table]
            : Workbook.IsOne(file) ? Workbook.Read(file)
            : [DelimitedText.Read(file, encoding, reader.Rate)];
        blocks =
        [
            .. tables
                .SelectMany(table => Block.Find(table, reader))
                .SelectMany(block => hasParts ? block.SplitOffStock() : [block]),
        ];
    }

    public string Name { get; }

    /// <summary>Whether a block that is not taken yet is clearly stock.</summary>
    public bool HasStock => Lists(null, "").Exists(IsStock);

    /// <summary>Whether any list is not taken yet.</summary>
    public bool HasMore => Lists(null, "").Count > 0;

    /// <summary>Those of its likeliest list, which may name no sizes that are known.</summary>
    public string[] HeadingsOf(string? worksheet)
    {
        var block = Lists(worksheet, "worksheet").Find(list => !IsStock(list))
            ?? Candidates(worksheet).MaxBy(candidate => candidate.Header.Count);
        return Array.ConvertAll(block?.HeaderRow?.Cells ?? [], cell => cell.Text.Printable().Shortened());
    }

    public Block TakeParts(string? worksheet)
    {
        isChosen = worksheet is not null;
        var lists = Lists(worksheet, "worksheet");
        return Take(lists.Find(block => !IsStock(block)) ?? lists.FirstOrDefault(), worksheet);
    }

    /// <summary>
    /// The lists of parts after the first: all of them if the options say so, and else those of bars beside one of
    /// sheets.
    /// </summary>
    public List<Block> TakeMoreParts(ListOptions options, bool takesBars)
    {
        areTablesChosen = options.Has(Settings.AllTables);
        isChosen |= areTablesChosen;
        var takesAll = Settings.AllTables.In(options);
        var takesOnlyBars = !takesAll && !taken[0].IsLinear;
        return TakeAll(options.Worksheet, block =>
            IsOfParts(block) && (block.IsLinear ? takesBars && (takesAll || takesOnlyBars) : takesAll)
        );
    }

    public List<Block> TakeStock(string? worksheet)
    {
        var isOwnFile = taken.Count == 0;
        var lists = Lists(worksheet, "stock-worksheet");
        var first = Take(
            lists.Find(IsStock) ?? lists.Find(block => block.Subject != Cue.Parts) ?? lists.FirstOrDefault(),
            worksheet
        );
        return
        [
            first,
            .. TakeAll(worksheet, block => block.IsLinear && !first.IsLinear && (isOwnFile || IsStock(block))),
        ];
    }

    /// <summary>The fault of a list of lengths for which there are only sheets.</summary>
    public InputException NoWidth(Block block) => NoSizes(block.ReadBy(reader));

    /// <summary>Says what was not read. A further list of sheet parts is a doubt.</summary>
    public void Report(Notes notes, bool isPartsFile = true)
    {
        var others = tables.FindAll(table => !taken.Exists(block => block.Table == table));
        var doubted = Lists(null, "")
            .FindAll(block => isPartsFile && IsOfParts(block) && (!block.IsLinear || taken[0].IsLinear));
        if (others.Count > 0)
        {
            var names = Words.Some(others.ConvertAll(table => Words.Quote(table.Worksheet!)));
            notes.Warnings.Add(new Notice(new InputPlace(Name), $"worksheets left out: {names}"));
        }

        var remarks = new Remarks(Name);
        foreach (var block in blocks.Except(taken).Where(block => !others.Contains(block.Table)))
        {
            const string Cause = "a second table starts here, and was left out";
            if (block.IsAmongParts)
            {
                block.Rows.ForEach(row =>
                    remarks.Warn(row.Line, "left out (stock among the parts, where other stock is given)")
                );
            }
            else if (doubted.Contains(block) && !areTablesChosen)
            {
                remarks.Doubt(
                    block.Header.Line,
                    Cause,
                    new Remedy("to cut its parts too, give", Settings.AllTables.Name, "all")
                );
            }
            else
            {
                remarks.Warn(block.Header.Line, Cause);
            }
        }

        remarks.Report(notes);
        var worksheets = others.FindAll(table => doubted.Exists(block => block.Table == table));
        if (worksheets.Count > 0 && !isChosen)
        {
            var names = Words.Some(worksheets.ConvertAll(table => Words.Quote(table.Worksheet!)));
            var remedy = new Remedy(
                "name the worksheet that you mean or, to cut them all, give",
                Settings.AllTables.Name,
                "all"
            );
            notes.Doubts.Add(
                new Notice(new InputPlace(Name), $"there are more parts on {names}, which were left out", remedy)
            );
        }
    }

    private static bool HasPrices(Block block) => block.Header.Has(Fields.Cost) || block.Header.Has(Fields.Trim);

    private bool IsOfParts(Block block) => !IsStock(block) && block is { HeaderRow: not null, IsPlacements: false };

    private List<Block> TakeAll(string? worksheet, Predicate<Block> suits) =>
        Lists(worksheet, "").FindAll(suits).ConvertAll(block => Take(block, worksheet));

    /// <summary>It is called so, or else has prices where a longer list has none.</summary>
    private bool IsStock(Block block) =>
        block.Subject == Cue.Stock
        || (
            block.Subject == Cue.None
            && HasPrices(block)
            && blocks.Exists(other =>
                other.Header.HasSizes && !HasPrices(other) && other.Rows.Count >= block.Rows.Count
            )
        );

    /// <summary>
    /// The blocks with sizes that are not taken yet; those with a header first, and sheets before bars.
    /// </summary>
    private List<Block> Lists(string? worksheet, string option)
    {
        if (worksheet is not null && !tables.Exists(table => IsNamed(table, worksheet)))
        {
            var names = Words.Some([.. tables.Select(table => Words.Quote(table.Worksheet ?? ""))]);
            var cause = tables is [{ Worksheet: null }]
                ? "is no workbook"
                : $"has no worksheet {Words.Quote(worksheet)}, only {names}";
            throw InputException.OfOption(option, $"{Name} {cause}");
        }

        var lists = Candidates(worksheet).Except(taken).Where(block => block.Header.HasSizes);
        return
        [
            .. lists.Where(block => block is { NamesSizes: true, IsLinear: false }),
            .. lists.Where(block => block is { NamesSizes: false, HeaderRow: null, IsLinear: false }),
            .. lists.Where(block => block is { NamesSizes: true, IsLinear: true }),
            .. lists.Where(block => !block.NamesSizes && (block.HeaderRow is not null || block.IsLinear)),
        ];
    }

    private static bool IsNamed(Table table, string worksheet) =>
        string.Equals(table.Worksheet?.Trim(), worksheet.Trim(), StringComparison.OrdinalIgnoreCase);

    private IEnumerable<Block> Candidates(string? worksheet) =>
        blocks.Where(block => worksheet is null ? !block.Table.IsHidden : IsNamed(block.Table, worksheet));

    private Block Take(Block? block, string? worksheet)
    {
        if (block is null)
        {
            throw NoSizes(Candidates(worksheet).MaxBy(candidate => candidate.Header.Count));
        }

        taken.Add(block);
        return block;
    }

    private InputException NoSizes(Block? block)
    {
        if (block is null)
        {
            return new InputException(
                Name,
                tables is [{ Worksheet: null }] ? "the file is empty" : "the workbook is empty"
            );
        }

        if (block.HeaderRow is not { } row)
        {
            var format = new Remedy("if it is a benchmark from the literature, say which kind with", "format");
            return new InputException(
                new Notice(new InputPlace(Name), "it has no header, and no two columns of sizes", format)
            );
        }

        var missing = block.Header.Has(Fields.Length) ? Fields.Width : Fields.Length;
        var headings = Words.Some([.. row.Filled.Select(cell => Words.Quote(cell.Text))]);
        var cause =
            $"there is no {missing.Name} column among {headings}"
            + (missing == Fields.Width ? " (a list of lengths takes bars for its stock)" : "");
        return new InputException(new Notice(new InputPlace(Name, row.Line), cause, SuggestSizes(block, row, missing)));
    }

    /// <summary>Names the columns whose cells look like the sizes, if there are such.</summary>
    private Remedy SuggestSizes(Block block, Row row, Field missing)
    {
        var guess = block.Rows.Count == 0 ? null : HeaderGuess.Make(block.Rows, block.Header, reader);
        if (guess is not { HasSizes: true })
        {
            return reader.Map.Suggest("name it with", (missing, "HEADING"));
        }

        var pairs = HeaderGuess
            .Pairs(guess)
            .Where(pair => pair.Field.IsSide || pair.Field == Fields.Size || !block.Header.Has(pair.Field));
        return reader.Map.Suggest(
            "going by the cells, give",
            [
                .. pairs.Select(pair =>
                    (pair.Field, row[pair.Index].IsEmpty ? $"{pair.Index + 1}" : row[pair.Index].Text)
                ),
            ]
        );
    }
}
