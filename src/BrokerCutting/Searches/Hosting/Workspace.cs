using BrokerCutting.Searches.Strips;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Hosting;

/// <summary>
/// What all procedures of one peer's search share. Sharing the two large tables is what caps its memory.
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
    }

    public Sweep Sweep { get; }

    public BoundTable Bounds { get; }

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

    public ILinearProgram NewProgram() => programs is null ? new Simplex(Poll) : programs(Poll);
}
