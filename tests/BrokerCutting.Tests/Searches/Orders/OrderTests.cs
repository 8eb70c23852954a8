using BrokerCutting.Formats.Writing;
using BrokerCutting.Peers;
using BrokerCutting.Scaling;
using BrokerCutting.Searches;

namespace BrokerCutting.Tests.Searches.Orders;

public class OrderTests
{
    private static readonly SolveOptions Options = new() { Threads = 1, TimeLimit = Wait.Patience };
    private static readonly Material Oak = new("Oak", 18),
        Ash = new("Ash", 18);

    [Fact]
    public void Tiny_orders_cost_what_brute_force_finds_and_the_bound_never_exceeds_it()
    {
        int complete = 0;
        int proved = 0;
        for (var seed = 0; seed < 600; seed++)
        {
            var job = Jobs.TinyOrder(seed);
            var plan = Optimiser.Solve(job, Options);
            var least = BruteForce.LeastCost(job);

            Assert.Null(Verifier.FindFault(job, plan));
            Assert.Equal((seed, least), (seed, plan.Status == PlanStatus.Incomplete ? null : plan.Total));
            Assert.True(plan.Bound <= (least ?? plan.Total), $"Seed {seed}");
            complete += (least is null ? 0 : 1);
            proved += (plan.Status == PlanStatus.Optimal ? 1 : 0);
        }

        Assert.InRange(complete, 300, 560);
        Assert.InRange(proved, 0.95 * complete, complete);
    }

    [Fact]
    public void The_bound_is_valid_for_any_prices()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var job = Jobs.TinyOrder(seed);
            var random = new Random(seed);
            if (BruteForce.LeastCost(job) is { } least && Problem.Of(job) is OrderProblem problem)
            {
                var task = OrderTask.Of(problem, 0);
                var prices = job.Parts.Select(_ => (long)random.Next(100)).ToArray();
                long Ceiling(int frame) =>
                    (long)
                        BruteForce.BestValue(
                            job with
                            {
                                Parts = [.. job.Parts.Select((part, index) => part with { Value = prices[index] })],
                                Stock = [job.Stock[task.Frames[frame].Stock]],
                            }
                        );

                Assert.InRange(
                    CoverBound.Of(task, prices, Ceiling) * job.Stock.Max(sheet => sheet.Cost),
                    0,
                    least * problem.Tariffs[0].Rates.Max()
                );
            }
        }
    }

    [Fact]
    public void When_both_are_proved_allowing_rotation_never_costs_more()
    {
        var cheaper = 0;
        for (var seed = 0; seed < 200; seed++)
        {
            var job = Jobs.TinyOrder(seed);
            Plan Solve(bool turning) =>
                Optimiser.Solve(
                    job with
                    {
                        Parts = [.. job.Parts.Select(part => part with { CanRotate = turning })],
                    },
                    Options
                );
            if (
                (Solve(false), Solve(true)) is
                ({ Status: PlanStatus.Optimal } locked, { Status: PlanStatus.Optimal } free)
            )
            {
                Assert.InRange(free.Total, 0, locked.Total);
                cheaper += free.Total < locked.Total ? 1 : 0;
            }
        }

        Assert.InRange(cheaper, 5, 200);
    }

    [Fact]
    public void Parts_go_only_on_stock_of_their_material_and_thickness()
    {
        Part[] parts =
        [
            new("a", 10, 10) { Material = Oak },
            new("b", 10, 10) { Material = Oak with { Thickness = 12 } },
            new("c", 10, 10) { Material = new("ASH", 18) },
        ];
        Sheet[] stock =
        [
            new("oak", 99, 99) { Material = Oak, Cost = 5 },
            new("thin", 99, 99) { Material = Oak with { Thickness = 12 }, Cost = 3 },
            new("ash", 99, 99) { Material = Ash, Cost = 1 },
        ];

        Assert.Equal(
            [("oak", "a"), ("thin", "b"), ("ash", "c")],
            Order(parts, stock).Layouts.Select(layout => (layout.Stock, layout.Placements.Single().Part))
        );
    }

    [Fact]
    public void A_scarce_sheet_that_two_materials_could_use_is_refused() =>
        Assert.Contains(
            "Give the stock its material",
            Assert
                .Throws<InvalidJobException>(() =>
                    Order(
                        [new("a", 1, 1) { Material = Oak }, new("b", 1, 1) { Material = Ash }],
                        [new("s", 9, 9) { Quantity = 1 }]
                    )
                )
                .Message
        );

    [Fact]
    public void A_free_offcut_is_used_before_a_new_sheet() =>
        Assert.Equal(
            "offcut",
            Order(
                [new("a", 80, 50)],
                [new("new", 244, 122) { Cost = 40 }, new("offcut", 90, 60) { Cost = 0, Quantity = 1 }]
            )
                .Layouts.Single()
                .Stock
        );

    [Fact]
    public void When_stock_runs_short_as_much_is_cut_as_can_be()
    {
        var plan = Order(
            [new("small", 30, 100) { Demand = 2 }, new("large", 50, 100) { Demand = 5 }],
            [new("s", 100, 100) { Quantity = 2 }]
        );

        Assert.Equal(PlanStatus.Incomplete, plan.Status);
        Assert.Equal(
            (2, 2),
            (plan.Layouts.Single().Count, plan.Layouts[0].Placements.Count(placed => placed.Part == "large"))
        );
    }

    [Fact]
    public void Among_equally_cheap_plans_one_with_a_single_layout_is_found()
    {
        // Widest first would need three layouts for these ten sheets.
        var plan = Order(
            [new("a", 100, 50) { Demand = 10 }, new("b", 100, 25) { Demand = 10 }, new("c", 50, 25) { Demand = 20 }],
            [new("s", 100, 100) { Cost = 1 }]
        );

        Assert.Equal((10, 10), (plan.Total, plan.Layouts.Single().Count));
    }

    [Fact]
    public void The_waste_of_the_last_sheet_is_one_large_offcut()
    {
        var job = new Job([new("a", 30, 20) { Demand = 3 }, new("b", 70, 15) { Demand = 3 }], [new("s", 100, 100)])
        {
            Goal = Goal.Order,
            FirstCut = FirstCut.Horizontal,
        };

        Assert.Contains(
            new Area(0, 60, 100, 40),
            new Report(job, Optimiser.Solve(job, Options)).Sawings.Single().Offcuts.Select(leftover => leftover.Usable)
        );
    }

    [Fact]
    public void Plans_that_are_better_in_different_materials_merge()
    {
        var problem = Problem.Of(
            new Job(
                [new("a", 5, 10) { Demand = 2, Material = Oak }, new("b", 5, 10) { Demand = 2, Material = Ash }],
                [new("s", 10, 10)]
            )
            {
                Goal = Goal.Order,
            }
        );
        ScaledPlan With(params int[] perSheet)
        {
            ScaledLayout[] patterns =
            [
                .. perSheet.Select(
                    (copies, group) =>
                        new ScaledLayout(group, 0, 2 / copies, new CutTree<Shape>([new([new(new Shape(0), copies)])]))
                ),
            ];
            return new ScaledPlan(problem.Score(patterns), patterns);
        }

        Assert.Equal((-3, -2), (With(1, 2).Score, problem.Merge(With(1, 2), With(2, 1)).Score));
    }

    [Fact]
    public void An_order_ends_under_simulated_faults_with_a_full_plan_and_a_true_bound()
    {
        for (var seed = 0; seed < 6; seed++)
        {
            var job = Jobs.Kitchen(seed, 60);
            var ledger = FaultSchedule.Run(seed, job, FaultSchedule.Options, Search.Create).Ledger;
            var undisturbed = Optimiser.Solve(job, Options);

            Assert.Equal((EndReason.Finished, undisturbed.Total), (ledger.End.Reason, ledger.ToPlan().Total));
            Assert.InRange(ledger.ToPlan().Bound, 1, undisturbed.Total);
        }
    }

    private static Plan Order(Part[] parts, Sheet[] stock) =>
        Optimiser.Solve(new Job(parts, stock) { Goal = Goal.Order }, Options);
}
