namespace BrokerCutting;

/// <summary>
/// The verifier's check of the matched sets on one layout: each lies whole and in order on a blank, and the blank is
/// freed before it is cut up. The layout of the blanks must then be sound like any other.
/// </summary>
internal sealed class SetCheck(Job job, MatchedSets sets, Layout layout)
{
    private readonly Dictionary<(decimal X, decimal Y), Placement> blanks = [];
    private FormattableString? fault;

    /// <summary>Returns the layout of the blanks, unless there is a fault.</summary>
    public (Layout OfBlanks, FormattableString? Fault) Run()
    {
        var closed = sets.Close(layout);
        var unclaimed = layout.Placements.Where(placed => sets.BlankOf(placed.Part) is not null).ToList();
        var lying = unclaimed.ToHashSet();
        if (lying.Count < unclaimed.Count || !unclaimed.TrueForAll(IsMeasurable))
        {
            return (closed, $"parts of a matched set overlap, or lie off the sheet");
        }

        foreach (var blank in closed.Placements.Where(placed => sets.BlankOf(placed.Part) is not null))
        {
            blanks[(blank.X, blank.Y)] = blank;
            if (sets.BlankOf(blank.Part)!.PartsOn(blank).Find(part => !lying.Remove(part)) is { } missing)
            {
                return (
                    closed,
                    $"part '{missing.Part}' of the matched set '{SetOf(missing)}' is not at ({missing.X}, {missing.Y})"
                );
            }
        }

        if (unclaimed.Find(lying.Contains) is { } stray)
        {
            return (
                closed,
                $"part '{stray.Part}' at ({stray.X}, {stray.Y}) is cut apart from its matched set '{SetOf(stray)}'"
            );
        }

        var strips = Close(layout.Pieces, layout.FirstCut == FirstCut.Vertical);
        if (strips.Count > 0 && blanks.Values.FirstOrDefault() is { } split)
        {
            fault ??=
                $"the blank of the matched set '{SetOf(split)}' at ({split.X}, {split.Y}) is not freed in one piece";
        }

        return (closed with { Pieces = strips }, fault);
    }

    /// <summary>A file may hold any number, and positions are added up here.</summary>
    private static bool IsMeasurable(Placement placed) =>
        placed is { X: >= 0 and <= Limits.Size, Y: >= 0 and <= Limits.Size };

    private string SetOf(Placement placed) => sets.BlankOf(placed.Part)!.Members[0].Match;

    /// <summary>The pieces, with none below a blank. Within a blank, any number of stages will do.</summary>
    private List<Piece> Close(IReadOnlyList<Piece> pieces, bool alongX) =>
        [
            .. pieces.Select(piece =>
            {
                if (!blanks.TryGetValue((piece.X, piece.Y), out var blank) || !piece.Is(blank))
                {
                    return piece with { Pieces = Close(piece.Pieces, !alongX) };
                }

                blanks.Remove((piece.X, piece.Y));
                var parts = sets.BlankOf(blank.Part)!.PartsOn(blank);
                fault ??= new TreeCheck(job with { Stages = Job.AnyStages }, parts).FindFaultWithin(piece, !alongX);
                return piece with { Pieces = [] };
            }),
        ];
}
