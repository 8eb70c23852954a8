namespace BrokerCutting;

/// <summary>
/// The rectangle that a set of matched parts is cut from. For the searches and the stages it is one part.
/// </summary>
internal sealed class Blank
{
    private readonly decimal kerf;

    /// <summary>Whether its parts follow each other along their length.</summary>
    private readonly bool isLengthwise;

    public Blank(List<Part> members, Job job)
    {
        Members = members;
        kerf = job.Kerf;
        var first = members[0];
        isLengthwise =
            members.TrueForAll(part => part.Width == first.Width)
            || members.Exists(part => part.Length != first.Length);

        // If the waste beside a narrower part would be too narrow, the blank is so wide that every part has enough.
        var widest = members.Max(part => part.Width);
        var leastGap = job.MinWaste > 0 ? job.MinWaste + kerf : 0;
        var width = members.Exists(part => part.Width < widest && widest - part.Width < leastGap)
            ? widest + leastGap
            : widest;
        var run = members.Sum(part => (isLengthwise ? part.Length : part.Width) + kerf) - kerf;
        AsPart = new Part(first.Id, isLengthwise ? run : first.Length, isLengthwise ? width : run)
        {
            Demand = first.Demand,
            Value = members.Sum(part => part.Value),
            CanRotate = members.TrueForAll(part => part.CanRotate),
            Material = first.Material,
        };
    }

    public List<Part> Members { get; }

    /// <summary>It has the id of its first part.</summary>
    public Part AsPart { get; }

    /// <summary>The blank that starts with this placement of its first part.</summary>
    public Placement Around(Placement first) =>
        first with
        {
            Length = first.Rotated ? AsPart.Width : AsPart.Length,
            Width = first.Rotated ? AsPart.Length : AsPart.Width,
        };

    /// <summary>Where the parts lie on a placed blank.</summary>
    public List<Placement> PartsOn(Placement blank)
    {
        var (_, x, y, _, _, isTurned) = blank;
        var placements = new List<Placement>();
        foreach (var part in Members)
        {
            var (length, width) = isTurned ? (part.Width, part.Length) : (part.Length, part.Width);
            placements.Add(new Placement(part.Id, x.Plain(), y.Plain(), length.Plain(), width.Plain(), isTurned));
            (x, y) = RunsAlongX(blank) ? (x + length + kerf, y) : (x, y + width + kerf);
        }

        return placements;
    }

    /// <summary>The blank's piece, cut into its parts.</summary>
    /// <param name="piece">The piece.</param>
    /// <param name="blank">The blank that fills it.</param>
    /// <param name="alongX">The direction in which the next stage's pieces follow each other.</param>
    public Piece Cut(Piece piece, Placement blank, bool alongX)
    {
        var runsAlongX = RunsAlongX(blank);
        var slices = PartsOn(blank)
            .ConvertAll(placed =>
            {
                var part = new Piece(placed.X, placed.Y, placed.Length, placed.Width, []);
                return piece.Slice(runsAlongX, part.Start(runsAlongX), part.Size(runsAlongX)).CutInto([part]);
            });
        var cut = piece with { Pieces = slices };
        return runsAlongX == alongX ? cut : piece with { Pieces = [cut] };
    }

    private bool RunsAlongX(Placement blank) => isLengthwise != blank.Rotated;
}
