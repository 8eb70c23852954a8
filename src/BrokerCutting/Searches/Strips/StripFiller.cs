using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Strips;

/// <summary>What BFP divides a strip's value by to rank it.</summary>
internal enum StripRanking
{
    /// <summary>Its width.</summary>
    PerWidth,

    /// <summary>Its number of parts: the paper's "profit to usage" ratio.</summary>
    PerPart,
}

/// <summary>
/// The basic filling procedure (BFP, section III.B): stacks the generated strips, best first, and repairs them.
/// </summary>
internal sealed class StripFiller(Frame frame, long[] values, GreedyFiller greedy, StripRanking ranking, Action poll)
{
    private double[] keys = [];
    private int[] order = [];

    /// <summary>Orders the strips for the calls to <see cref="Fill"/> that follow.</summary>
    public void Rank(StripList strips)
    {
        if (order.Length < strips.Count)
        {
            keys = new double[2 * strips.Count];
            order = new int[2 * strips.Count];
        }

        for (var strip = 0; strip < strips.Count; strip++)
        {
            var usage = ranking == StripRanking.PerWidth ? strips.Width(strip) : Pieces(strips[strip]);
            keys[strip] = -(double)strips.Value(strip) / usage;
            order[strip] = strip;
        }

        Array.Sort(keys, order, 0, strips.Count);
    }

    /// <summary>Fills the width that the layout leaves, and takes the parts from the demand.</summary>
    public void Fill(StripList layout, StripList strips, int[] demand)
    {
        foreach (var strip in order.AsSpan(0, strips.Count))
        {
            // A strip whose widest part has run out would be another strip once repaired.
            while (strips.Width(strip) <= frame.Width - layout.TotalWidth && demand[strips[strip][0].Part] > 0)
            {
                Place(layout, strips[strip], strips.Width(strip), demand);
            }
        }

        greedy.FillRest(layout, demand);
    }

    /// <summary>
    /// Places a strip without its surplus parts, and fills the hole that they leave by BLGP (figure 3).
    /// </summary>
    public void Place(StripList layout, ReadOnlySpan<Run> strip, int width, int[] demand)
    {
        var room = frame.Length;
        var whole = true;
        foreach (var run in strip)
        {
            var copies = Math.Min(run.Count, demand[run.Part]);
            whole &= copies == run.Count;
            if (copies > 0)
            {
                layout.Runs.Add(run with { Count = copies });
                demand[run.Part] -= copies;
                room -= copies * frame.Shapes.Length(run.Shape);
            }
        }

        if (whole)
        {
            layout.Close(frame, values);
            return;
        }

        greedy.FinishStrip(layout, room, width, demand);
        if (layout.Count % GreedyFiller.StripsPerPoll == 0)
        {
            poll();
        }
    }

    private static int Pieces(ReadOnlySpan<Run> strip)
    {
        var pieces = 0;
        foreach (var run in strip)
        {
            pieces += run.Count;
        }

        return pieces;
    }
}
