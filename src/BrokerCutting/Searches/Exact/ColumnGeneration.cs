using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Strips;

namespace BrokerCutting.Searches.Exact;

/// <summary>
/// Solves the relaxation of <see cref="StripProgram"/> over all strips, by adding those that <see cref="Pricer"/> finds
/// to gain.
/// </summary>
internal sealed class ColumnGeneration(SheetTask task, Workspace workspace)
{
    private const int StripsPerRound = 10;
    private const int MostStrips = 10_000;

    /// <summary>Companions cost many passes, so they wait until a program proves slow to converge.</summary>
    private const int RoundsWithoutCompanions = 4;

    public SheetTask Task => task;

    /// <summary>It is kept from node to node, for its columns and its basis.</summary>
    public StripProgram Program { get; private set; } = new(task, workspace.NewProgram());

    public Pricer Pricer { get; } = new(task, workspace.Sweep, workspace.Poll);

    /// <summary>Whether the last run used up its rounds.</summary>
    public bool WasCutShort { get; private set; }

    private GreedyFiller Greedy => field ??= new(task, workspace.Poll);

    public void Inherit(IEnumerable<Strip> strips)
    {
        foreach (var strip in strips)
        {
            Program.Add(strip);
        }
    }

    /// <summary>
    /// Moves to another node, and starts afresh from the last solution if the program has grown large.
    /// </summary>
    public void Impose(TreeNode node)
    {
        if (Program.Strips.Count > MostStrips || Program.IsFull)
        {
            var support = Program.Support;
            Program = new StripProgram(task, workspace.NewProgram());
            Inherit(support.Select(use => use.Strip));
        }

        Program.Impose(node);
    }

    /// <summary>
    /// Returns the lowest bound of any round, or null if the values or the sheet are too large for one. Every
    /// round's bound is valid, converged or not. It ends with the pricer and the program on the same multipliers.
    /// </summary>
    /// <param name="bound">A bound that is known.</param>
    /// <param name="floor">It stops once the bound is down to this.</param>
    /// <param name="rounds">It stops after so many rounds.</param>
    /// <param name="tighten">Hears each round's bound.</param>
    public long? Run(long bound, long floor, int rounds, Action<long>? tighten = null)
    {
        if (!Program.Relaxation.HasRoom)
        {
            return null;
        }

        for (var round = 1; ; round++)
        {
            do
            {
                Program.Relaxation.Solve();
            } while (Program.Relaxation.IsFeasible && Program.Separate());

            if (Pricer.Price(Program) is not { } gainers)
            {
                return null;
            }

            bound = Math.Min(bound, Program.Relaxation.Floor(Pricer.Bound));
            tighten?.Invoke(bound);
            WasCutShort = round == rounds && bound > floor;
            if (bound <= floor || WasCutShort || !Add(gainers, companions: round > RoundsWithoutCompanions))
            {
                return bound;
            }
        }
    }

    /// <summary>
    /// A layout from the fractional solution: its strips, the most used first, repaired and completed as by BFP.
    /// </summary>
    public StripList Round()
    {
        var layout = new StripList();
        var demand = (int[])task.Demand.Clone();
        var filler = new StripFiller(task.Frame, task.Values, Greedy, StripRanking.PerWidth, workspace.Poll);
        var uses = new List<Use>(Program.Support);
        uses.Sort((a, b) => b.Times.CompareTo(a.Times));
        foreach (var (strip, times) in uses)
        {
            for (
                var copy = 0;
                copy < Math.Max(1, Math.Round(times))
                    && strip.Width <= task.Frame.Width - layout.TotalWidth
                    && demand[strip.Runs[0].Part] > 0;
                copy++
            )
            {
                filler.Place(layout, strip.Runs, strip.Width, demand);
            }
        }

        Greedy.FillRest(layout, demand);
        return layout;
    }

    private bool Add(List<Strip> gainers, bool companions)
    {
        var added = 0;
        Program.RestColumns();
        for (var index = 0; index < gainers.Count && added < StripsPerRound; index++)
        {
            added += Program.Add(gainers[index]) ? 1 : 0;
        }

        if (added > 0 && companions)
        {
            Inherit(Pricer.Companions(Program, gainers[0]));
        }

        return added > 0;
    }
}
