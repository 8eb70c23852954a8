namespace BrokerCutting.Formats.Reading;

/// <summary>What a list says of each part's grain and rotation, in the many ways that people write it.</summary>
internal sealed class Grain(ListTable list)
{
    private Cue? directions;

    /// <summary>"H" is the height in a list that also has "W", and otherwise horizontal.</summary>
    private Cue Directions =>
        directions ??= list.Entries.Aggregate(Cue.None, (all, row) =>
            all | list.Vocabulary.AnswerIn(row.Cell(Field.Grain).Text)
        );

    private Column Length => list.Header[Field.Length]!;

    private Column Width => list.Header[Field.Width]!;

    /// <summary>Whether the part may turn, or null where the list leaves it open. A lock in any column wins.</summary>
    public bool? CanRotate(ListRow row)
    {
        // MaxCut writes 2 for "the same as the material".
        bool?[] answers =
        [
            IsFree(row, Field.Grain, byYes: false),
            IsFree(row, Field.Lock, byYes: false),
            row.Text(Field.Rotate) == "2" ? null : IsFree(row, Field.Rotate, byYes: true),
        ];
        return answers[0] == false || answers[1] == false ? false : answers[2] ?? answers[0] ?? answers[1];
    }

    /// <summary>Whether the grain runs along the column that serves as the width.</summary>
    public bool RunsAcross(ListRow row)
    {
        var cues = list.Vocabulary.AnswerIn(row.Text(Field.Grain));
        var named = (cues | list.Vocabulary.AnswerIn(row.Text(Field.Rotate))) & Cue.Direction;
        var hasHeight = IsHeight(Length) || IsHeight(Width);
        if (named.HasAny(Cue.Across))
        {
            return Length.Meaning.Field != Field.Width;
        }

        if (hasHeight && named.HasAny(Cue.Vertical | Cue.Horizontal))
        {
            var isVertical =
                !named.HasAny(Cue.Horizontal) || (named.HasAny(Cue.Vertical) && Directions.HasAny(Cue.Across));
            return isVertical == IsHeight(Width);
        }

        if (cues.HasAny(Cue.Yes | Cue.Fixed | Cue.Direction) && Length.Meaning.Rank != Heading.MappedRank)
        {
            DoubtDirection(row, named);
        }

        return false;
    }

    private static bool IsHeight(Column column) => column.Meaning.Field is Field.Height or Field.Upright;

    private void DoubtDirection(ListRow row, Cue named)
    {
        if (Length.Meaning.Field is not (Field.Length or Field.Upright) && (IsHeight(Length) || IsHeight(Width)))
        {
            var cause =
                $"the list has a height and no length, and the grain was taken to run along {Words.Quote(Length.Name)}";
            var remedy = list.Reader.Map.Suggest(
                "if it runs the other way, give",
                (Field.Length, Width.Name),
                (Field.Width, Length.Name)
            );
            list.Remarks.Doubt(row.Line, cause, Length.Piece is null ? remedy : null);
        }
        else if (named.HasAny(Cue.Horizontal) && Directions.HasAny(Cue.Vertical))
        {
            list.Remarks.Doubt(
                row.Line,
                "a horizontal grain was taken to run along the length; write 'width' if it does not"
            );
        }
    }

    private bool? IsFree(ListRow row, Field field, bool byYes)
    {
        var text = row.Text(field);
        var cues = list.Vocabulary.AnswerIn(text);
        if (text.Length == 0)
        {
            return null;
        }

        if (cues.HasAny(Cue.Direction | Cue.Fixed))
        {
            return false;
        }

        if (cues.HasAny(Cue.Free) || cues is Cue.Yes or Cue.No)
        {
            return cues.HasAny(Cue.Free) || (cues == Cue.Yes) == byYes;
        }

        if (field != Field.Grain)
        {
            throw row.Fault(field, $"{Words.Quote(text)} is neither yes nor no");
        }

        list.Remarks.Doubt(
            row.Line,
            $"the grain {Words.Quote(text)} is unknown, and was taken to run along the length"
        );
        return false;
    }
}
