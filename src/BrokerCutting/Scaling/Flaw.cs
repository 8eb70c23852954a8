namespace BrokerCutting.Scaling;

/// <summary>A range of steps along one side of a frame, from its start to just before its end.</summary>
internal readonly record struct Extent(long Start, long End)
{
    public long Size => End - Start;

    public bool Meets(Extent other) => End > other.Start && Start < other.End;
}

/// <summary>
/// A defect in a frame's steps. Every piece includes the kerf at its far end, which may run over a defect, so a flaw
/// starts one kerf late. It may even start after its end, and then only meets the pieces that reach right over it.
/// </summary>
/// <param name="Length">Where it lies along the strips.</param>
/// <param name="Width">Where it lies across them.</param>
internal readonly record struct Flaw(Extent Length, Extent Width)
{
    /// <summary>Where it lies in the direction in which the pieces of some depth follow each other.</summary>
    public Extent Along(int depth) => (depth & 1) == 1 ? Width : Length;

    public Extent Across(int depth) => (depth & 1) == 1 ? Length : Width;

    /// <summary>The area within a frame that some flaws cover together.</summary>
    public static long AreaOf(Flaw[] flaws, long length, long width)
    {
        var edges = flaws
            .SelectMany(flaw => (long[])[flaw.Length.Start, flaw.Length.End])
            .Select(edge => Math.Clamp(edge, 0, length))
            .Order()
            .ToList();
        var lowestFirst = flaws.OrderBy(flaw => flaw.Width.Start).ToList();
        long area = 0;
        foreach (var (start, end) in edges.Zip(edges.Skip(1)))
        {
            long covered = 0;
            foreach (var flaw in lowestFirst.Where(flaw => flaw.Length.Start <= start && end <= flaw.Length.End))
            {
                var top = Math.Min(flaw.Width.End, width);
                area += (end - start) * Math.Max(0, top - Math.Max(covered, flaw.Width.Start));
                covered = flaw.Width.Size > 0 ? Math.Max(covered, top) : covered;
            }
        }

        return area;
    }
}
