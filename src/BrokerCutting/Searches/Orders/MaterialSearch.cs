using BrokerCutting.Searches.Stages;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// One peer's work on one material of an order: its bound, and the methods that take turns on its plan.
/// </summary>
internal sealed class MaterialSearch
{
    private readonly Workbench bench;
    private readonly RepackSheets repack;
    private readonly List<Account> methods;
    private SetBound? setBound;

    public MaterialSearch(Workbench bench)
    {
        this.bench = bench;
        repack = new RepackSheets(bench);
        List<IImprovement> all =
        [
            repack,
            .. bench.Task.HasRolls ? ForRolls(bench) : [new Rebuild(bench), new DropOneSheet(bench)],
            new ProgramOnSome(bench),
            new DiveOnAll(bench),
            new SearchPool(bench),
        ];
        if (StackedLayouts.Suits(bench.Task))
        {
            all.Add(new RestackSheets(bench));
        }

        methods = [.. all.Select(method => new Account(method))];
    }

    /// <summary>The cost of the best plan, or a huge one while that is incomplete.</summary>
    public long Cost => bench.Cost;

    public bool IsProved => bench.IsProved;

    /// <summary>Whether <see cref="Prove"/> has a method for this material.</summary>
    public bool MayBeProved =>
        !IsProved && !bench.Task.HasRolls && (SmallOrder.Suits(bench.Task) || SetBound.Suits(bench));

    /// <summary>One step toward a proof. Returns whether a further one could help.</summary>
    public bool Prove()
    {
        if (SmallOrder.Suits(bench.Task))
        {
            SmallOrder.Settle(bench);
            return false;
        }

        setBound ??= new SetBound(bench);
        return setBound.Round();
    }

    /// <summary>Solves the material's linear program for a bound, and dives from it for a plan.</summary>
    public long FindBound(long known, Action<long> tighten, Random random)
    {
        known = (bench.Task.IsDeep || bench.Task.HasRolls) && Cost > known ? ScaleBound.Of(bench.Task, known) : known;

        // Beyond two stages, the program's bound ignores demand, and so is of no use on few copies.
        if (Cost <= known || !CoverProgram.Suits(bench.Task) || bench.Task is { IsDeep: true, HasManyCopies: false })
        {
            return known;
        }

        var generation = new LayoutGeneration(bench.Task, bench.Current.Layouts.Keys, bench.Workspace);
        var end = bench.Workspace.Work + Programs.BoundWork;
        var bound = generation.FindBound(known, enough: Cost, () =>
            bench.Workspace.Work >= end || bench.TimeUsed > Programs.TimeForBounds
        );
        tighten(bound);
        bench.Loss = generation.Losses();
        bench.Remember(generation.Program.Layouts);
        if (Cost > bound)
        {
            bench.Consider(generation.Dive(Cost, Programs.RoundsAfterBound, random));
            bench.Remember(generation.Program.Layouts);
        }

        return bound;
    }

    /// <summary>One step of the quickest method.</summary>
    public void Warm(long bound, Random random) => Run(methods[0], () => repack.Warm(bound, random));

    /// <summary>One step of the method that has had the least work. Returns whether the plan gained by it.</summary>
    public bool Improve(long bound, Random random)
    {
        // Beyond two stages the favoured methods start alone, since one step of another may take long.
        var handicap = bench.Task.IsDeep ? Chains.Handicap : 0;
        var next = methods.MinBy(account => account.Spent + (handicap / account.Method.Weight))!;
        return Run(next, () => next.Method.Try(bound, random));
    }

    /// <summary>It leaves plans with rolls as they are: those have one layout, and no last sheet to empty.</summary>
    public void Tidy(Preference prefer, Func<bool> isLate, Random random)
    {
        if (bench.Task.HasRolls)
        {
            return;
        }

        if (prefer != Preference.Cuts)
        {
            Tidier.Tidy(bench, prefer, isLate, random);
        }

        new CutSaver(bench, prefer, random).Run(isLate);
    }

    private static IEnumerable<IImprovement> ForRolls(Workbench bench) =>
        bench
            .Task.Frames.Where(frame => frame.IsRoll)
            .Select(frame => frame.IsLengthwise)
            .Distinct()
            .Select(isLengthwise => new ShortenRoll(bench, isLengthwise));

    private bool Run(Account account, Func<PlanDraft?> step)
    {
        var before = bench.Current;
        var start = bench.Workspace.Work;
        bench.Consider(step());
        var charge = CoverProgram.Suits(bench.Task) ? Chains.StepCharge : Chains.StepChargeWithoutProgram;
        account.Spent += (bench.Workspace.Work - start + charge) / (double)Math.Max(1, account.Method.Weight);
        return bench.Current.Cost < before.Cost || bench.Current.UncutArea < before.UncutArea;
    }

    private sealed class Account(IImprovement method)
    {
        public IImprovement Method => method;

        public double Spent { get; set; }
    }
}
