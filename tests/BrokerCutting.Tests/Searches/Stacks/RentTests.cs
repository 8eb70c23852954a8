using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Searches.Stages;

namespace BrokerCutting.Tests.Searches.Stacks;

public class RentTests
{
    private readonly Workspace workspace = new(() => { });

    /// <summary>Some of these jobs need the coarse grid, and some have values far beyond 32 bits.</summary>
    [Fact]
    public void No_round_of_rents_excludes_what_brute_force_finds()
    {
        var (tighter, proved) = (0, 0);
        for (var seed = 0; seed < 600; seed++)
        {
            var job = Jobs.TinyInStages(seed, stages: 3);
            var best = BruteForce.BestValue(job);
            var problem = Problem.Of(job);
            var bounds = problem
                .Materials[0]
                .Frames.Select((_, frame) => new SheetBound(SheetTask.Of(problem, 0, frame), workspace))
                .ToList();
            bounds.ForEach(bound => bound.Tighten(known: 0));
            var byTable = Highest();
            for (var round = 0; round < 12; round++)
            {
                bounds.ForEach(bound => bound.Tighten(known: bound.Value / 10 * (seed % 10)));
            }

            Assert.True(Highest() >= best, $"seed {seed}");
            tighter += Highest() < byTable ? 1 : 0;
            proved += Highest() < byTable && Highest() == best ? 1 : 0;

            decimal Highest() =>
                problem.Assess(problem.Empty, bounds.Select(bound => bound.Value).DefaultIfEmpty().Max()).Bound;
        }

        Assert.InRange(tighter, 100, 600);
        Assert.InRange(proved, 15, 600);
    }

    [Fact]
    public void More_shapes_than_the_tables_take_give_layouts_but_no_bound_from_rents()
    {
        var problem = Problem.Of(Jobs.Weighted(seed: 1, types: 1100, side: 300) with { Stages = 3 });
        var sheet = SheetTask.Of(problem, 0, 0);
        var bound = new SheetBound(sheet, workspace);

        var (layout, _) = Restacking.For(sheet, workspace).Run(start: null, known: 0, new Random(1));

        Assert.Equal((true, false), (bound.Tighten(known: 0), bound.Tighten(known: 0)));
        Assert.InRange(PartCounts.Of(layout).Worth(sheet.Values), 0.95 * bound.Value, bound.Value);
    }

    [Fact]
    public void A_part_that_the_coarse_grid_loses_leaves_the_bound_to_the_table()
    {
        var frame = new Frame(0, false, 9000, 10, new Shapes([2, 5000], [10, 10], [false, false])) { Stages = 3 };
        var bound = new SheetBound(new SheetTask(0, 0, frame, [1, 10_000], [3, 2]), workspace);

        Assert.True(bound.Tighten(known: 0));
        Assert.False(bound.Tighten(known: 0));
        Assert.True(bound.Value >= 10_003);
    }
}
