using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Searches.Strips;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Exact;

/// <summary>A node's integer program over a fixed list of strips.</summary>
internal sealed class ListedProgram : IIntegerProblem
{
    private readonly SheetTask task;
    private readonly ISearchHost host;
    private readonly StripProgram program;
    private readonly long floor;

    public ListedProgram(SheetTask task, List<Strip> strips, long floor, ISearchHost host, Workspace workspace)
    {
        this.task = task;
        this.host = host;
        this.floor = floor;
        program = new StripProgram(task, workspace.NewProgram());
        foreach (var strip in strips)
        {
            if (program.Add(strip))
            {
                var column = program.Columns.Strips.Count - 1;
                program.Relaxation.LimitColumn(column, new Interval(Least: 0, MostTimes(strip)));
            }
        }
    }

    public long Cutoff => Math.Max(floor, host.Best.Score);

    /// <summary>
    /// Offers the best plans worth over the floor. Returns whether it has seen all, within so many nodes.
    /// </summary>
    public bool Search(TallyLimit[] limits, long nodes)
    {
        program.Rows.Impose(limits);
        return new IntegerSearch(program.Relaxation, this, nodes).Run();
    }

    public bool Separate()
    {
        host.Poll();
        return program.Separate();
    }

    public (int Row, double Activity)? FindFractionalRow() =>
        Branching.OnStrips(program) is var (tally, count) ? (program.Rows.RowOf(tally), count) : null;

    public double Weight(int column) => program.Columns.Strips[column].Value;

    public void Accept(List<Term> counts)
    {
        var left = (int[])task.Demand.Clone();
        var strips = new List<Run[]>();
        long value = 0;
        foreach (var (column, count) in counts)
        {
            var strip = program.Columns.Strips[column];
            strips.AddRange(Enumerable.Repeat(strip.Runs, count));
            strip.TakeFrom(left, count);
            value += strip.Value * count;
        }

        // Demand rows are added as needed, and there is a cap on them.
        if (Array.TrueForAll(left, copies => copies >= 0))
        {
            host.Offer(task.ToPlan(value, [.. strips]));
        }
    }

    private int MostTimes(Strip strip)
    {
        var most = task.Frame.Width / strip.Width;
        foreach (var run in strip.Runs)
        {
            most = Math.Min(most, task.Demand[run.Part] / run.Count);
        }

        return most;
    }
}
