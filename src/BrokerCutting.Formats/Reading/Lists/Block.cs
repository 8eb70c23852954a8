using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>A header and the rows below it. People put several on one worksheet: parts, stock, a summary.</summary>
internal sealed class Block
{
    /// <summary>The first header is among so many rows.</summary>
    private const int SearchedRows = 60;

    private readonly Row? above;

    private Block(Table table, Row? headerRow, Row? above, HeaderReader reader)
    {
        Table = table;
        HeaderRow = headerRow;
        this.above = above;
        Reader = reader;
    }

    public Table Table { get; }

    public HeaderReader Reader { get; }

    /// <summary>Whether it is a list of bars alone.</summary>
    public bool IsLinear => Reader.IsLinear;

    /// <summary>Null for a list that starts with its first item.</summary>
    public Row? HeaderRow { get; }

    /// <summary>The row that stands as a title right above the header.</summary>
    public Row? Title => above?.Caption is null ? null : above;

    /// <summary>Where a header comes again, the rows go on, with that header and its title among them.</summary>
    public List<Row> Rows { get; } = [];

    public Header Header => field ??= ReadHeader();

    /// <summary>What its title, or else its worksheet's name, says that it holds.</summary>
    public Cue Subject =>
        IsAmongParts ? Cue.Stock
        : SubjectOf(Title?.Caption) is var subject and not Cue.None ? subject
        : SubjectOf(Table.Worksheet);

    /// <summary>Whether it is the stock that stood among the rows of another block.</summary>
    public bool IsAmongParts { get; private init; }

    /// <summary>Whether it has columns X and Y, as the table of a finished plan has.</summary>
    public bool IsPlacements =>
        ((string[])["x", "y"]).All(axis =>
            Header
                .Headings.Where((_, index) => !IsSize(index))
                .Any(heading => Spelling.Split(heading.Text).Contains(axis))
        );

    /// <summary>Whether its header names the sizes that its kind of list needs.</summary>
    public bool NamesSizes => HeaderRow is not null && Header is { HasSizes: true, IsGuessed: false };

    /// <summary>
    /// A table's blocks, from the first that has sizes. One that names a length and no width is a list of bars. A table
    /// without sizes gives its likeliest.
    /// </summary>
    public static List<Block> Find(Table table, HeaderReader reader)
    {
        var blocks = Split(table, table.Rows, reader);
        if (reader.IsLinear || blocks.Count == 0)
        {
            return blocks;
        }

        if (!blocks.Exists(block => block.NamesSizes || block is { HeaderRow: null, Header.HasSizes: true }))
        {
            var bars = Split(table, table.Rows, reader.ForBars());
            return bars.Exists(block => block.NamesSizes) ? bars : blocks;
        }

        var above = table.Rows.FindAll(row => row.Line < (blocks[0].Title?.Line ?? blocks[0].Header.Line));
        return
        [
            .. above.Count > 1 ? Split(table, above, reader.ForBars()).FindAll(IsListOfBars) : [],
            .. blocks.Select(block =>
                !block.Header.HasSizes && block.ReadBy(reader.ForBars()) is var bars && IsListOfBars(bars)
                    ? bars
                    : block
            ),
        ];

        static bool IsListOfBars(Block block) => block.NamesSizes && block.Header.Has(Fields.Quantity);
    }

    /// <summary>Moves the stock among its rows, if there is any, to a block of its own.</summary>
    public Block[] SplitOffStock()
    {
        if (
            Table.IsGrid
            || !NamesSizes
            || Subject == Cue.Stock
            || new StockRows(this).Find() is not { Count: > 0 } rows
        )
        {
            return [this];
        }

        var stock = new Block(Table, HeaderRow, above, Reader) { IsAmongParts = true };
        stock.Rows.AddRange(rows);
        Rows.RemoveAll(rows.ToHashSet().Contains);
        return [this, stock];
    }

    /// <summary>The same rows as another kind of list.</summary>
    public Block ReadBy(HeaderReader reader)
    {
        var block = new Block(Table, HeaderRow, above, reader);
        block.Rows.AddRange(Rows);
        return block;
    }

    private static List<Block> Split(Table table, List<Row> rows, HeaderReader reader)
    {
        if (rows.Count == 0)
        {
            return [];
        }

        var first = FindHeader(rows, reader);
        var current = new Block(table, first < 0 ? null : rows[first], first > 0 ? rows[first - 1] : null, reader);
        var blocks = new List<Block> { current };
        for (var index = first + 1; index < rows.Count; index++)
        {
            if (index > 0 && current.IsEndedBy(rows[index], rows[index - 1]))
            {
                current = Start(blocks, current, new Block(table, rows[index], rows[index - 1], reader));
            }
            else
            {
                current.Rows.Add(rows[index]);
            }
        }

        return blocks;
    }

    /// <summary>The index of the first header that has sizes below it; -1 if the list has no header.</summary>
    private static int FindHeader(List<Row> rows, HeaderReader reader)
    {
        int? sizesNamed = null;
        var isAmongItems = false;
        var likeliest = (Index: -1, Rating: 0);
        for (var index = 0; index < Math.Min(SearchedRows, rows.Count); index++)
        {
            var rating = reader.Rate(rows[index].Cells);
            if (rating >= HeaderReader.SizesRating)
            {
                var body = rows.GetRange(index + 1, Math.Min(SearchedRows, rows.Count - index - 1));
                var header = reader.Read(rows[index], null, body);
                var isUpperRow = body is [var next, ..] && IsAllWords(next) && reader.Rate(next.Cells) > rating;
                if (header.HasSizes && !isUpperRow && body.Exists(row => HasSizes(header, row)))
                {
                    return index;
                }

                sizesNamed ??=
                    header.HasSizes && header[Fields.Length]!.Meaning.Certainty > Certainty.Vague ? index : null;
            }

            // A row of words below the first items, or much shorter than they are, heads something else.
            isAmongItems |= rows[index].Cells.Count(cell => cell.LooksNumeric) >= 3;
            var spansItems = index + 1 < rows.Count && 2 * rows[index].Filled.Length > rows[index + 1].Filled.Length;
            if (
                IsAllWords(rows[index])
                && !isAmongItems
                && (spansItems || rows.Count == 1)
                && rating >= likeliest.Rating
            )
            {
                likeliest = (index, rating);
            }
        }

        return sizesNamed ?? likeliest.Index;
    }

    private static bool HasSizes(Header header, Row row) =>
        header[Fields.Length]!.In(row).HasDigit && header[Fields.Width]!.In(row).HasDigit;

    private static bool IsAllWords(Row row) =>
        !Array.Exists(row.Cells, cell => cell.LooksNumeric)
        && row.Filled.Count(cell => cell.Text.Any(char.IsLetter)) >= 2;

    /// <summary>Moves the title to the next block, and joins that to an earlier one with the same header.</summary>
    private static Block Start(List<Block> blocks, Block last, Block next)
    {
        if (next.Title is not null && last.Rows.Count > 0)
        {
            last.Rows.RemoveAt(last.Rows.Count - 1);
        }

        if (blocks.Find(next.Continues) is not { } earlier)
        {
            blocks.Add(next);
            return next;
        }

        earlier.Rows.AddRange(next.Title is null ? [next.HeaderRow!] : [next.Title, next.HeaderRow!]);
        return earlier;
    }

    /// <summary>
    /// Sizes under unknown headings are guessed from the cells, if other headings show a list of parts.
    /// </summary>
    private Header ReadHeader()
    {
        if (HeaderRow is null)
        {
            return HeaderGuess.Make(Rows, null, Reader);
        }

        var header = Reader.Read(HeaderRow, above, Rows);
        if (!Fields.All.Exists(field => field.IsSide && header.Has(field)))
        {
            Description.FindSizes(header, Rows, IsLinear);
        }

        var isList = header.Has(Fields.Quantity) && header.Count >= 2 && !header.Has(Fields.Length);
        return !header.HasSizes && isList && HeaderGuess.Make(Rows, header, Reader) is { HasSizes: true } guess
            ? guess
            : header;
    }

    private bool IsSize(int column) => Header[Fields.Length]?.Index == column || Header[Fields.Width]?.Index == column;

    private bool Continues(Block other) =>
        other.HeaderRow is not null
        && other
            .HeaderRow.Cells.Select(cell => Spelling.Key(cell.Text))
            .SequenceEqual(HeaderRow!.Cells.Select(cell => Spelling.Key(cell.Text)))
        && (
            Subject == other.Subject
            || !(Subject | other.Subject).HasAny(Cue.Stock)
            || (Title is null && other.Title is null)
        );

    /// <summary>Another header names sizes, or comes after a gap and has several known headings.</summary>
    private bool IsEndedBy(Row row, Row previous)
    {
        const int FewestKnownHeadings = 2;
        if (Rows.Count == 0 || !IsAllWords(row))
        {
            return false;
        }

        var rating = Reader.Rate(row.Cells);
        var isSetOff = row.IsAfterGap || (previous.IsAfterGap && previous.Caption is not null);
        return rating >= HeaderReader.SizesRating
            || (
                isSetOff
                && rating >= FewestKnownHeadings
                && !Array.Exists(row.Cells, cell => cell.Text.Replace("m2", "").Replace("m²", "").Any(char.IsNumber))
            );
    }

    private Cue SubjectOf(string? title)
    {
        var cues = title is null ? Cue.None : Reader.Vocabulary.CuesIn(title);
        return cues.HasAny(Cue.Parts) ? Cue.Parts
            : cues.HasAny(Cue.Board) ? Cue.None
            : cues & Cue.Stock;
    }
}
