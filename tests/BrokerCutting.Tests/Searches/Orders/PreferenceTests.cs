using BrokerCutting.Formats.Writing;
using BrokerCutting.Scaling;

namespace BrokerCutting.Tests.Searches.Orders;

public class PreferenceTests
{
    /// <summary>With one peer and no lack of time, a search can be repeated.</summary>
    private static readonly SolveOptions Unhurried = new() { Threads = 1, TimeLimit = TimeSpan.FromHours(1) };

    [Theory]
    [InlineData("2")]
    [InlineData("3")]
    public void The_example_kitchen_has_no_cut_that_only_shaves_a_sliver(string stages)
    {
        var job = Lists.Kitchen($"--kerf 3.2 --stages {stages}");
        var report = new Report(job, Optimiser.Solve(job, Unhurried));
        var shavings = report.Sawings.SelectMany(sawing =>
        {
            var pieces = sawing
                .Cuts.SelectMany(cut => (Yield[])[cut.Yield, cut.Rest])
                .OfType<Yield>()
                .ToLookup(piece => piece.Name);
            return sawing
                .Cuts.Where(cut => cut.From != "")
                .Select(cut => pieces[cut.From].Single().Area.End(!cut.IsRip) - cut.Line.Start(!cut.IsRip));
        });

        Assert.DoesNotContain(shavings, shaved => shaved <= job.Kerf);
    }

    [Fact]
    public void Each_preference_gets_the_most_of_what_it_asks_for_at_one_cost()
    {
        var job = Lists.Kitchen("--kerf 3.2");
        var reports = Enum.GetValues<Preference>()
            .ToDictionary(
                prefer => prefer,
                prefer => new Report(job, Optimiser.Solve(job, Unhurried with { Prefer = prefer }))
            );

        Assert.Single(reports.Values.DistinctBy(report => report.Plan.Total));
        Assert.True(reports[Preference.Cuts].Cuts().Count < reports[Preference.Offcut].Cuts().Count);
        Assert.True(Offcuts(reports[Preference.Offcut]) > Offcuts(reports[Preference.Cuts]));
        Assert.Equal(reports.Values.Min(report => report.Patterns.Count), reports[Preference.Layouts].Patterns.Count);

        static decimal Offcuts(Report report) =>
            report
                .Sawings.GroupBy(sawing => report.MaterialOf(sawing.Layout))
                .Sum(sawings =>
                    sawings
                        .SelectMany(sawing => sawing.Offcuts)
                        .Max(leftover => leftover.Usable.Length * leftover.Usable.Width)
                );
    }

    [Fact]
    public void The_offcut_that_is_preferred_is_one_that_is_worth_keeping()
    {
        // Three parts in a row leave 1000 × 350, and in two columns they leave 400 × 600.
        var job = new Job([new Part("a", 300, 250) { Demand = 3 }], [new Sheet("s", 1000, 600)]) { Goal = Goal.Order };

        Assert.Equal((1000, 350), Largest(job));
        Assert.Equal((400, 600), Largest(job with { MinOffcut = new MinOffcut(400, 400) }));

        static (decimal, decimal) Largest(Job job)
        {
            var report = new Report(job, Optimiser.Solve(job, Unhurried with { Prefer = Preference.Offcut }));
            var largest = report.Sawings[0].Offcuts.MaxBy(offcut => offcut.Usable.Length * offcut.Usable.Width);
            return (largest.Usable.Length, largest.Usable.Width);
        }
    }

    [Fact]
    public void Parts_that_differ_only_in_name_are_one_type_and_each_keeps_its_name()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            Part[] parts =
            [
                .. Enumerable
                    .Range(0, 9)
                    .Select(id => new Part($"p{id}", 30 + (id % 2 * 15), 24) { Demand = random.Next(1, 12) }),
            ];
            var job = new Job(parts, [new Sheet("s", 100, 50)]) { Goal = seed % 4 == 0 ? Goal.Value : Goal.Order };
            var plan = Optimiser.Solve(job, Unhurried);

            Assert.Equal(2, Problem.Of(job).Materials[0].Parts.Length);
            Assert.Null(Verifier.FindFault(job, plan));
            Assert.InRange(new Report(job, plan).Patterns.Count, 1, 4);
        }
    }
}
