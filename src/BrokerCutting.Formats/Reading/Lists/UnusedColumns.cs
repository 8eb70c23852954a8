namespace BrokerCutting.Formats.Reading;

/// <summary>
/// Accounts for the columns that a list leaves out. A dropped note costs nothing, and gets one quiet line. A dropped
/// quantity, material, thickness or grain ruins sheets, so whatever may be one is a doubt.
/// </summary>
/// <param name="list">The list.</param>
/// <param name="wanted">Whether a field would have a bearing on the plan of this list.</param>
internal sealed class UnusedColumns(ListTable list, Predicate<Field> wanted)
{
    private const int MostNamed = 16;

    private Header Header => list.Header;

    public void Report(Notes notes)
    {
        var harmless = new List<string>();
        var suspects = new List<Suspect>();
        var larger = new List<Suspect>();
        var columns = Tables.Row.Widest(list.Entries.Select(entry => entry.Row));
        for (var index = 0; index < columns; index++)
        {
            if (!IsOpen(index))
            {
                continue;
            }

            var suspicion = new Suspicion(list, index, wanted);
            if (suspicion.LargerSide() is { } side && !larger.Exists(other => other.Field == side))
            {
                larger.Add(new Suspect(index, side));
            }
            else if (suspicion.Field() is { } field)
            {
                suspects.Add(new Suspect(index, field));
            }
            else if (!Header.Uses(index))
            {
                harmless.Add(Quote(index));
            }
        }

        notes.Doubts.AddRange(larger.Count > 0 ? [DoubtSizes(larger)] : []);
        notes.Doubts.AddRange(suspects.GroupBy(suspect => suspect.Field).Select(alike => Doubt([.. alike])));
        ReportGuesses(notes);
        if (harmless.Count > 0)
        {
            notes.Warnings.Add(
                new Notice(new InputPlace(list.File), $"columns left out: {Words.Some(harmless, MostNamed)}")
            );
        }
    }

    /// <summary>
    /// A running number is in use as the id, and yet may be the quantity; a category may be the material.
    /// </summary>
    private bool IsOpen(int index)
    {
        var heading = list.HeadingAt(index);
        var isLoose = Header.FieldAt(index)?.IsAnyOf(Fields.Number, Fields.Note, Fields.Cabinet) == true;
        return (!Header.Uses(index) || (isLoose && !list.IsGrid && !heading.IsMapped))
            && !heading.Names(Fields.Ignore)
            && !IsInSizeCell(index)
            && list.Entries.Exists(entry => !entry.Row[index].IsEmpty);
    }

    private void ReportGuesses(Notes notes)
    {
        if (Header[Fields.Quantity] is { Meaning.Certainty: Certainty.Vague } vague)
        {
            var remedy = list.Reader.Map.Suggest("if it counts something else, give", (Fields.Ignore, vague.Name));
            notes.Doubts.Add(new Notice(PlaceOf(vague.Index), "it was taken for the quantity", remedy));
        }

        foreach (var field in Fields.All)
        {
            if (Header[field] is { IsByCells: true, Index: var index })
            {
                notes.Warnings.Add(new Notice(PlaceOf(index), $"going by its cells, it was taken for the {field}"));
            }
        }
    }

    private Notice DoubtSizes(List<Suspect> larger)
    {
        const string Cause =
            "these sizes are a little larger than those that were taken, and may be the oversize to cut";
        var remedy = list.Reader.Map.Suggest(
            "if they are, give",
            [.. larger.Select(side => (side.Field, NameOf(side.Index)))]
        );
        return new Notice(PlaceOf(larger[0].Index), Cause, remedy);
    }

    private Notice Doubt(List<Suspect> alike)
    {
        var (index, field) = alike[0];
        var others =
            alike.Count > 1 ? $", and nor was {Words.Some(alike[1..].ConvertAll(other => Quote(other.Index)))}" : "";
        var deed =
            field == Fields.Enabled ? "say which rows to leave out"
            : field == Fields.Times ? "multiply the quantity"
            : null;
        var likeness = deed is null
            ? $"looks like the {(field == Fields.Colour ? Fields.Material : field)}"
            : $"may {deed}";
        var cause = $"it {likeness}, but was not read as that{others}";
        var lead = deed is null ? "if it is, give" : "if it does, give";
        return new Notice(PlaceOf(index), cause, list.Reader.Map.Suggest(lead, (field, NameOf(index))));
    }

    private InputPlace PlaceOf(int index) => new(list.File, Column: index + 1, Heading: list.HeadingAt(index).Text);

    private string Quote(int index) =>
        list.HeadingAt(index).Text is { Length: > 0 } text ? Words.Quote(text) : $"number {index + 1}";

    /// <summary>Its heading, or its number if that alone tells it from the others.</summary>
    private string NameOf(int index)
    {
        var text = list.HeadingAt(index).Text;
        var isUnique = Header.Headings.Count(other => Spelling.Key(other.Text) == Spelling.Key(text)) == 1;
        return isUnique && text.Any(char.IsLetter) ? text : $"{index + 1}";
    }

    private bool IsInSizeCell(int index) =>
        Header[Fields.Length] is { Piece: not null, Index: var first }
        && index > first
        && list.Entries.Exists(entry => index < first + SizeCell.Span(entry.Row, first));

    private sealed record Suspect(int Index, Field Field);
}
