using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// One peer's work on one material of an order: its bound, and the methods that take turns on its plan.
/// </summary>
internal sealed class MaterialSearch
{
    private readonly Workbench bench;
    private readonly CorrectValues correctValues;
    private readonly List<Account> methods;

    public MaterialSearch(Workbench bench)
    {
        this.bench = bench;
        correctValues = new CorrectValues(bench);
        IImprovement[] all =
        [
            correctValues,
            new Absorb(bench),
            new ProgramOnSome(bench),
            new DiveOnAll(bench),
            new SearchPool(bench),
        ];
        methods = [.. all.Select(method => new Account(method))];
    }

    /// <summary>The cost of the best plan, or a huge one while that is incomplete.</summary>
    public long Cost => bench.Cost;

    /// <summary>Solves the material's linear program for a bound, and dives from it for a plan.</summary>
    public long FindBound(long known, Action<long> tighten, Random random)
    {
        if (Cost <= known || !LayoutProgram.Suits(bench.Task))
        {
            return known;
        }

        var generation = new LayoutGeneration(bench.Task, bench.Current.Layouts.Keys, bench.Workspace);
        var bound = generation.FindBound(known, enough: Cost, Programs.BoundWork);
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
    public void Warm(long bound, Random random) => Run(methods[0], () => correctValues.Warm(bound, random));

    /// <summary>One step of the method that has had the least work. Returns whether the plan gained by it.</summary>
    public bool Improve(long bound, Random random)
    {
        var next = methods.MinBy(account => account.Spent)!;
        return Run(next, () => next.Method.Try(bound, random));
    }

    public void Tidy(Random random) => Tidier.Tidy(bench, random);

    private bool Run(Account account, Func<PlanDraft?> step)
    {
        var before = bench.Current;
        var start = bench.Workspace.Work;
        bench.Consider(step());
        var charge = LayoutProgram.Suits(bench.Task) ? Chains.StepCharge : Chains.StepChargeWithoutProgram;
        account.Spent += (bench.Workspace.Work - start + charge) * (account.Method.IsFavoured ? 1 : Chains.Favour);
        return bench.Current.Cost < before.Cost || bench.Current.UncutArea < before.UncutArea;
    }

    private sealed class Account(IImprovement method)
    {
        public IImprovement Method => method;

        public long Spent { get; set; }
    }
}
