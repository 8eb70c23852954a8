using BrokerCutting.Searches.Seam;
using BrokerCutting.Searches.Strips;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Hosting;

/// <summary>
/// What all procedures of one peer's search share. Sharing the large tables is what caps its memory.
/// </summary>
internal sealed class Workspace
{
    private readonly Action poll;
    private readonly LinearProgramFactory? programs;

    public Workspace(Action poll, LinearProgramFactory? programs = null)
    {
        this.poll = poll;
        this.programs = programs;
        Sweep = new Sweep(Poll);
        Bounds = new BoundTable(Poll);
        Stacks = new StackTable(Poll);
    }

    public Sweep Sweep { get; }

    public BoundTable Bounds { get; }

    public StackTable Stacks { get; }

    /// <summary>
    /// The number of polls, each a few microseconds apart. Budgets count this and not time, so that one peer's run can
    /// be repeated.
    /// </summary>
    public long Work { get; private set; }

    public void Poll()
    {
        Work++;
        poll();
    }

    /// <summary>A seed that follows from the node and the work so far, so that a run can be repeated.</summary>
    public int SeedFor(Node node) =>
        node.Data.Aggregate((int)(Work + node.Priority), (hash, number) => (31 * hash) + number);

    public ILinearProgram NewProgram() => programs is null ? new Simplex(Poll) : programs(Poll);
}
