using BrokerCutting.Scaling;
using BrokerCutting.Searches.Strips;

namespace BrokerCutting.Searches.Beam;

/// <summary>
/// A beam node's compact form: material, frame, the number of barred strips, their hashes, and then each
/// strip placed as its number of runs and their shapes and counts. The residual demand follows from those.
/// </summary>
internal readonly ref struct BeamNode(ReadOnlySpan<int> data)
{
    private const int MaterialAt = 0;
    private const int FrameAt = 1;
    private const int BarredCountAt = 2;
    private const int Header = 3;
    private const int IntegersPerRun = 2;

    private readonly ReadOnlySpan<int> data = data;

    public int Material => data[MaterialAt];

    public int Frame => data[FrameAt];

    /// <summary>Hashes of the strips that this node and its descendants leave to an elder sibling.</summary>
    public ReadOnlySpan<int> Barred => data.Slice(Header, data[BarredCountAt]);

    public static int[] Root(int material, int frame) => [material, frame, 0];

    /// <summary>
    /// A hash that does not depend on the order of the runs, nor on the process. Nodes stored in a broker hold these
    /// hashes, so its arbitrary mixing constants must not change.
    /// </summary>
    public static int Hash(ReadOnlySpan<Run> strip)
    {
        ulong sum = 0;
        foreach (var run in strip)
        {
            var mixed = (((ulong)run.Shape.Number << 32) | (uint)run.Count) * 0x9E3779B97F4A7C15;
            sum += (mixed ^ (mixed >> 29)) * 0xBF58476D1CE4E5B9;
        }

        return (int)(sum >> 36);
    }

    /// <summary>Rebuilds the strips placed, and takes their parts from the demand.</summary>
    public void Restore(StripList layout, Frame frame, long[] values, int[] demand)
    {
        layout.Truncate(0);
        var rest = data[(Header + data[BarredCountAt])..];
        while (!rest.IsEmpty)
        {
            var end = StripSize(runs: rest[0]);
            for (var at = 1; at < end; at += IntegersPerRun)
            {
                var run = new Run(new Shape(rest[at]), rest[at + 1]);
                layout.Runs.Add(run);
                demand[run.Part] -= run.Count;
                if (run.Count < 1 || demand[run.Part] < 0)
                {
                    throw new InvalidDataException("A node cuts more parts than the job has.");
                }
            }

            layout.Close(frame, values);
            rest = rest[end..];
        }
    }

    /// <summary>The node with one more strip placed and more strips barred.</summary>
    public int[] Child(ReadOnlySpan<Run> strip, ReadOnlySpan<int> barred)
    {
        var child = new int[data.Length + barred.Length + StripSize(strip.Length)];
        data[..Header].CopyTo(child);
        child[BarredCountAt] += barred.Length;
        barred.CopyTo(child.AsSpan(Header));
        data[Header..].CopyTo(child.AsSpan(Header + barred.Length));
        var next = data.Length + barred.Length;
        child[next] = strip.Length;
        next++;
        foreach (var run in strip)
        {
            child[next] = run.Shape.Number;
            child[next + 1] = run.Count;
            next += IntegersPerRun;
        }

        return child;
    }

    private static int StripSize(int runs) => 1 + (IntegersPerRun * runs);
}
