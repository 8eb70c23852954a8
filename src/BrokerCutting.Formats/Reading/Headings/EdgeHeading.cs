namespace BrokerCutting.Formats.Reading;

/// <summary>Understands the headings of edge banding: "Edge Length 1", "W2", "Front", or just "Banding".</summary>
internal static class EdgeHeading
{
    private const Cue Positions = Cue.Front | Cue.Back | Cue.Edges;

    /// <summary>Null for any other heading. Without a word for banding, the cells must agree.</summary>
    public static Meaning? Read(string text, List<Term> terms)
    {
        var cues = Term.CuesOf(terms);
        var isEdging = cues.HasAny(Cue.Edging);
        var heads = terms.SelectMany(term => term.Heads).ToList();
        var isAboutMore =
            terms.Exists(term =>
                term.Cues.HasAny(Cue.Other) && !term.Cues.HasAny(Cue.Edging | Positions | Cue.Direction)
            )
            || heads.Exists(head =>
                !head.IsWeak
                && (head.Field.IsTrim || head.Field.IsAnyOf(Fields.Cost, Fields.Quantity, Fields.Thickness))
            );
        var field = isAboutMore ? null : Numbered(text, cues, heads) ?? ByPosition(cues);
        if (field is null)
        {
            var isPlain =
                isEdging
                && !isAboutMore
                && !cues.HasAny(Cue.Total | Cue.Direction)
                && !heads.Exists(head => head.Field.IsSide);
            return isPlain ? new Meaning(Fields.Banding, terms.Count, Certainty.Likely) : null;
        }

        var isBare = terms.Count == (cues.HasAny(Positions) ? 1 : 2);
        return isEdging || isBare
            ? new Meaning(field, terms.Count, isEdging ? Certainty.Certain : Certainty.Weak)
            : null;
    }

    /// <summary>Whether the heading names its edge by where it is on the piece of furniture.</summary>
    public static bool IsByPosition(Heading heading) => heading.Cues.HasAny(Positions);

    private static TextField? Numbered(string text, Cue cues, List<Head> heads)
    {
        var number = Spelling.Split(text).Find(word => word.All(char.IsDigit));
        var isLength = cues.HasAny(Cue.Along) || heads.Exists(head => head.Field == Fields.Length);
        var isWidth = cues.HasAny(Cue.Across) || heads.Exists(head => head.Field == Fields.Width);
        return (number, isLength, isWidth) switch
        {
            ("1", true, false) => Fields.L1,
            ("2", true, false) => Fields.L2,
            ("1", false, true) => Fields.W1,
            ("2", false, true) => Fields.W2,
            _ => null,
        };
    }

    private static TextField? ByPosition(Cue cues) =>
        (cues & Positions) switch
        {
            Cue.Front or Cue.Bottom => Fields.L1,
            Cue.Back or Cue.Top => Fields.L2,
            Cue.Left => Fields.W1,
            Cue.Right => Fields.W2,
            _ => null,
        };
}
