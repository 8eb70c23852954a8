using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Orders;
using BrokerCutting.Searches.Rebuilding;

namespace BrokerCutting.Tests.Searches.Rebuilding;

public class RebuildingTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(Job.AnyStages)]
    public void A_tree_that_is_changed_at_random_keeps_to_its_sheet_and_counts_its_cuts_right(int stages)
    {
        var sheet = new Sheet("s", 60, 60) { Trim = new Trim(stages % 2) };
        var problem = Problem.Of(Jobs.Weighted(1, 30, side: 60) with { Stock = [sheet], Stages = stages, Kerf = 1 });
        var frame = problem.Materials[0].Frames[0];
        var dice = new Dice(new Random(stages));
        var chooser = new SlotChooser(dice, cutCharge: 0, hasObstacles: false);
        var tree = new SheetTree(frame, 0);
        for (var step = 0; step < 3000; step++)
        {
            chooser.Begin();
            chooser.Consider(tree, 0, dice.Next(problem.Materials[0].Parts.Length));
            if (chooser.Choose([tree]) is null)
            {
                tree.Remove(1 + dice.Next(tree.Count - 1), []);
                tree.Measure();
            }
            else
            {
                chooser.Settle(tree);
            }

            Assert.True(tree.IsSound(), $"step {step}");
        }
    }

    /// <summary>A debug build asserts the same after every step.</summary>
    [Fact]
    public void What_the_annealers_keep_from_step_to_step_follows_from_their_layouts()
    {
        var workspace = new Workspace(() => { });
        for (var seed = 0; seed < 20; seed++)
        {
            var job = Jobs.Kitchen(seed, 40) with { Stages = 2 + (seed % 3) };
            var task = OrderTask.Of((OrderProblem)Problem.Of(job, (Preference)(seed % 4)), 0);
            var first = Sequential.FirstFit(task, workspace);
            var order = new OrderAnnealer(
                task,
                first.ToLayouts(),
                new Aim(first.Cost, 0.002, 0.001, 0.3),
                new Random(seed)
            );
            var sheet = new SheetAnnealer(task.OnSheet(0, task.Areas, task.Demand), start: null, new Random(seed));
            for (var round = 0; round < 20; round++)
            {
                order.Polish(steps: 10, workspace);
                sheet.Run(floor: 0, steps: 10, heat: 0.01, workspace);

                Assert.True(order.IsSound() && sheet.IsSound(), $"seed {seed}");
            }
        }
    }

#if !DEBUG
    [Fact]
    public void Steps_allocate_next_to_nothing()
    {
        var task = OrderTask.Of((OrderProblem)Problem.Of(Jobs.Tight(2, 60) with { Stages = 3 }), 0);
        var workspace = new Workspace(() => { });
        var first = Sequential.FirstFit(task, workspace);
        var annealer = new OrderAnnealer(task, [], new Aim(first.Cost / 2, 0.002, 0, 0.3), new Random(1));
        annealer.Complete(5000, workspace);

        var before = GC.GetAllocatedBytesForCurrentThread();
        annealer.Complete(10_000, workspace);
        Assert.Equal(15_000, annealer.Steps);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000);
    }
#endif
}
