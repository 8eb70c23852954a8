using BrokerCutting.Scaling;
using BrokerCutting.Searches.Sets;

namespace BrokerCutting.Tests.Searches.Sets;

public class SetTests
{
    public static TheoryData<int> Stages => [2, 3, 4, 5, Job.AnyStages];

    [Theory]
    [MemberData(nameof(Stages))]
    public void With_every_part_packed_the_best_set_is_a_layout_as_good_as_brute_force_finds(int stages)
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var job = Jobs.TinyInStages(seed, stages);
            var problem = Problem.Of(job);
            if (Search(problem, exactParts: 12, nodes: long.MaxValue) is not var (findings, packer))
            {
                continue;
            }

            var best = findings.Sets[^1];
            var frame = packer.FindFrame(best, stock: 0).Value;
            ScaledLayout[] layouts = [new(Material: 0, frame, Count: 1, packer.Pack(best, frame))];
            var plan = new ScaledPlan(problem.Score(layouts), layouts);
            Assert.Equal(
                (seed, BruteForce.BestValue(job), plan.Score, true, null),
                (
                    seed,
                    problem.Assess(plan, plan.Score).Total,
                    findings.Bound,
                    findings.IsComplete,
                    problem.Plans.FindFault(plan)
                )
            );
        }
    }

    [Theory]
    [MemberData(nameof(Stages))]
    public void A_search_that_packs_few_parts_or_runs_out_of_nodes_still_bounds_every_layout(int stages)
    {
        var looser = 0;
        for (var seed = 0; seed < 200; seed++)
        {
            var job = Jobs.TinyInStages(seed, stages);
            var problem = Problem.Of(job);
            if (Search(problem, exactParts: 1 + (seed % 4), nodes: seed % 7 * 5) is var (findings, _))
            {
                var excess = problem.Assess(problem.Empty, findings.Bound).Bound - BruteForce.BestValue(job);
                Assert.True(excess >= 0, $"seed {seed}");
                looser += excess > 0 ? 1 : 0;
            }
        }

        Assert.InRange(looser, 10, 150);
    }

    [Theory]
    [InlineData(51, 51, 1)]
    [InlineData(50, 50, 4)]
    [InlineData(34, 26, 6)]
    public void The_sums_alone_know_how_many_squarish_parts_fit(int length, int width, int fitting)
    {
        var sums = new ScaledSums(new Frame(0, false, 100, 100, new Shapes([length], [width], [false])), parts: 1);
        var copies = 0;
        for (; sums.HasRoomFor(0); copies++)
        {
            sums.Add(0);
        }

        Assert.Equal(fitting, copies);
    }

    private static (SetFindings, SetPacker)? Search(Problem problem, int exactParts, long nodes)
    {
        var (_, demand, values, frames) = problem.Materials[0];
        if (problem.Ceiling == 0)
        {
            return null;
        }

        var packer = new SetPacker(frames, () => { });
        var search = new SetSearch(frames[0], demand.Length, packer, () => { }) { ExactParts = exactParts };
        return (search.Run(values, demand, least: 0, nodes), packer);
    }
}
