using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Reads rows as headers, with the vocabulary and the user's own meanings.</summary>
internal sealed class HeaderReader(Vocabulary vocabulary, ColumnMap map)
{
    /// <summary>So many rows show what a column holds.</summary>
    public const int SampleRows = 200;

    /// <summary>What a row's rating gains by naming both sizes.</summary>
    public const int SizesRating = 100;

    /// <summary>The bit that only the words of every language have.</summary>
    private const int English = int.MinValue;

    private readonly Dictionary<string, Heading> known = [];

    public Vocabulary Vocabulary => vocabulary;

    public ColumnMap Map => map;

    /// <summary>Whether its lists are of bars, which have a length and no width.</summary>
    public bool IsLinear { get; init; }

    /// <summary>Whether they are so only because no heading names a width.</summary>
    public bool MayBeOfSheets { get; private init; }

    /// <param name="options">The options.</param>
    /// <param name="words">The user's own words, if any.</param>
    public static HeaderReader For(ListOptions options, InputFile? words)
    {
        var vocabulary = words is null ? Vocabulary.BuiltIn : Vocabulary.BuiltIn.With(words);
        return new HeaderReader(vocabulary, new ColumnMap(options.Columns, vocabulary))
        {
            IsLinear = options is { Bar: not null, Sheet: null },
        };
    }

    /// <param name="mayBeOfSheets">Whether nothing but the lack of a width speaks for bars.</param>
    public HeaderReader ForBars(bool mayBeOfSheets = true) =>
        new(vocabulary, map) { IsLinear = true, MayBeOfSheets = mayBeOfSheets };

    /// <summary>
    /// How much cells look like a header, by their words alone. Column numbers do not make a row one.
    /// </summary>
    public int Rate(Cell[] cells)
    {
        var headings = Array.ConvertAll(cells, cell => Read(cell.LooksNumeric ? "" : cell.Text, index: -1));
        var header = new Header(
            0,
            headings,
            index => headings[index].Meanings.Find(IsSize) ?? Plain(headings[index]),
            IsLinear
        );
        return header.Count + (header.HasSizes ? SizesRating : 0);

        static bool IsSize(Meaning meaning) => meaning.Field.IsSide || meaning.Field == Fields.Size;
        static Meaning? Plain(Heading heading) => heading.Meanings.Find(meaning => meaning.Certainty > Certainty.Vague);
    }

    /// <param name="row">The header.</param>
    /// <param name="above">The row before it, whose headings may span groups of columns.</param>
    /// <param name="body">The rows below it.</param>
    public Header Read(Row row, Row? above, IEnumerable<Row> body)
    {
        var sample = Sample(body);
        var columns = Row.Widest(sample.Append(row));
        var upper = above is { Filled.Length: >= 2 } && !row.IsAfterGap ? above : null;
        var below = body.FirstOrDefault() is { } next && sample.FirstOrDefault() != next ? next : null;
        var headings = new Heading[columns];
        for (var index = 0; index < columns; index++)
        {
            headings[index] = Read(TextOf(row, upper, index), index);

            // A row of units may say what an abbreviation stands for, as "pcs" does.
            if (
                below is not null
                && !below[index].IsEmpty
                && Read(below[index].Text, index).Names(Fields.Quantity)
                && !headings[index].Names(Fields.Quantity)
            )
            {
                headings[index] = Read(below[index].Text, index);
            }
        }

        var languages = LanguagesOf(headings);
        var header = new Header(
            row.Line,
            headings,
            index =>
                headings[index].Meanings.Count > 0
                    ? headings[index].MeaningsIn(languages).Find(EvidenceOf(sample, index).Allows)
                    : null,
            IsLinear
        );
        CellMeanings.Add(header, index => EvidenceOf(sample, index));
        return header;
    }

    /// <summary>The heading of a column. A negative index stands for a column whose place is not known.</summary>
    public Heading Read(string text, int index)
    {
        if (map.Find(text, index) is { } mapped)
        {
            return Heading.Read(text, mapped, vocabulary);
        }

        if (!known.TryGetValue(text, out var heading))
        {
            heading = Heading.Read(text, mapped: null, vocabulary);
            known.Add(text, heading);
        }

        return heading;
    }

    /// <summary>The first rows that may be items: not titles, rows of units, or numbered blanks of a form.</summary>
    public List<Row> Sample(IEnumerable<Row> body) =>
        [.. body.Where(row => row.Cells.Sum(CountNumbers) >= (IsLinear ? 1 : 2)).Take(SampleRows)];

    public Evidence EvidenceOf(IEnumerable<Row> rows, int index) =>
        new(rows.Select(row => SizeCell.Gather(row, index)), this);

    /// <summary>The languages that have the most of the headings. One heading alone makes no list foreign.</summary>
    private static int LanguagesOf(Heading[] headings)
    {
        var foreign = Array.FindAll(headings, heading => heading.Languages != Vocabulary.AnyLanguage);
        var most = 2;
        var languages = English;
        for (var language = 1; language > 0 && foreign.Length > 0; language <<= 1)
        {
            var count = foreign.Count(heading => (heading.Languages & language) != 0);
            languages =
                count > most ? language
                : count == most ? languages | language
                : languages;
            most = Math.Max(most, count);
        }

        return languages;
    }

    /// <summary>A heading that is missing stands above. One that is there twice is told apart by its group's.</summary>
    private static string TextOf(Row row, Row? upper, int index)
    {
        var text = row[index].Text;
        if (upper is null || text.Length == 0)
        {
            return upper is not null && !upper[index].LooksNumeric ? upper[index].Text : text;
        }

        var isRepeated = row.Cells.Count(cell => cell.Text == text) > 1;
        var group = upper.Cells.Take(index + 1).LastOrDefault(cell => !cell.IsEmpty);
        return isRepeated && group is not null ? $"{group.Text} {text}" : text;
    }

    private static int CountNumbers(Cell cell) => cell.IsUnsavedFormula ? 1 : SizeCell.Split(cell.Text).Length;
}
