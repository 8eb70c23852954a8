using System.Text;
using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>A field that a word names.</summary>
/// <param name="Field">The field.</param>
/// <param name="Position">Its place among the language's words for the field. The earlier is the better.</param>
/// <param name="IsWeak">Whether it needs the cells to agree.</param>
internal sealed record Head(Field Field, int Position, bool IsWeak)
{
    /// <summary>By field, then strong before weak, then by position.</summary>
    public static int Compare(Head a, Head b) =>
        a.Field != b.Field ? Fields.Precedence(a.Field) - Fields.Precedence(b.Field)
        : a.IsWeak != b.IsWeak ? a.IsWeak.CompareTo(b.IsWeak)
        : a.Position - b.Position;
}

/// <summary>All that a word or a phrase can mean, in any language.</summary>
internal sealed record Term(Head[] Heads, Cue Cues)
{
    public static readonly Term Unknown = new([], Cue.None);

    /// <summary>A bit for each language that has it. English and a user's own words go with every language.</summary>
    public int Languages { get; init; }

    public static Cue CuesOf(List<Term> terms)
    {
        var cues = Cue.None;
        terms.ForEach(term => cues |= term.Cues);
        return cues;
    }
}

/// <summary>The words that people and their tools use, from the files in <c>Languages</c> and a user's own.</summary>
internal sealed class Vocabulary
{
    public const string Format = "brokercut-words/1";

    public const int AnyLanguage = -1;

    private const int LongestPhrase = 5;
    private const int LongestCompound = 30;
    private const string English = "words.en";

    /// <summary>Shorter words are in too many others by chance, except in scripts with a sign for each word.</summary>
    private const int ShortestInCompound = 3;

    private readonly Dictionary<string, Term> terms;

    private Vocabulary(Dictionary<string, Term> terms) => this.terms = terms;

    public static Vocabulary BuiltIn { get; } = LoadBuiltIn();

    /// <summary>This vocabulary with the words of a user's file.</summary>
    public Vocabulary With(InputFile file)
    {
        var extended = new Vocabulary(new(terms));
        extended.Add(file.Name, TextDecoder.Decode(file).Text, AnyLanguage);
        return extended;
    }

    /// <summary>What a text means as a whole.</summary>
    public Term Find(string text) =>
        text.Length == 0 ? Term.Unknown : terms.GetValueOrDefault(Spelling.Key(text), Term.Unknown);

    public bool Is(string text, Cue cue) => Find(text).Cues.HasAny(cue);

    /// <summary>The kind that a cell names, if any. "Plywood" is a material, and no kind.</summary>
    public Goods? GoodsIn(string text)
    {
        var cues = Find(text).Cues;
        return cues.HasAny(Cue.SheetGoods) || (cues.HasAny(Cue.Panel) && !cues.HasAny(Cue.Board)) ? Goods.Panel
            : cues.HasAny(Cue.SolidWood) && !cues.HasAny(Cue.Board) ? Goods.SolidWood
            : cues.HasAny(Cue.BarGoods) ? Goods.Bar
            : cues.HasAny(Cue.Hardware | Cue.Fitting | Cue.OtherGoods) ? Goods.NotCut
            : null;
    }

    /// <summary>What any of a text's words say.</summary>
    public Cue CuesIn(string text) => Term.CuesOf(Split(text));

    /// <summary>
    /// The answer that a cell gives as a whole, or else by its words, as "along the width" and "L,L" do.
    /// </summary>
    public Cue AnswerIn(string text)
    {
        var whole = Find(text).Cues & Cue.Answer;
        if (whole != Cue.None || text.Length == 0)
        {
            return whole;
        }

        var cues = CuesIn(text) & Cue.Answer;
        return cues.HasAny(Cue.Direction) ? cues & Cue.Direction : cues;
    }

    /// <summary>A text's terms in order: the longest phrases that are known, and the pieces of compounds.</summary>
    public List<Term> Split(string text)
    {
        if (terms.TryGetValue(Spelling.Key(text), out var whole))
        {
            return [whole];
        }

        var words = Spelling.Split(text);
        var found = new List<Term>();
        for (var first = 0; first < words.Count; )
        {
            var count = Math.Min(LongestPhrase, words.Count - first);
            while (count > 1 && !terms.ContainsKey(string.Concat(words.GetRange(first, count))))
            {
                count--;
            }

            found.AddRange(SplitCompound(string.Concat(words.GetRange(first, count))) ?? [Term.Unknown]);
            first += count;
        }

        return found;
    }

    private static Vocabulary LoadBuiltIn()
    {
        var vocabulary = new Vocabulary(new(capacity: 4000));
        var assembly = typeof(Vocabulary).Assembly;
        var count = 0;
        foreach (var name in assembly.GetManifestResourceNames())
        {
            if (name.StartsWith("words.", StringComparison.Ordinal))
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!, Encoding.UTF8);
                vocabulary.Add(name, reader.ReadToEnd(), name == English ? AnyLanguage : 1 << count++);
            }
        }

        return vocabulary;
    }

    /// <summary>
    /// Takes Zuschnittlänge for two words and 材质名称 too. A linking s or n may stand between them. All are of one
    /// language, or else Profil would be a German "pro" and a French "fil".
    /// </summary>
    private Term[]? SplitCompound(string word, int pieces = 3, int languages = AnyLanguage)
    {
        if (terms.TryGetValue(word, out var whole) && (whole.Languages & languages) != 0)
        {
            return [whole];
        }

        var shortest = word[0] >= '\u2E80' ? 1 : ShortestInCompound;
        for (var end = word.Length - shortest; end >= shortest && pieces > 1 && word.Length <= LongestCompound; end--)
        {
            var first = terms.GetValueOrDefault(word[..end]);
            first ??= word[end - 1] is 's' or 'n' && end > shortest ? terms.GetValueOrDefault(word[..(end - 1)]) : null;
            if (first is not null && SplitCompound(word[end..], pieces - 1, languages & first.Languages) is { } rest)
            {
                return [first, .. rest];
            }
        }

        return null;
    }

    private void Add(string file, string text, int language)
    {
        var lines = text.Split('\n', StringSplitOptions.TrimEntries);
        for (var index = 0; index < lines.Length; index++)
        {
            if (lines[index] is not ("" or ['#', ..]) && AddLine(lines[index], language) is { } fault)
            {
                throw new InputException(file, fault, index + 1);
            }
        }
    }

    /// <summary>Takes in a line such as <c>length: length, len</c>. Returns what is wrong with it, or null.</summary>
    private string? AddLine(string line, int language)
    {
        if (line.Split(':', 2, StringSplitOptions.TrimEntries) is not [[>= 'A', ..] label, var list])
        {
            return "a line must be a meaning, a colon, and words with commas between them";
        }

        if (label == "format")
        {
            return list == Format ? null : $"the format is {Words.Quote(list)}, and this release reads '{Format}'";
        }

        var field = Fields.Find(Spelling.Key(label));
        var cue = Cues.Find(label);
        if (field is null && cue == Cue.None)
        {
            return $"{Words.Quote(label)} is neither a column nor a keyword; start the line with one, as "
                + "in 'quantity:'";
        }

        var words = list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        for (var position = 0; position < words.Length; position++)
        {
            var key = Spelling.Key(words[position]);
            var known = terms.GetValueOrDefault(key, Term.Unknown);
            Head[] heads = field is not null
                ? [.. known.Heads, new(field, position, label.EndsWith('?'))]
                : known.Heads;
            terms[key] = new Term(heads, known.Cues | cue) { Languages = known.Languages | language };
        }

        return null;
    }
}
