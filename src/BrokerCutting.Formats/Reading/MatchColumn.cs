using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Keeps the cells of a column of matched sets that name no set from joining their parts into one.</summary>
internal static class MatchColumn
{
    public static void ClearAllButNames(ListTable list)
    {
        var filled = list.Entries.FindAll(row => !row.Cell(Fields.Match).IsEmpty);

        // A single sign, such as F or 1, may well name a set, unless its opposite stands beside it and nothing else
        // does.
        var areAnswers =
            filled.TrueForAll(row => Says(row, Cue.Yes | Cue.No | Cue.Blank))
            && filled.Exists(row => Says(row, Cue.Yes))
            && filled.Exists(row => Says(row, Cue.No) || TextOf(row).Length > 1);
        foreach (var row in filled)
        {
            if (areAnswers && Says(row, Cue.Yes))
            {
                list.Remarks.Doubt(
                    row.Line,
                    "the list says that its grain must match, but not with which other parts; give the parts of "
                        + "each set one name in that column, such as 'Chest'"
                );
            }

            var namesNone = Says(row, Cue.No | Cue.Blank) && TextOf(row) is not [>= 'A' and <= 'z'];
            row.Set(Fields.Match, areAnswers || namesNone ? Cell.Empty : row.Cell(Fields.Match));
        }

        bool Says(ListRow row, Cue cue) => list.Vocabulary.Is(TextOf(row), cue);
    }

    private static string TextOf(ListRow row) => row.Cell(Fields.Match).Text;
}
