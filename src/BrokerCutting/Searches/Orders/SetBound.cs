using BrokerCutting.Scaling;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Tools.Linear;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// The bound on an order in more than two stages. It solves the <see cref="CoverProgram"/> over all sets of parts that
/// the <see cref="SetSearch"/> cannot rule out. Every layout is such a set, so the prices of any round give a bound.
/// When the program is solved, it packs more parts of each set exactly, and goes on. Sets that are packed in full are
/// layouts, and join the pool.
/// </summary>
internal sealed class SetBound
{
    private readonly Workbench bench;
    private readonly OrderTask task;
    private readonly CoverProgram program;
    private readonly SetPacker packer;
    private readonly Dictionary<int, SetSearch> searches;

    /// <summary>Every plan's cost is a multiple of this.</summary>
    private readonly long costStep;

    private readonly List<Column> columns = [];
    private int exactParts = Proofs.FirstExactParts;
    private long nodes = Proofs.FirstNodes;
    private int shared;

    public SetBound(Workbench bench)
    {
        this.bench = bench;
        task = bench.Task;
        program = new CoverProgram(task, bench.Workspace);
        packer = new SetPacker(task.Frames, bench.Workspace.Poll);
        searches = task.SheetsInStock.ToDictionary(
            frame => frame.Stock,
            frame => new SetSearch(frame, task.Demand.Length, packer, bench.Workspace.Poll)
            {
                ExactParts = exactParts,
                IsMoot = () => bench.IsProved,
            }
        );
        costStep = Math.Max(
            1,
            (long)searches.Keys.Aggregate(0m, (common, stock) => Step.Common(task.Costs[stock], common))
        );
        foreach (var layout in bench.Current.Layouts.Keys)
        {
            Add(new Column(layout.Stock, Parts: []), layout.Counts);
        }
    }

    /// <summary>The columns that the last solution cuts.</summary>
    private IEnumerable<Column> Support => columns.Where((_, index) => program.Times(index) > IntegerSearch.Tolerance);

    /// <summary>On sheets with many parts the tests rule out little, and area alone is nearly tight.</summary>
    public static bool Suits(Workbench bench) =>
        bench.Task.IsDeep
        && bench.Current.Rest.IsDone
        && CoverProgram.Suits(bench.Task)
        && bench.Task.Demand.Sum() <= Proofs.MostPartsOnSheet * bench.Current.Sheets;

    /// <summary>One round of pricing. Returns false if no further round can raise the bound.</summary>
    public bool Round()
    {
        program.Relaxation.Solve();
        var cost = columns.Select((column, index) => program.Times(index) * task.Costs[column.Stock]).Sum();

        if (Aim(cost) is not { } aim)
        {
            return PackMore();
        }

        // If no set is worth so many times its hurdle, the bound is the aim. The higher the floor, the quicker that is
        // shown.
        var slack = cost / aim;
        var bound = bench.Bound;
        var prices = program.Prices();
        var before = columns.Count;
        var findings = searches.Keys.ToDictionary(
            stock => stock,
            stock => Price(stock, prices, (long)(slack * program.Hurdle(stock)))
        );
        bench.Prove(CoverBound.Of(task, prices, frame => findings[task.Frames[frame].Stock].Bound));
        Share();
        if (columns.Count > before)
        {
            return true;
        }

        if (findings.Values.All(finding => finding.IsComplete))
        {
            return bench.Bound > bound || PackMore();
        }

        nodes *= Proofs.NodeGrowth;
        return nodes <= Proofs.MostNodes;
    }

    /// <summary>
    /// What a round tries to prove: most of the way from the bound to the program's cost, and just past a cost that a
    /// plan can have, since the bound is rounded up to the next. Null if that gains nothing.
    /// </summary>
    private double? Aim(double cost)
    {
        var reach = double.Lerp(bench.Bound, cost, Proofs.Ambition);
        var below = costStep * Math.Floor(reach / costStep);
        return below < bench.Bound || below >= cost * (1 - Proofs.Tolerance)
            ? null
            : double.Lerp(below, Math.Min(cost, below + costStep), Proofs.Margin);
    }

    /// <summary>Adds the sets above the floor, and further ones that can be cut beside the best of them.</summary>
    private SetFindings Price(int stock, long[] prices, long floor)
    {
        int[] demand = [.. task.Demand];
        var findings = searches[stock].Run(prices, demand, floor, nodes);
        var sets = findings.Sets;
        for (var count = 0; sets.Count > 0 && count < Proofs.MostCompanions; count++)
        {
            foreach (var set in sets.TakeLast(Proofs.SetsKept))
            {
                Add(new Column(stock, set), PartCounts.Of(set));
            }

            Array.ForEach(sets[^1], part => demand[part] = 0);
            sets = searches[stock].Run(prices, demand, floor, Proofs.CompanionNodes).Sets;
        }

        return findings;
    }

    private void Add(Column column, Term[] counts)
    {
        columns.Add(column);
        program.AddSheet(column.Stock, counts);
    }

    /// <summary>Makes the test stricter until the solution fails it. Returns false if that never happens.</summary>
    private bool PackMore()
    {
        var support = Support.ToList();
        if (support.Count == 0 || support.Average(column => column.Parts.Length) > exactParts + Proofs.MostLooseParts)
        {
            return false;
        }

        nodes = Proofs.FirstNodes;
        while (support.TrueForAll(Passes))
        {
            if (exactParts == SetPacker.MostTypes || support.TrueForAll(column => column.Parts.Length <= exactParts))
            {
                return false;
            }

            exactParts++;
            foreach (var search in searches.Values)
            {
                search.ExactParts = exactParts;
            }
        }

        for (var index = 0; index < columns.Count; index++)
        {
            if (!Passes(columns[index]))
            {
                program.Bar(index);
                columns[index] = columns[index] with { Parts = [] };
            }
        }

        return true;
    }

    private bool Passes(Column column) =>
        column.Parts is [] || bench.IsProved || searches[column.Stock].Passes(column.Parts);

    /// <summary>Gives the pool the layouts among the new columns.</summary>
    private void Share()
    {
        var layouts = new List<CostedLayout>();
        foreach (var (stock, parts) in columns.Skip(shared))
        {
            if (
                parts.Length > 0
                && parts.Length <= exactParts
                && packer.FindFrame(parts, stock) is { } frame
                && CostedLayout.Of(task, frame, packer.Pack(parts, frame)) is { } layout
            )
            {
                layouts.Add(layout);
            }
        }

        shared = columns.Count;
        bench.Remember(layouts);
    }

    /// <summary>A sheet and its parts, largest first. None are listed if there is nothing left to test.</summary>
    private sealed record Column(int Stock, int[] Parts);
}
