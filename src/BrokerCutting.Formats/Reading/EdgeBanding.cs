using System.Text.RegularExpressions;

namespace BrokerCutting.Formats.Reading;

/// <summary>
/// What a list says of each part's banding: in a column for each edge, or in one that names the edges.
/// </summary>
internal sealed partial class EdgeBanding(ListTable list, bool isDeducted)
{
    /// <summary>The name of the tape where a list only says that an edge has some.</summary>
    private const string AnyTape = "tape";

    private static readonly Field[] Edges = Fields.Edges;

    /// <summary>Where other cells are thicknesses, a 1 is one too, and no yes.</summary>
    private readonly bool hasThicknesses = list.Entries.Exists(row =>
        Array.Exists(Edges, edge => row.Cell(edge) is { LooksNumeric: true, Text: not ("0" or "1") })
    );

    private Header Header => list.Header;

    /// <summary>Whether the size that serves as the length is a height, so that left and right run along it.</summary>
    private bool IsUpright => Header[Fields.Length]!.IsHeight;

    /// <summary>The banding, and any words on it that were not understood and so belong in the part's note.</summary>
    public (Banding Banding, string Unread) Read(ListRow row)
    {
        var shared = TapeIn(row, Fields.Banding, usual: "");
        var tapes = new string[Edges.Length];
        Array.Fill(tapes, "");
        if (Array.Exists(Edges, Header.Has))
        {
            for (var edge = 0; edge < Edges.Length; edge++)
            {
                if (
                    Header[Edges[edge]] is { } column
                    && TapeIn(row, Edges[edge], shared is "" ? AnyTape : shared) is { Length: > 0 } tape
                )
                {
                    tapes[IsCrossed(column) ? edge ^ 2 : edge] = tape;
                }
            }
        }
        else if (TapeIn(row, Fields.Banding, usual: "yes") is { Length: > 0 } text && !TryMark(text, tapes))
        {
            const string Cause =
                "the banding cannot be read as a list of edges, so it is shown as a note; write it as in 'L1 W2', "
                + "'front' or 'all'";
            if (isDeducted)
            {
                list.Remarks.Doubt(row.Line, Cause);
            }
            else
            {
                row.Warn(Cause);
            }

            return (Banding.None, $"banding: {text}");
        }

        return (new Banding(tapes[0], tapes[1], tapes[2], tapes[3]), "");
    }

    /// <summary>"2L1W": so many long edges, and so many short ones.</summary>
    [GeneratedRegex(@"^(?:([012])\s*L)?[\s,+/&-]*(?:([012])\s*[WS])?$", RegexOptions.IgnoreCase)]
    private static partial Regex Counted();

    private string TapeIn(ListRow row, Field field, string usual) =>
        row.Label(field) switch
        {
            "" => "",
            var text when hasThicknesses && text is [>= '0' and <= '9', ..] => text.All("0.,".Contains) ? "" : text,
            var text when list.Vocabulary.Is(text, Cue.No | Cue.Blank) => "",
            var text when list.Vocabulary.Is(text, Cue.Yes) => usual,
            var text => text,
        };

    /// <summary>Whether a column's edge runs along the other side than its field says.</summary>
    private bool IsCrossed(Column column) =>
        column.Meaning.Rank != Heading.MappedRank
        && (
            EdgeHeading.IsByPosition(column.Heading)
                ? IsUpright && column.Heading.Cues.HasAny(Cue.Edges)
                : Header[Fields.Length]!.Meaning.Field == Fields.Width
        );

    private bool TryMark(string text, string[] tapes)
    {
        if (Counted().Match(text) is { Success: true } counts)
        {
            tapes.AsSpan(0, Count(1)).Fill(AnyTape);
            tapes.AsSpan(2, Count(2)).Fill(AnyTape);
            return true;

            int Count(int group) => counts.Groups[group].Value is [var digit] ? digit - '0' : 0;
        }

        var words = text.Split([' ', ',', ';', '+', '/', '&'], StringSplitOptions.RemoveEmptyEntries);
        return Array.TrueForAll(words, word => TryMarkOne(word, tapes)) && Array.Exists(tapes, tape => tape.Length > 0);
    }

    private bool TryMarkOne(string word, string[] tapes)
    {
        var heading = list.Reader.Read(word, index: -1);
        if (list.Vocabulary.Is(word, Cue.All))
        {
            Array.Fill(tapes, AnyTape);
        }
        else if (heading.Meanings is [var meaning, ..] && Array.IndexOf(Edges, meaning.Field) is var edge and >= 0)
        {
            tapes[IsCrossed(new Column(0, heading, meaning)) ? edge ^ 2 : edge] = AnyTape;
        }
        else
        {
            return list.Vocabulary.Is(word, Cue.Edging | Cue.Filler) || word is "and";
        }

        return true;
    }
}
