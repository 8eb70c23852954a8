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

    private ListedProgram(SheetTask task, ISearchHost host, StripProgram program, long floor) =>
        (this.task, this.host, this.program, this.floor) = (task, host, program, floor);

    public long Cutoff => Math.Max(floor, host.Best.Score);

    /// <summary>
    /// Offers the best layouts worth over the floor. Returns whether it has seen all, within so many nodes.
    /// </summary>
    public static bool Search(
        SheetTask task,
        TreeNode node,
        List<Strip> strips,
        long floor,
        long nodes,
        ISearchHost host,
        Workspace workspace
    )
    {
        var program = new StripProgram(task, workspace.NewProgram());
        foreach (var strip in strips)
        {
            long most = task.Frame.Width / strip.Width;
            foreach (var run in strip.Runs)
            {
                most = Math.Min(most, task.Demand[run.Part] / run.Count);
            }

            if (program.Add(strip))
            {
                program.Relaxation.LimitColumn(program.Strips.Count - 1, new Interval(0, most));
            }
        }

        program.Impose(node);
        var listed = new ListedProgram(task, host, program, floor);
        return new IntegerSearch(program.Relaxation, listed, nodes).Run();
    }

    public bool Separate()
    {
        host.Poll();
        return program.Separate();
    }

    public (int Row, double Activity)? FindFractionalRow() =>
        program.FractionalStrips() is var (tally, count) ? (program.RowOf(tally), count) : null;

    public double Weight(int column) => program.Strips[column].Value;

    public void Accept(List<Term> counts)
    {
        var left = (int[])task.Demand.Clone();
        var strips = new List<Run[]>();
        long value = 0;
        foreach (var (column, count) in counts)
        {
            var strip = program.Strips[column];
            strips.AddRange(Enumerable.Repeat(strip.Runs, count));
            Array.ForEach(strip.Runs, run => left[run.Part] -= run.Count * count);
            value += strip.Value * count;
        }

        // Demand rows are added as needed, and there is a cap on them.
        if (Array.TrueForAll(left, copies => copies >= 0))
        {
            host.Offer(task.ToPlan(value, [.. strips]));
        }
    }
}
