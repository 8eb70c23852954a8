using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>
/// A bar's section may be spread over several columns, or stand within its description. Whatever of that kind tells
/// apart rows that would share their bars is added to their section.
/// </summary>
internal sealed class SectionColumns(ListTable list)
{
    private readonly List<ListRow> bars = list.Entries.FindAll(entry => entry.Kind == MaterialKind.Bar);

    private Header Header => list.Header;

    public void Gather()
    {
        for (var index = 0; index < Header.Headings.Length && bars.Count > 1; index++)
        {
            if (ReaderOf(index) is { } read && ListRow.AreSplitBy(bars, read))
            {
                bars.ForEach(bar =>
                    bar.Set(Fields.Section, new Cell($"{bar.Text(Fields.Section)} {read(bar)}".Trim()))
                );
                Header.AlsoUsed.TryAdd(index, Fields.Section);
            }
        }
    }

    /// <summary>What a column says of each bar's section; null if it is about something else.</summary>
    private Func<ListRow, string>? ReaderOf(int index)
    {
        var heading = Header.Headings[index];
        var field = Header.FieldAt(index);
        var isOpen = field is null || field.IsAnyOf(Fields.Name, Fields.Note, Fields.Cabinet, Fields.Kind);
        if (!isOpen || heading.IsOther || heading.IsMapped)
        {
            return null;
        }

        var namesSection = Array.Exists(
            [
                Fields.Section,
                Fields.Size,
                Fields.Width,
                Fields.Height,
                Fields.Upright,
                Fields.Depth,
                Fields.Thickness,
                Fields.Material,
                Fields.Colour,
            ],
            named =>
                heading.Meanings.Exists(meaning =>
                    meaning.Field == named && meaning.Certainty > (named.IsSide ? Certainty.Vague : Certainty.Weak)
                )
        );
        var isWhole =
            (
                field is null
                && namesSection
                && !heading.Cues.HasAny(Cue.Total | Cue.Finished | Cue.Raw)
                && Most(text => !IsLength(text))
            )
            || (field != Fields.Name && Most(text => list.Vocabulary.Is(text, Cue.BarGoods)))
            || (field is null && Most(text => 3 * CrossSection.Within(text).Length > text.Length))
            || (field is null && IsFewNames() && (heading.Cues.HasAny(Cue.BarGoods) || Most(CrossSection.IsOne)));
        return isWhole ? Whole
            : heading.Meanings.Count > 0 && Most(text => CrossSection.Within(text).Length > 0)
                ? bar => CrossSection.Within(Whole(bar))
            : null;

        string Whole(ListRow bar) => bar.Row[index].Text is { Length: <= Limits.TextLength } text ? text : "";
        bool IsFewNames() => list.CellsAt(index) is { AreNumbers: false, AreFewGroups: true, Repeats: true };
        bool IsLength(string text) => bars.Exists(bar => bar.Cell(Fields.Length).Text == text);
        bool Most(Func<string, bool> holds) =>
            2 * bars.Take(HeaderReader.SampleRows).Count(bar => holds(Whole(bar)))
            > Math.Min(bars.Count, HeaderReader.SampleRows);
    }
}
