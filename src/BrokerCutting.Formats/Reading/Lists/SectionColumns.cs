using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>
/// A bar's section may be spread over several columns, or stand within its description. Whatever of that kind tells
/// apart rows that would share their bars is added to their section.
/// </summary>
internal sealed class SectionColumns(ListTable list)
{
    private static readonly Field[] Namers =
    [
        Fields.Section,
        Fields.Size,
        Fields.Thickness,
        Fields.Material,
        Fields.Colour,
    ];

    private readonly List<ListRow> bars = list.Entries.FindAll(entry => entry.Kind == MaterialKind.Bar);

    private Header Header => list.Header;

    public void Gather()
    {
        if (bars.Count == 0 && !list.Entries.Exists(entry => entry.SectionText().Length > 0))
        {
            Header[Fields.Section] = null;
        }

        for (var index = 0; index < Header.Headings.Length; index++)
        {
            var column = index;
            var field = Header.FieldAt(index);
            var heading = Header.Headings[index];
            if (
                field is null
                && heading is { IsMapped: true, Meanings: [{ Field: var named }] }
                && named.IsAnyOf(Fields.Section, Fields.Colour)
            )
            {
                Add(list.Entries, named, index, row => TextAt(row, column));
            }
            else if (
                bars.Count > 1
                && heading is { IsMapped: false, IsOther: false }
                && ReaderOf(index, field) is { } read
            )
            {
                Add(ListRow.AreSplitBy(bars, read) ? bars : [], Fields.Section, index, read);
            }
        }
    }

    private static string TextAt(ListRow row, int index) => row.Row[index].Text.Shortened();

    /// <summary>Whether it names a section, or a side other than the length.</summary>
    private static bool NamesSection(Heading heading) =>
        !heading.Cues.HasAny(Cue.Total | Cue.Finished | Cue.Raw)
        && heading.Meanings.Exists(meaning =>
            meaning.Field.IsSide
                ? meaning.Field != Fields.Length && meaning.Certainty > Certainty.Vague
                : meaning.Field.IsAnyOf(Namers) && meaning.Certainty > Certainty.Weak
        );

    private void Add(List<ListRow> rows, Field field, int index, Func<ListRow, string> read)
    {
        foreach (var row in rows)
        {
            row.Set(field, new Cell($"{row.Label(field)} {read(row)}".Trim().Shortened()));
            Header.AlsoUsed.TryAdd(index, field);
        }
    }

    /// <summary>What a column says of each bar's section; null if it is about something else.</summary>
    private Func<ListRow, string>? ReaderOf(int index, Field? field)
    {
        if (field?.IsAnyOf(Fields.Name, Fields.Note, Fields.Cabinet, Fields.Kind) == false)
        {
            return null;
        }

        var heading = Header.Headings[index];
        var isName = heading.Meanings.Exists(meaning => meaning.Field == Fields.Name);
        if (
            (field is null && !isName && HoldsSections(index))
            || (!isName && Most(index, text => list.Vocabulary.Is(text, Cue.BarGoods)))
        )
        {
            return bar => TextAt(bar, index);
        }

        return Most(index, text => Mentioned(text, isName).Length > 0)
            ? bar => Mentioned(TextAt(bar, index), isName)
            : null;
    }

    private bool HoldsSections(int index)
    {
        var heading = Header.Headings[index];
        var areFewNames = list.CellsAt(index) is { AreNumbers: false, AreFewGroups: true, Repeats: true };
        return (NamesSection(heading) && bars.Exists(bar => TextAt(bar, index) != bar.Cell(Fields.Length).Text))
            || Most(index, text =>
                3 * CrossSection.Within(text).Length > text.Length && CrossSection.IsSmall(CrossSection.Within(text))
            )
            || (areFewNames && (heading.Cues.HasAny(Cue.BarGoods) || Most(index, CrossSection.IsOne)));
    }

    /// <summary>
    /// The words of a text that name a bar: "Copper pipe 15mm" has "pipe 15mm". Outside a name it takes a word for a
    /// bar or a wood, since a note may say "drill 2x8".
    /// </summary>
    private string Mentioned(string text, bool isName)
    {
        var words = text.Any(char.IsAsciiDigit) ? text.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries) : [];
        var named = Array.FindAll(words, word => list.Vocabulary.Is(word, Cue.BarGoods | Cue.Board));
        var section = CrossSection.Within(text);
        if (section.Length == 0 && named.Length > 0)
        {
            section = Array.Find(words, word =>
                word is ['M', >= '1' and <= '9', ..] or [>= '1' and <= '9', .., 'm' or '"']
            ) ?? "";
        }

        return section.Length > 0 && CrossSection.IsSmall(section) && (isName || named.Length > 0)
            ? string.Join(' ', [.. named, section])
            : "";
    }

    private bool Most(int index, Func<string, bool> holds) =>
        2 * bars.Take(HeaderReader.SampleRows).Count(bar => holds(TextAt(bar, index)))
        > Math.Min(bars.Count, HeaderReader.SampleRows);
}
