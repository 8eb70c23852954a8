using BrokerCutting.Scaling;
using BrokerCutting.Searches.Beam;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;
using BrokerCutting.Searches.Strips;

namespace BrokerCutting.Tests.Searches.Strips;

/// <summary>
/// The paper's procedures on a job worked out by hand. The sheet is 10 × 9. Part A is 3 × 2, worth 7, wanted 4 times;
/// B is 4 × 3, worth 13, wanted twice; C is 6 × 5, worth 31, wanted once.
/// </summary>
public class ProcedureTests
{
    private readonly SheetTask task = SheetTask.Of(
        Problem.Of(Jobs.Of(10, 9, (3, 2, 4, 7), (4, 3, 2, 13), (6, 5, 1, 31))),
        0,
        0
    );
    private readonly Workspace workspace = new(() => { });

    private GreedyFiller Greedy => new(task, () => { });

    [Fact]
    public void One_pass_yields_the_best_strip_of_every_width()
    {
        var strips = Generate(9, [4, 2, 1]);

        Assert.Equal("AAA BAA CB", Spell(strips));
        Assert.Equal(
            [(2, 21L), (3, 27L), (5, 44L)],
            Enumerable.Range(0, 3).Select(strip => (strips.Width(strip), strips.Value(strip)))
        );
    }

    [Fact]
    public void Strips_respect_the_residual_demand_and_width() => Assert.Equal("A BB", Spell(Generate(4, [1, 2, 1])));

    [Fact]
    public void The_bound_table_stacks_strips_with_no_regard_to_demand()
    {
        workspace.Bounds.Build(Generate(9, [4, 2, 1]), 9);

        Assert.Equal(
            [0, 0, 21, 27, 42, 48, 63, 69, 84, 90],
            Enumerable.Range(0, 10).Select(width => workspace.Bounds[width])
        );
    }

    [Fact]
    public void The_bound_refined_on_the_residual_demand_is_tighter()
    {
        workspace.Bounds.Build(Generate(7, [1, 2, 1]), 7);

        // A alone is worth 7, BB 26 and CB 44: two strips of BB beat CB with A.
        Assert.Equal(52, workspace.Bounds[7]);
    }

    [Fact]
    public void BLGP_opens_each_strip_with_the_densest_part_and_fills_it_greedily()
    {
        var layout = new StripList();
        Greedy.FillRest(layout, [4, 2, 1]);

        Assert.Equal("AAA A BB", Spell(layout));
    }

    [Fact]
    public void BFP_drops_surplus_parts_and_fills_the_hole()
    {
        var layout = new StripList();
        int[] demand = [0, 2, 1];
        new StripFiller(task.Frame, task.Values, Greedy, StripRanking.PerWidth, () => { }).Place(
            layout,
            Generate(9, [4, 2, 1])[1],
            3,
            demand
        );

        Assert.Equal("BB", Spell(layout));
        Assert.Equal([0, 0, 1], demand);
    }

    [Theory]
    [InlineData(false, "AAA A BB", 54)]
    [InlineData(true, "CB BAA", 71)]
    public void BFP_places_strips_by_their_ratio(bool perPart, string expected, long value)
    {
        var strips = Generate(9, [4, 2, 1]);
        var layout = new StripList();
        var filler = new StripFiller(
            task.Frame,
            task.Values,
            Greedy,
            perPart ? StripRanking.PerPart : StripRanking.PerWidth,
            () => { }
        );
        filler.Rank(strips);
        filler.Fill(layout, strips, [4, 2, 1]);

        Assert.Equal((expected, value), (Spell(layout), layout.TotalValue));
    }

    [Fact]
    public void The_start_repairs_the_bounds_own_strips_into_a_plan()
    {
        var host = new RecordingHost(prunes: false);
        var bound = new FrameBeam(task, 2, host, workspace).Start();

        // The table's 90 is BAA and three times AAA; all parts together are worth 85.
        Assert.Equal(85, bound);
        Assert.Equal("BAA AA B", Spell(host.Offers[^1].Layouts[0].Tree));
    }

    [Fact]
    public void A_node_keeps_the_children_with_the_largest_global_evaluation()
    {
        var host = new RecordingHost(prunes: false);
        new FrameBeam(task, 2, host, workspace).Expand(new Node(100, 100, BeamNode.Root(0, 0)));

        // BAA gives 27 + 63, AAA 21 + 69 and CB only 44 + 42.
        Assert.Equal([90, 90], host.Children.Select(child => child.Bound));
        Assert.Equal([0, 1], host.Children.Select(child => new BeamNode(child.Data).Barred.Length));
    }

    [Fact]
    public void Prices_that_together_overflow_64_bits_still_give_the_best_strip()
    {
        var many = SheetTask.Of(Problem.Of(Jobs.Of(2, 1, [.. Enumerable.Repeat((1m, 1m, 1, 1m), 12)])), 0, 0);
        long best = 0;
        workspace.Sweep.Run(
            many.Frame,
            1,
            many.Demand,
            [.. Enumerable.Repeat(1L << 60, 12)],
            null,
            (in leader, followers) => best = Sweep.BestLedBy(leader, followers).Worth
        );

        Assert.Equal(1L << 61, best);
    }

    private static string Spell(StripList strips) => Spell(strips.ToTree());

    private static string Spell(CutTree<Shape> tree) =>
        string.Join(
            ' ',
            tree.Children.Select(strip =>
                string.Concat(strip.Children.Select(run => new string((char)('A' + run.Part.Part), run.Count)))
            )
        );

    private StripList Generate(int width, int[] demand)
    {
        var generator = new StripGenerator(task.Frame, task.Values, workspace.Sweep);
        generator.Generate(width, demand);
        return generator.Strips;
    }
}
