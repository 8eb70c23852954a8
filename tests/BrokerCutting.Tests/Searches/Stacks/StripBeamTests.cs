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

    private static ScaledPlan Sound(Problem problem, SheetTask sheet, CutTree<Shape> layout)
    {
        var plan = sheet.ToPlan(PartCounts.Of(layout).Worth(sheet.Values), layout);
        Assert.Null(layout.Children.Length == 0 ? null : problem.Plans.FindFault(plan));
        return plan;
    }
}
