namespace BrokerCutting.Formats.Reading;

/// <summary>How far a heading alone settles its column's meaning.</summary>
internal enum Certainty
{
    /// <summary>The cells must point to the same meaning.</summary>
    Weak,

    /// <summary>A word of the heading is unknown. The cells must suit the meaning.</summary>
    Vague,

    /// <summary>The heading names several fields. The cells must suit the meaning.</summary>
    Likely,
    Certain,
}

/// <summary>A field that a heading may mean. The lower rank wins when two columns mean the same.</summary>
internal sealed record Meaning(Field Field, int Rank, Certainty Certainty);

/// <summary>A heading understood by its words: head words that name fields, a unit, and qualifiers.</summary>
internal sealed class Heading
{
    public const int MappedRank = int.MinValue;

    // What each trait adds to a rank. A word's position in its language's list breaks ties.
    private const int RawRank = -1000;
    private const int SecondHeadRank = 50;
    private const int WeakRank = 100;
    private const int FinishedRank = 200;
    private const int TotalRank = 400;
    private const int ForeignRank = 20;
    private const int UnknownWordRank = 800;

    private Heading(string text) => Text = text.Printable();

    public string Text { get; }

    /// <summary>The likeliest first.</summary>
    public List<Meaning> Meanings { get; } = [];

    public Cue Cues { get; private set; }

    /// <summary>Those that have all of its words that are known.</summary>
    public int Languages { get; private set; } = Vocabulary.AnyLanguage;

    public LengthUnit? Unit { get; private set; }

    /// <summary>The sizes that it lists, as "Size (L×W×T)" does.</summary>
    public Field[] Sizes { get; private set; } = [];

    /// <summary>Whether it is about something else, as "edge length" and "total area" are.</summary>
    public bool IsOther { get; private set; }

    /// <summary>Whether it is about a price or a value, even one that cannot be used.</summary>
    public bool IsMoney { get; private set; }

    /// <summary>What its price is for, as in "Price per m²" or "€/m".</summary>
    public PriceBasis? Basis { get; private set; }

    /// <summary>Whether the user has said what it means.</summary>
    public bool IsMapped => Meanings is [{ Rank: MappedRank }];

    /// <summary>Whether its words name nothing for certain, and no size even perhaps.</summary>
    public bool IsUnknown =>
        Meanings.TrueForAll(meaning => meaning.Certainty == Certainty.Weak && !meaning.Field.IsSide);

    public static Heading Read(string text, Field? mapped, Vocabulary vocabulary)
    {
        var heading = new Heading(text);
        if (text.Length is > 0 and <= Limits.TextLength)
        {
            heading.Unit = FindUnit(text);
            // "#boards" counts them, but "#ID" does not.
            var isCount = text is ['#', _, ..] && vocabulary.Is(text[1..], Cue.Stock | Cue.Parts);
            heading.Interpret(isCount ? Fields.Quantity.Name : WithoutTimes(text), vocabulary);
            heading.FindPriceBasis(text, vocabulary);
        }

        if (mapped is { } field)
        {
            heading.Meanings.Clear();
            heading.Meanings.Add(new Meaning(field, MappedRank, Certainty.Certain));
        }

        return heading;
    }

    /// <summary>
    /// Its meanings in a list of some languages. A word of another may be a chance likeness, so it gives way to the
    /// list's own, and the cells must suit it.
    /// </summary>
    public List<Meaning> MeaningsIn(int languages) =>
        (Languages & languages) != 0 || IsMapped
            ? Meanings
            : Meanings.ConvertAll(meaning =>
                meaning with
                {
                    Rank = meaning.Rank + ForeignRank,
                    Certainty = meaning.Certainty == Certainty.Certain ? Certainty.Likely : meaning.Certainty,
                }
            );

    public bool Names(Field field) =>
        Meanings.Exists(meaning => meaning.Field == field && meaning.Certainty > Certainty.Weak);

    /// <summary>"Length (mm)", "Length, mm", "length_mm", "LengthMm" and "Length in mm" all give a unit.</summary>
    private static LengthUnit? FindUnit(string text)
    {
        var spaced = text;
        foreach (var gap in "()[],_/\n\u00A0")
        {
            spaced = spaced.Replace(gap, ' ');
        }

        if (
            spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, .., var last]
            && LengthUnit.Find(last) is { } unit
        )
        {
            return unit;
        }

        // Before the end, "in" and "m" are too likely to be something else.
        var words = Spelling.Split(text);
        var named = words.Skip(1).Where(word => word is not ("in" or "m") || word == words[^1]);
        return named.Select(LengthUnit.Find).LastOrDefault(found => found is not null);
    }

    private static IEnumerable<Head> StrongHeads(Term term) => term.Heads.Where(head => !head.IsWeak);

    private static bool SaysNothing(Term term) => term.Heads.Length == 0 && !term.Cues.HasAny(Cue.Qualifier);

    /// <summary>Makes three words of "LxWxT".</summary>
    private static string WithoutTimes(string text)
    {
        var letters = text.ToCharArray();
        for (var index = 1; index + 1 < text.Length; index++)
        {
            if (
                IsTimes(index)
                && IsInWord(index - 1)
                && IsInWord(index + 1)
                && !IsInWord(index - 2)
                && !IsInWord(index + 2)
            )
            {
                letters[index] = ' ';
            }
        }

        return new string(letters);

        bool IsTimes(int index) => text[index] is 'x' or 'X' or 'х';
        bool IsInWord(int index) => index >= 0 && index < text.Length && char.IsLetter(text[index]) && !IsTimes(index);
    }

    private void Interpret(string text, Vocabulary vocabulary)
    {
        // What stands in brackets may qualify the heading, but does not change its subject.
        var bracket = text.AsSpan().IndexOfAny('(', '[', '（');
        var terms = vocabulary.Split(bracket > 0 ? text[..bracket] : text);
        List<Term> aside = bracket > 0 ? vocabulary.Split(text[bracket..]) : [];
        if (terms.TrueForAll(term => term.Heads.Length == 0))
        {
            terms.AddRange(aside);
        }

        Cues = Term.CuesOf(terms) | Term.CuesOf(aside);
        terms.ForEach(term => Languages &= term.Languages == 0 ? Vocabulary.AnyLanguage : term.Languages);
        if (EdgeHeading.Read(text, terms) is { } edge)
        {
            Meanings.Add(edge);
        }

        // "Left" alone is an edge's banding.
        IsOther =
            terms.Exists(term => term.Cues.HasAny(Cue.Other | Cue.Edging) && !StrongHeads(term).Any())
            || (Cues.HasAny(Cue.Edges) && terms.TrueForAll(term => term.Heads.Length == 0));
        if (IsOther)
        {
            return;
        }

        var sizes = ListSizes(terms);
        Sizes = sizes.Length >= 2 ? sizes : ListSizes(aside);
        if (Array.FindAll(Sizes, size => size.IsSide).Length >= 2)
        {
            Meanings.Add(new Meaning(Fields.Size, 0, Certainty.Likely));
        }

        AddMeanings(
            terms,
            isQualifiedAway: aside.Exists(term => term.Cues == Cue.Other || term.Cues.HasAny(Cue.Edging))
        );

        // Of several sizes the first is the subject: the "w" of "Długość w mm" is Polish for "in".
        Meanings.RemoveAll(meaning => Array.FindIndex(sizes, size => size == meaning.Field) > 0);
    }

    /// <summary>A price for the whole sheet wins over it.</summary>
    private void FindPriceBasis(string text, Vocabulary vocabulary)
    {
        if (
            Meanings is [{ Field: not MoneyField, Certainty: > Certainty.Vague }, ..]
            || PriceBasis.Find(text) is not ({ } basis, var before)
        )
        {
            return;
        }

        var isPrice = vocabulary.Split(before).Exists(term => StrongHeads(term).Any(head => head.Field == Fields.Cost));
        if ((isPrice || Money.HasCurrency(text)) && !Cues.HasAny(Cue.Total))
        {
            (Basis, IsOther, IsMoney) = (basis, false, true);
            Meanings.Clear();
            Meanings.Add(new Meaning(Fields.Cost, TotalRank, Certainty.Certain));
        }
    }

    private static Field[] ListSizes(List<Term> terms)
    {
        var sizes = new List<Field>();
        foreach (var term in terms)
        {
            var size = StrongHeads(term).FirstOrDefault(head => head.Field.IsSide || head.Field == Fields.Thickness);
            if (size is not null && !sizes.Exists(other => other == size.Field))
            {
                sizes.Add(size.Field);
            }
        }

        return sizes.ToArray();
    }

    private void AddMeanings(List<Term> terms, bool isQualifiedAway)
    {
        // A weak word counts only on its own: "No." may be a quantity, but "Part no." is not.
        var named = terms.FindAll(term => StrongHeads(term).Any());
        var heads = (named.Count == 0 ? terms : named).SelectMany(term => term.Heads).ToList();
        heads.RemoveAll(head => head.IsWeak && named.Count > 1);

        heads.Sort(Head.Compare);
        var strong = heads.FindAll(head => !head.IsWeak);
        var namesSeveral = strong.Exists(head => head.Field != strong[0].Field);
        var isVague = isQualifiedAway || terms.Exists(SaysNothing);
        var certainty =
            isVague ? Certainty.Vague
            : namesSeveral ? Certainty.Likely
            : Certainty.Certain;
        var rank = RankOfCues() + (isVague ? UnknownWordRank : 0) + (namesSeveral ? SecondHeadRank : 0);

        // "Sheet length" beside "Part length" is the stock's.
        rank +=
            terms.Exists(term => term.Heads.Length > 0 && !StrongHeads(term).Any()) && named.Count > 0 ? WeakRank : 0;
        foreach (var head in heads)
        {
            var field = head.Field == Fields.Trim ? TrimmedEdge() : head.Field;
            Meanings.Add(
                head.IsWeak
                    ? new Meaning(field, rank + WeakRank + head.Position, Certainty.Weak)
                    : new Meaning(field, rank + head.Position, certainty)
            );
        }

        // A price that is rejected does not fall through: "Total cost per item" is no name.
        IsMoney = strong is [{ Field: MoneyField }, ..];
        Meanings.RemoveAll(meaning => !Admits(meaning.Field, isVague) || (IsMoney && meaning.Field is not MoneyField));
    }

    /// <summary>A total is no price of one sheet. With an unknown word, only what must not be lost is taken.</summary>
    private bool Admits(Field field, bool isVague) =>
        field is MoneyField
            ? !isVague && !Cues.HasAny(Cue.Total)
            : !isVague
                || !(field.IsTrim || field.IsAnyOf(Fields.Id, Fields.Number, Fields.Unit, Fields.Enabled, Fields.Kind));

    private int RankOfCues() =>
        (Cues.HasAny(Cue.Raw) && !Cues.HasAny(Cue.Total) ? RawRank : 0)
        + (Cues.HasAny(Cue.Finished) ? FinishedRank : 0)
        + (Cues.HasAny(Cue.Total) ? TotalRank : 0);

    private SizeField TrimmedEdge() =>
        Cues.HasAny(Cue.Left) ? Fields.LeftTrim
        : Cues.HasAny(Cue.Right) ? Fields.RightTrim
        : Cues.HasAny(Cue.Bottom) ? Fields.BottomTrim
        : Cues.HasAny(Cue.Top) ? Fields.TopTrim
        : Fields.Trim;
}
