namespace BrokerCutting.Formats.Reading;

/// <summary>What a list says of each part's grain and rotation, in the many ways that people write it.</summary>
internal sealed class Grain(ListTable list)
{
    private Cue? directions;

    /// <summary>"H" is the height in a list that also has "W", and otherwise horizontal.</summary>
    private Cue Directions =>
        directions ??= list.Entries.Aggregate(Cue.None, (all, row) =>
            all | list.Vocabulary.AnswerIn(row.Cell(Fields.Grain).Text)
        );

    private Column Length => list.Header[Fields.Length]!;

    private Column Width => list.Header[Fields.Width]!;

    /// <summary>Whether the part may turn, or null where the list leaves it open. A lock in any column wins.</summary>
    public bool? CanRotate(ListRow row)
    {
        // MaxCut writes 2 for "the same as the material".
        bool?[] answers =
        [
            IsFree(row, Fields.Grain, byYes: false),
            IsFree(row, Fields.Lock, byYes: false),
            row.Text(Fields.Rotate) == "2" ? null : IsFree(row, Fields.Rotate, byYes: true),
        ];
        return answers[0] == false || answers[1] == false ? false : answers[2] ?? answers[0] ?? answers[1];
    }

    /// <summary>Whether the grain runs along the column that serves as the width.</summary>
    public bool RunsAcross(ListRow row)
    {
        var cues = list.Vocabulary.AnswerIn(row.Text(Fields.Grain));
        var named = (cues | list.Vocabulary.AnswerIn(row.Text(Fields.Rotate))) & Cue.Direction;
        var hasHeight = Length.IsHeight || Width.IsHeight;
        if (named.HasAny(Cue.Across))
        {
            return Length.Meaning.Field != Fields.Width;
        }

        if (hasHeight && named.HasAny(Cue.Vertical | Cue.Horizontal))
        {
            var isVertical =
                !named.HasAny(Cue.Horizontal) || (named.HasAny(Cue.Vertical) && Directions.HasAny(Cue.Across));
            return isVertical == Width.IsHeight;
        }

        if (cues.HasAny(Cue.Yes | Cue.Fixed | Cue.Direction) && Length.Meaning.Rank != Heading.MappedRank)
        {
            DoubtDirection(row, named);
        }

        return false;
    }

    private void DoubtDirection(ListRow row, Cue named)
    {
        if (!Length.Meaning.Field.IsAnyOf(Fields.Length, Fields.Upright) && (Length.IsHeight || Width.IsHeight))
        {
            var cause =
                $"the list has a height and no length, and the grain was taken to run along {Words.Quote(Length.Name)}";
            var remedy = list.Reader.Map.Suggest(
                "if it runs the other way, give",
                (Fields.Length, Width.Name),
                (Fields.Width, Length.Name)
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

        if (field != Fields.Grain)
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
