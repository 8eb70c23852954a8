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
    public void Impose(TallyLimit[] limits)
    {
        if (Program.Columns.Strips.Count > ExactTuning.Programs.MostStrips || Program.Rows.IsFull)
        {
            var uses = Program.Solution.Uses;
            Program = new StripProgram(task, workspace.NewProgram());
            Inherit(uses.Select(use => use.Strip));
        }

        Program.Rows.Impose(limits);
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
            Program.Solve();
            if (Pricer.Price(Program) is not { } gainers)
            {
                return null;
            }

            bound = Math.Min(bound, Program.Relaxation.Floor(Pricer.Bound));
            tighten?.Invoke(bound);
            WasCutShort = round == rounds && bound > floor;
            if (bound <= floor || WasCutShort)
            {
                return bound;
            }

            if (AddSteepest(gainers) == 0)
            {
                return bound;
            }

            if (round > ExactTuning.Pricing.RoundsWithoutCompanions)
            {
                Inherit(Pricer.Companions(Program, gainers[0]));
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
        var uses = new List<Use>(Program.Solution.Uses);
        uses.Sort((a, b) => b.Times.CompareTo(a.Times));
        foreach (var (strip, times) in uses)
        {
            var copies = Math.Max(1, Math.Round(times));
            for (var copy = 0; copy < copies; copy++)
            {
                var leader = strip.Runs[0];
                if (strip.Width > task.Frame.Width - layout.TotalWidth || demand[leader.Part] <= 0)
                {
                    break;
                }

                filler.Place(layout, strip.Runs, strip.Width, demand);
            }
        }

        Greedy.FillRest(layout, demand);
        return layout;
    }

    /// <summary>Brings the first few gainers into play. Returns how many were not in play already.</summary>
    private int AddSteepest(List<Strip> gainers)
    {
        Program.Columns.Rest();
        var added = 0;
        foreach (var strip in gainers)
        {
            if (Program.Add(strip))
            {
                added++;
            }

            if (added == ExactTuning.Pricing.StripsPerRound)
            {
                break;
            }
        }

        return added;
    }
}
