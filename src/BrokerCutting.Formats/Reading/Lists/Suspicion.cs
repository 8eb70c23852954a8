namespace BrokerCutting.Formats.Reading;

/// <summary>
/// What a column that was left out may be after all. A running number, numbers that follow the sizes as a weight does,
/// and text that differs on nearly every row are harmless, and so is a heading that is known to be about something
/// else.
/// </summary>
/// <param name="list">The list.</param>
/// <param name="index">The column.</param>
/// <param name="wanted">Whether a field would have a bearing on the plan of this list.</param>
internal sealed class Suspicion(ListTable list, int index, Predicate<Field> wanted)
{
    private readonly Header header = list.Header;
    private readonly Heading heading = list.HeadingAt(index);
    private readonly Evidence cells = list.CellsAt(index);

    private bool IsLinear => list.Reader.IsLinear;

    /// <summary>Numbers under an unknown heading that nothing explains.</summary>
    private bool AreStrangeNumbers =>
        heading.IsUnknown && cells is { AreNumbers: true, IsRunning: false, AreOneFlag: false } && !FollowsSizes;

    private bool AreStrangeAnswers =>
        heading.IsUnknown
        && cells is { AreOnlyAnswers: true, AreOneFlag: false }
        && (heading.Text != "" || header.IsGuessed);

    /// <summary>Long numbers that come again, in a list that says nothing else of its bars.</summary>
    private bool AreArticleNumbers =>
        !(header.Has(Fields.Material) || header.Has(Fields.Section))
        && (heading.Names(Fields.Number) || heading.Names(Fields.Id))
        && cells is { AreNumbers: true, Repeats: true, Median: >= 1000 };

    private bool FollowsSizes => header[Fields.Length]!.Piece is null && cells.Follows(CellsOf(Fields.Length));

    /// <summary>Whether the column tells apart any rows that now share their stock.</summary>
    private bool SplitsMaterial => ListRow.AreSplitBy(list.Entries, entry => entry.Row[index].Text);

    /// <summary>The side whose numbers it exceeds a little on every row, if there is one.</summary>
    public Field? LargerSide() =>
        heading.IsOther || heading.Cues.HasAny(Cue.Finished | Cue.Total) || !cells.AreSides || header.Uses(index)
            ? null
            : Array.Find([Fields.Length, Fields.Width], side =>
                header[side] is { Piece: null, IsStandIn: false, Heading: { IsMapped: false } own }
                && !own.Cues.HasAny(Cue.Raw)
                && cells.Exceeds(CellsOf(side))
            );

    /// <summary>Null for a harmless column.</summary>
    public Field? Field() =>
        heading.IsOther ? null
        : heading.IsMoney ? (Lacks(Fields.Cost) && !heading.Cues.HasAny(Cue.Total) ? Fields.Cost : null)
        : MayBeQuantity() ? Fields.Quantity
        : MayCountSets() ? Fields.Times
        : Lacks(Fields.Cost) && AreStrangeNumbers ? Fields.Cost
        : MayBeSide() ? (IsLinear ? Fields.Width : Fields.Length)
        : IsLinear
        && (AreStrangeNumbers || AreArticleNumbers || (heading.Names(Fields.Section) && !cells.AreFurniture))
        && SplitsMaterial
            ? Fields.Section
        : MayBeThickness() ? Fields.Thickness
        : MayBeGrain() ? Fields.Grain
        : AreStrangeAnswers && Lacks(Fields.Enabled) && cells.HasNo ? Fields.Enabled
        : AreStrangeAnswers && !IsLinear ? (header.Has(Fields.Grain) ? Fields.Rotate : Fields.Grain)
        : MayBeMaterial() && SplitsMaterial ? (header.Has(Fields.Material) ? Fields.Colour : Fields.Material)
        : AreStrangeNumbers && cells.AreSides ? Array.Find<Field>([Fields.Value, Fields.Trim], Lacks)
        : heading.IsUnknown && cells is { AreNumbers: false, AreFewGroups: true } ? Array.Find(Fields.Edges, Lacks)
        : null;

    private bool Lacks(Field field) => wanted(field) && !header.Has(field);

    private Evidence CellsOf(Field field) => list.CellsAt(header[field]!.Index);

    /// <summary>Only the user can say whether it multiplies the quantity, or is in that already.</summary>
    private bool MayCountSets() =>
        Lacks(Fields.Times)
        && header.Has(Fields.Quantity)
        && !header.Uses(index)
        && cells.AreQuantities
        && heading.Meanings.Exists(meaning =>
            meaning.Field == Fields.Times
            || (meaning.Field == Fields.Quantity && meaning.Certainty <= Certainty.Vague && heading.Text.Contains(' '))
        );

    private bool MayBeQuantity()
    {
        if (header[Fields.Quantity] is not { } quantity)
        {
            var mayCount = heading.Meanings.Exists(meaning =>
                meaning.Field == Fields.Quantity || meaning.Certainty == Certainty.Vague
            );
            return (heading.IsUnknown || mayCount) && cells.AreQuantities;
        }

        // "Qty" beside "Total qty" may count the parts of one cabinet only.
        var isRival =
            heading.Names(Fields.Quantity)
            && heading.Meanings[0].Certainty > Certainty.Vague
            && cells.AreNumbers
            && !quantity.Heading.IsMapped;
        return isRival && list.Entries.Exists(entry => entry.Row[index].Text != entry.Cell(Fields.Quantity).Text);
    }

    /// <summary>
    /// Without it, a list of panels passes for one of bars, or a thickness has been taken for the width.
    /// </summary>
    private bool MayBeSide() =>
        heading.IsUnknown
        && cells is { AreSides: true, IsRunning: false, AreOneFlag: false }
        && (
            IsLinear
                ? list.Reader.MayBeOfSheets && !header.Has(Fields.Section) && !cells.AreThicknesses
                : !header.Has(Fields.Thickness)
                    && header[Fields.Width] is { Piece: null, Heading.IsMapped: false } width
                    && width.Meaning.Field != Fields.Width
                    && CellsOf(Fields.Width).AreThicknesses
                    && !cells.AreThicknesses
        );

    private bool MayBeThickness() =>
        !header.Has(Fields.Thickness)
        && (
            heading.Names(Fields.Thickness)
                ? SplitsMaterial
                : !IsLinear
                    && heading.IsUnknown
                    && cells
                        is { AreThicknesses: true, NumbersGroups: false, AreFewGroups: true, AreOnlyAnswers: false }
                    && (cells.Repeats || !FollowsSizes)
        );

    private bool MayBeGrain() =>
        !IsLinear
        && !(header.Has(Fields.Grain) || header.Has(Fields.Lock) || header.Has(Fields.Rotate))
        && (
            AreStrangeAnswers
            || (wanted(Fields.Rotate) && (heading.Names(Fields.Grain) || heading.Names(Fields.Rotate)))
        );

    private bool MayBeMaterial()
    {
        if (heading.Names(Fields.Material))
        {
            return !cells.AreNumbers;
        }

        var isAlone = !header.Has(Fields.Material) && !header.Has(Fields.Colour);
        var isOpen = heading.IsUnknown || heading.Names(Fields.Kind);
        return (cells.AreBoards && ((isOpen && cells.AreFewGroups) || (cells.Repeats && isAlone)))
            || (cells.AreRepeatedNames && (isAlone ? isOpen : heading.Meanings.Count == 0 && cells.AreFewGroups));
    }
}
