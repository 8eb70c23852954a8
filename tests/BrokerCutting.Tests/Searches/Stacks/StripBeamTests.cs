using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Searches.Stacks;
using BrokerCutting.Searches.Stages;

namespace BrokerCutting.Tests.Searches.Stacks;

public class StripBeamTests
{
    private readonly Workspace workspace = new(() => { });

    [Fact]
    public void Its_layouts_can_be_cut_come_best_first_and_are_nearly_always_what_brute_force_finds()
    {
        var optimal = 0;
        for (var seed = 0; seed < 300; seed++)
        {
            var job = Jobs.TinyInStages(seed, stages: 3);
            var problem = Problem.Of(job);
            var best = problem.Empty;
            for (var frame = 0; frame < problem.Materials[0].Frames.Length; frame++)
            {
                var sheet = SheetTask.Of(problem, 0, frame);
                if (StackTask.Of(sheet.Frame.Coarsen(), sheet.Values, sheet.Demand) is not { } task)
                {
                    continue;
                }

                var guide = new Guide(task, new long[sheet.Values.Length], workspace);
                var layouts = new StripBeam(task, [guide], [], workspace)
                {
                    Nodes = 8,
                    Widths = 8,
                    Work = 10_000,
                    Layouts = 3,
                }.Run(aim: 1);
                var worths = layouts.ConvertAll(layout => PartCounts.Of(layout).Worth(task.Worths));
                Assert.Equal(worths.OrderDescending(), worths);
                Assert.InRange(worths[0], 1, guide.Bound);
                best = layouts.Select(layout => Sound(problem, sheet, layout)).Append(best).MaxBy(plan => plan.Score);
            }

            // Worths have nine digits, and some of these values have seventeen.
            optimal += problem.Assess(best, best.Score).Total >= 0.999_999m * BruteForce.BestValue(job) ? 1 : 0;
        }

        Assert.InRange(optimal, 280, 300);
    }

    /// <summary>The larger sheets are on the coarse grid, and the parts of every other job may turn.</summary>
    [Theory]
    [InlineData(300)]
    [InlineData(20_011)]
    public void Restacking_keeps_to_the_demand_and_the_sheet_and_gains_on_its_first_run(int side)
    {
        var gains = 0;
        for (var seed = 0; seed < 6; seed++)
        {
            var job = Jobs.Weighted(seed, types: 25, side, mostDemand: 3);
            var parts = job.Parts.Select(part => part with { CanRotate = seed % 2 == 0 });
            var problem = Problem.Of(job with { Stages = 3, Kerf = 1, Parts = [.. parts] });
            var sheet = SheetTask.Of(problem, 0, 0);
            var restacking = Restacking.For(sheet, workspace);
            var random = new Random(seed);
            var first = Sound(problem, sheet, restacking.Run(start: null, known: 0, random).Layout);
            var best = first;
            for (var run = 0; run < 8; run++)
            {
                var plan = Sound(problem, sheet, restacking.Run(best.Layouts[0].Tree, best.Score, random).Layout);
                best = plan.Score > best.Score ? plan : best;
            }

            gains += best.Score > first.Score ? 1 : 0;
        }

        Assert.InRange(gains, 4, 6);
    }

    [Fact]
    public void A_beam_whose_work_is_spent_still_fills_the_sheet_at_a_fraction_of_the_cost()
    {
        var problem = Problem.Of(Jobs.Weighted(seed: 1, types: 150, side: 600, mostDemand: 1) with { Stages = 3 });
        var sheet = SheetTask.Of(problem, 0, 0);
        var task = StackTask.Of(sheet.Frame, sheet.Values, sheet.Demand);
        var guide = new Guide(task, new long[sheet.Values.Length], workspace);

        var (full, spent) = (Run(work: 10_000_000), Run(work: 0));

        Assert.InRange(spent.Value, 0.9 * full.Value, full.Value);
        Assert.InRange(spent.Work, 1, full.Work / 20);

        (double Value, long Work) Run(long work)
        {
            var before = workspace.Work;
            var layouts = new StripBeam(task, [guide], [], workspace)
            {
                Nodes = 16,
                Widths = 8,
                Work = work,
            }.Run(aim: 1);
            return (Sound(problem, sheet, layouts[0]).Score, workspace.Work - before);
        }
    }

    private static ScaledPlan Sound(Problem problem, SheetTask sheet, CutTree<Shape> layout)
    {
        var plan = sheet.ToPlan(PartCounts.Of(layout).Worth(sheet.Values), layout);
        Assert.Null(layout.Children.Length == 0 ? null : problem.Plans.FindFault(plan));
        return plan;
    }
}
