namespace BrokerCutting.Formats.Reading;

/// <summary>
/// Accounts for the columns that a list leaves out. A dropped note costs nothing, and gets one quiet line. A dropped
/// quantity, material, thickness or grain ruins sheets, so whatever looks like one is a doubt.
/// </summary>
internal sealed class UnusedColumns(ListTable list, bool mayTurn)
{
    private const int MostNamed = 16;

    private Header Header => list.Header;

    public void Report(Notes notes)
    {
        var harmless = new List<string>();
        var columns = Tables.Row.Widest(list.Entries.Select(entry => entry.Row));
        for (var index = 0; index < columns; index++)
        {
            var heading = Header.Headings.ElementAtOrDefault(index) ?? list.Reader.Read("", index);
            var isEmpty = list.Entries.TrueForAll(entry => entry.Row[index].IsEmpty);
            if (isEmpty || heading.Names(Fields.Ignore) || IsInSizeCell(index))
            {
                continue;
            }

            // A running number is in use as the id, and yet may be the quantity; a category may be the material.
            var isUsed = Header.Uses(index);
            var isLoose =
                Header[Fields.Number]?.Index == index
                || Header[Fields.Note]?.Index == index
                || Header[Fields.Cabinet]?.Index == index;
            if ((!isUsed || (isLoose && !list.IsGrid && !heading.IsMapped)) && Suspect(index, heading) is { } field)
            {
                notes.Doubts.Add(Doubt(index, heading, field));
            }
            else if (!isUsed)
            {
                harmless.Add(heading.Text.Length > 0 ? Words.Quote(heading.Text) : $"number {index + 1}");
            }
        }

        if (Header[Fields.Quantity] is { Meaning.Certainty: Certainty.Vague } vague)
        {
            var remedy = list.Reader.Map.Suggest("if it counts something else, give", (Fields.Ignore, vague.Name));
            notes.Doubts.Add(new Notice(PlaceOf(vague.Index, vague.Heading), "it was taken for the quantity", remedy));
        }

        if (harmless.Count > 0)
        {
            notes.Warnings.Add(
                new Notice(new InputPlace(list.File), $"columns left out: {Words.Some(harmless, MostNamed)}")
            );
        }
    }

    private InputPlace PlaceOf(int index, Heading heading) => new(list.File, Column: index + 1, Heading: heading.Text);

    private Notice Doubt(int index, Heading heading, Field field)
    {
        var isUnique = Header.Headings.Count(other => Spelling.Key(other.Text) == Spelling.Key(heading.Text)) == 1;
        var name = isUnique && heading.Text.Any(char.IsLetter) ? heading.Text : $"{index + 1}";

        // Beside a material, a second one tells its boards apart as a colour does.
        Field target = field == Fields.Material && Header.Has(Fields.Material) ? Fields.Colour : field;
        var cause = $"it looks like the {field.Name}, but was not read as that";
        return new Notice(PlaceOf(index, heading), cause, list.Reader.Map.Suggest("if it is, give", (target, name)));
    }

    private bool IsInSizeCell(int index) =>
        Header[Fields.Length] is { Piece: not null, Index: var first }
        && index > first
        && list.Entries.Exists(entry => index < first + SizeCell.Span(entry.Row, first));

    private Field? Suspect(int index, Heading heading)
    {
        if (heading.IsOther)
        {
            return null;
        }

        var cells = CellsOf(index);
        var isUnknown = heading.Meanings.TrueForAll(meaning =>
            meaning.Certainty == Certainty.Weak && !meaning.Field.IsSide
        );
        return list.Reader.IsLinear
            && isUnknown
            && cells.AreSides
            && !cells.AreCounts
            && !cells.IsRunning
            && !cells.Follows(CellsOf(Header[Fields.Length]!.Index))
            && SplitsMaterial(index)
                ? Fields.Section
            : MayBeQuantity(index, heading, cells, isUnknown) ? Fields.Quantity
            : MayBeThickness(heading, cells, isUnknown) && SplitsMaterial(index) ? Fields.Thickness
            : MayBeGrain(heading, cells, isUnknown) ? Fields.Grain
            : MayBeMaterial(heading, cells, isUnknown) && SplitsMaterial(index) ? Fields.Material
            : null;
    }

    private bool MayBeQuantity(int index, Heading heading, Evidence cells, bool isUnknown)
    {
        if (Header[Fields.Quantity] is not { } quantity)
        {
            var mayCount = heading.Meanings.Exists(meaning => meaning.Field == Fields.Quantity);
            return (isUnknown || mayCount) && cells.AreQuantities;
        }

        // "Qty" beside "Total qty" may count the parts of one cabinet only.
        var isRival =
            heading.Names(Fields.Quantity)
            && heading.Meanings[0].Certainty > Certainty.Vague
            && cells.AreNumbers
            && quantity.Meaning.Rank != Heading.MappedRank;
        return isRival && list.Entries.Exists(entry => entry.Row[index].Text != entry.Cell(Fields.Quantity).Text);
    }

    private bool MayBeThickness(Heading heading, Evidence cells, bool isUnknown) =>
        !Header.Has(Fields.Thickness)
        && (
            heading.Names(Fields.Thickness)
            || (isUnknown && cells.AreThicknesses && cells.Repeats && !cells.AreOnlyAnswers)
        );

    private bool MayBeGrain(Heading heading, Evidence cells, bool isUnknown) =>
        mayTurn
        && !list.Reader.IsLinear
        && !(Header.Has(Fields.Grain) || Header.Has(Fields.Lock) || Header.Has(Fields.Rotate))
        && (
            heading.Names(Fields.Grain)
            || heading.Names(Fields.Rotate)
            || (isUnknown && cells.AreOnlyAnswers && !cells.AreCounts && (heading.Text != "" || Header.IsGuessed))
        );

    private bool MayBeMaterial(Heading heading, Evidence cells, bool isUnknown)
    {
        if (heading.Names(Fields.Material))
        {
            return !cells.AreNumbers;
        }

        var isAlone = !Header.Has(Fields.Material) && !Header.Has(Fields.Colour);
        var isOpen = isUnknown || heading.Names(Fields.Kind);
        return (cells.AreBoards && (isOpen || (cells.Repeats && isAlone)))
            || (isOpen && isAlone && cells.AreRepeatedNames);
    }

    /// <summary>Whether the column tells apart any rows that now share their sheets.</summary>
    private bool SplitsMaterial(int index) => ListRow.AreSplitBy(list.Entries, entry => entry.Row[index].Text);

    private Evidence CellsOf(int index) =>
        new(list.Entries.Take(HeaderReader.SampleRows).Select(entry => entry.Row[index]), list.Reader);
}
