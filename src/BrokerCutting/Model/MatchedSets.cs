using static BrokerCutting.InvalidJobException;

namespace BrokerCutting;

/// <summary>
/// A job's sets of matched parts, and the way from layouts of their blanks to layouts of the parts and back.
/// </summary>
internal sealed class MatchedSets
{
    /// <summary>By the id of each part in a set.</summary>
    private readonly Dictionary<string, Blank> blanks = [];

    /// <exception cref="InvalidJobException">The parts of a set do not agree.</exception>
    public MatchedSets(Job job)
    {
        OfBlanks = job;
        foreach (var part in job.Parts)
        {
            if (part.Match.Length > 0)
            {
                OfBlanks = Join(job);
                return;
            }
        }
    }

    /// <summary>The job with a blank in place of each set.</summary>
    public Job OfBlanks { get; }

    public bool IsEmpty => blanks.Count == 0;

    public Blank? BlankOf(string part) => blanks.GetValueOrDefault(part);

    /// <summary>A layout of blanks, with each cut into its parts.</summary>
    public Layout Open(Layout layout)
    {
        if (IsEmpty)
        {
            return layout;
        }

        var placed = layout
            .Placements.Where(some => blanks.ContainsKey(some.Part))
            .ToDictionary(blank => (blank.X, blank.Y));
        var opened = layout with
        {
            Placements = [.. layout.Placements.SelectMany(some => BlankOf(some.Part)?.PartsOn(some) ?? [some])],
        };
        return opened with { Pieces = Cut(layout.Pieces, layout.FirstCut == FirstCut.Vertical) };

        List<Piece> Cut(IReadOnlyList<Piece> pieces, bool alongX) =>
            [
                .. pieces.Select(piece =>
                    piece.Pieces.Count == 0 && placed.TryGetValue((piece.X, piece.Y), out var blank)
                        ? blanks[blank.Part].Cut(piece, blank, !alongX)
                        : piece with
                        {
                            Pieces = Cut(piece.Pieces, !alongX),
                        }
                ),
            ];
    }

    /// <summary>The layout with a blank wherever the first part of a set lies, and without its cut tree.</summary>
    public Layout Close(Layout layout) =>
        IsEmpty
            ? layout
            : layout with
            {
                Placements =
                [
                    .. layout
                        .Placements.Where(placed => (BlankOf(placed.Part)?.AsPart.Id ?? placed.Part) == placed.Part)
                        .Select(placed => BlankOf(placed.Part)?.Around(placed) ?? placed),
                ],
            };

    private static void Check(List<Part> members)
    {
        var first = members[0];
        foreach (var part in members)
        {
            var both =
                $"The matched set '{first.Match}' is cut from one blank, but its parts '{first.Id}' and '{part.Id}'";
            Require(part.Material == first.Material, $"{both} are of different materials.");
            Require(
                part.Demand == first.Demand,
                $"{both} have the quantities {first.Demand} and {part.Demand}. A quantity is the number of sets, so "
                    + "give a part that comes twice in a set two rows."
            );
        }
    }

    private Job Join(Job job)
    {
        var sets = job
            .Parts.Where(part => part.Match.Length > 0)
            .GroupBy(part => part.Match, StringComparer.OrdinalIgnoreCase);
        foreach (var members in sets.Select(set => set.ToList()).Where(members => members.Count > 1))
        {
            Check(members);
            var blank = new Blank(members, job);
            Require(
                blank.AsPart is { Length: <= Limits.Size, Width: <= Limits.Size, Value: <= Limits.Worth },
                $"The matched set '{members[0].Match}' is over the limit of a size or a value."
            );
            members.ForEach(part => blanks[part.Id] = blank);
        }

        var parts = job.Parts.Select(part => BlankOf(part.Id)?.AsPart ?? part with { Match = "" });
        return job with { Parts = [.. parts.DistinctBy(part => part.Id)] };
    }
}
