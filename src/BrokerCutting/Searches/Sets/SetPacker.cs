using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Sets;

/// <summary>
/// Says exactly whether a small set of one material's parts fits a sheet, with either first cut, and how.
/// </summary>
internal sealed class SetPacker
{
    /// <summary>A set may have so many different parts.</summary>
    public const int MostTypes = 12;

    /// <summary>The splits of all subsets of so many different parts. Parts that repeat make for fewer.</summary>
    private static readonly double MostSplits = Math.Pow(3, MostTypes);

    private readonly Frame[] frames;
    private readonly SetTable[] tables;
    private readonly ILookup<int, int> framesOfSheets;

    public SetPacker(Frame[] frames, Action poll)
    {
        this.frames = frames;
        var byDirection = frames
            .GroupBy(frame => frame.Shapes)
            .ToDictionary(alike => alike.Key, alike => new SetTable([.. alike], poll));
        tables = Array.ConvertAll(frames, frame => byDirection[frame.Shapes]);
        framesOfSheets = Enumerable.Range(0, frames.Length).ToLookup(frame => frames[frame].Stock);
    }

    /// <summary>Whether all subsets of so many copies of each part can be packed within a second or so.</summary>
    public static bool IsSmall(int[] demand)
    {
        double splits = 1;
        long parts = 0;
        foreach (var copies in demand)
        {
            splits *= (copies + 1.0) * (copies + 2.0) / 2;
            parts += copies;
        }

        return splits <= MostSplits && parts <= Subsets.MostParts;
    }

    /// <summary>The index of a frame of the sheet that can be cut into these parts, or null.</summary>
    /// <param name="set">The parts, with copies next to each other.</param>
    /// <param name="stock">The sheet's index in the job.</param>
    public int? FindFrame(ReadOnlySpan<int> set, int stock)
    {
        foreach (var frame in framesOfSheets[stock])
        {
            if (tables[frame].Fits(set, frames[frame]))
            {
                return frame;
            }

            // With stages to spare, the direction of the first makes no difference.
            if (frames[frame].Stages >= set.Length)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>The layout of a set on the frame that was found for it.</summary>
    public CutTree<Shape> Pack(ReadOnlySpan<int> set, int frame) => tables[frame].Pack(set, frames[frame]);
}
