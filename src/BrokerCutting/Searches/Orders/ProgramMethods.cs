using BrokerCutting.Scaling;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Frees some sheets, dives for a plan that costs no more, and searches the layouts met for a cheaper one.
/// </summary>
internal sealed class ProgramOnSome(Workbench bench) : IImprovement
{
    public int Weight => bench.Current.Sheets > Absorbing.MostSheets ? Chains.Favour : 1;

    public PlanDraft? Try(long bound, Random random)
    {
        // The program's time depends on the part types, so many sheets with few layouts cost it little.
        var most = Math.Max(Programs.SheetsFreed.End.Value, (int)(bench.Current.Sheets * Programs.ShareFreed));
        var sheets = random.Next(Programs.SheetsFreed.Start.Value, most);
        return bench.Rework(sheets, random, (freed, cost) => Solve(freed, cost, random));
    }

    private PlanDraft? Solve(OrderTask freed, long cost, Random random)
    {
        if (!CoverProgram.Suits(freed))
        {
            return null;
        }

        var generation = LayoutGeneration.Seeded(freed, bench);
        var dived = generation.Dive(cost, Programs.RoundsBeforeDive, random);
        var met = generation.Program.Layouts;
        bench.Remember(met);
        var cutoff = dived is { Rest.IsDone: true } ? Math.Min(cost, dived.Cost) : cost;
        return PoolProgram.Search(freed, met, cutoff, Programs.NodesOnSome, bench.Workspace, random) ?? dived;
    }
}

/// <summary>Dives on the program of the whole material.</summary>
internal sealed class DiveOnAll(Workbench bench) : IImprovement
{
    public PlanDraft? Try(long bound, Random random)
    {
        if (!CoverProgram.Suits(bench.Task))
        {
            return null;
        }

        var generation = LayoutGeneration.Seeded(bench.Task, bench);
        if (bench.Loss is null)
        {
            generation.Converge(Programs.RoundsBeforeDive);
            bench.Loss = generation.Losses();
        }

        var dived = generation.Dive(bench.Cost, Programs.RoundsBeforeDive, random);
        bench.Remember(generation.Program.Layouts);
        return dived;
    }
}

/// <summary>Searches all the layouts met as an integer program.</summary>
internal sealed class SearchPool(Workbench bench) : IImprovement
{
    public PlanDraft? Try(long bound, Random random)
    {
        var layouts = bench.Pool.Concat(bench.Current.Layouts.Keys);
        return CoverProgram.Suits(bench.Task)
            ? PoolProgram.Search(bench.Task, layouts, bench.Cost, Programs.NodesOnPool, bench.Workspace, random)
            : null;
    }
}
