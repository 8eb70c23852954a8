namespace BrokerCutting.Tests.Searches;

/// <summary>
/// The saw's rules, defects, rolls and matched sets against brute force. Every plan that the optimiser returns has
/// passed the verifier. Nothing here depends on how far a search gets in its time.
/// </summary>
public class RuleTests
{
    private const int Seeds = 30;

    private static readonly SolveOptions Brief = new() { Threads = 1, TimeLimit = TimeSpan.FromSeconds(0.03) };

    public static TheoryData<Rule> Rules => [.. Enum.GetValues<Rule>().Skip(1)];

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_sheets_value_and_its_bound_enclose_the_optimum(Rule rules)
    {
        foreach (var seed in SeedsFor(rules))
        {
            var job = RuledJobs.Tiny(seed, rules, Goal.Value);
            var best = new GridBruteForce(job.WithBlank()).BestValue();
            var plan = Solve(
                seed,
                job,
                Brief with
                {
                    Algorithm = job.Stages == 2 && seed % 4 == 0 ? Algorithm.Beam : Algorithm.Auto,
                }
            );

            Assert.True(plan.Total <= best && best <= plan.Bound, $"seed {seed}: {plan.Total}, {best}, {plan.Bound}");
        }
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void An_orders_cost_and_its_bound_enclose_the_optimum(Rule rules)
    {
        foreach (var seed in SeedsFor(rules))
        {
            var job = RuledJobs.Tiny(seed, rules, Goal.Order);
            var least = new GridBruteForce(job.WithBlank()).LeastCost();
            var plan = Solve(seed, job, Brief);

            var encloses =
                plan.Status == PlanStatus.Incomplete
                    ? !(plan.IsFullest && least is not null)
                    : plan.Bound <= least && least <= plan.Total;
            Assert.True(encloses, $"seed {seed}: {plan.Bound}, {least}, {plan.Total}, {plan.Status}");
        }
    }

    [Theory]
    [InlineData(Rule.Exact)]
    [InlineData(Rule.MinStrip)]
    [InlineData(Rule.MaxStrip)]
    [InlineData(Rule.Exact | Rule.MinStrip | Rule.MaxStrip)]
    public void Two_staged_sheets_with_exact_cuts_or_limits_on_strips_are_proved(Rule rules)
    {
        foreach (var seed in SeedsFor(Rule.Mix))
        {
            var job = RuledJobs.Tiny(seed, rules, Goal.Value) with { Stages = 2 };
            var plan = Solve(seed, job, new() { Threads = 1 });

            Assert.Equal(
                (seed, new GridBruteForce(job).BestValue(), PlanStatus.Optimal),
                (seed, plan.Total, plan.Status)
            );
        }
    }

    /// <summary>
    /// An order leaves these out, and a bound counts on it, so the fitter must not overlook any place.
    /// </summary>
    [Fact]
    public void A_part_is_called_a_misfit_just_if_it_has_no_place_on_its_own()
    {
        var misfits = 0;
        for (var seed = 0; seed < 25 * Seeds; seed++)
        {
            var drawn = RuledJobs.Tiny(seed, Rule.Mix, Goal.Order);
            var job = drawn with { Parts = [drawn.Parts[1] with { Demand = 1 }], Stock = [drawn.Stock[0]] };
            var expected = new GridBruteForce(job).Misfits();
            var found = Optimiser.FindMisfits(job).Select(part => part.Id).ToList();

            // A part that is narrower than the least waste may fill a gap that another leaves, and so gets the benefit
            // of the doubt.
            var isTiny = Math.Min(job.Parts[0].Length, job.Parts[0].Width) < job.MinWaste;
            Assert.True(found.SequenceEqual(expected) || (isTiny && found is []), $"seed {seed}");
            misfits += found.Count;
        }

        Assert.InRange(misfits, Seeds, 20 * Seeds);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void A_part_finds_the_one_place_that_many_defects_leave_it(int minWaste)
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var random = new Random(seed);
            var place = new Defect(random.Next(900, 1400), random.Next(300, 700), 1000, 500);
            var defects = Enumerable
                .Range(0, 10 * Limits.Defects)
                .Select(_ => new Defect(random.Next(2430), random.Next(1210), 10, 10))
                .Where(at =>
                    at.X > place.X + 1000 || at.X < place.X - 10 || at.Y > place.Y + 500 || at.Y < place.Y - 10
                );
            var sheet = new Sheet("s", 2440, 1220) { Defects = [.. defects.Take(Limits.Defects)] };
            var job = new Job([new Part("1", 1000, 500)], [sheet]) { Goal = Goal.Order, MinWaste = minWaste };

            Assert.Empty(Optimiser.FindMisfits(job));
            Assert.Equal((seed, PlanStatus.Optimal), (seed, Solve(seed, job, Brief).Status));
        }
    }

    [Fact]
    public void A_part_that_would_leave_too_little_waste_keeps_no_other_from_being_cut()
    {
        Part[] parts = [Part.Bar("long", 5990), Part.Bar("short", 700) with { Demand = 16 }];
        var bars = new Job(parts, [Sheet.Bar("bar", 6000)]) { Goal = Goal.Order, MinWaste = 20 };
        var sheets = bars with
        {
            Parts = [new("long", 5990, 600), new("thin", 700, 15)],
            Stock = [new("s", 6000, 600)],
        };

        Assert.All([bars, sheets], job => Assert.Equal("long", Assert.Single(Optimiser.FindMisfits(job)).Id));
        Assert.Equal(
            [2, 1],
            ((Job[])[bars, sheets]).Select(job => Solve(0, job, Brief).Layouts.Sum(layout => layout.Count))
        );
    }

    [Theory]
    [InlineData(Goal.Value)]
    [InlineData(Goal.Order)]
    public void Larger_jobs_with_any_mix_of_rules_get_sound_plans(Goal goal)
    {
        foreach (var seed in SeedsFor(Rule.Mix))
        {
            var job = RuledJobs.Middling(seed, Rule.Mix, goal);

            Assert.Null(Verifier.FindFault(job, Solve(seed, job, Brief with { Threads = 1 + (seed % 2) })));
        }
    }

    private static IEnumerable<int> SeedsFor(Rule rules) => Enumerable.Range(0, rules == Rule.Mix ? 4 * Seeds : Seeds);

    private static Plan Solve(int seed, Job job, SolveOptions options)
    {
        try
        {
            return Optimiser.Solve(job, options);
        }
        catch (InvalidOperationException error)
        {
            throw new InvalidOperationException($"seed {seed}", error);
        }
    }
}
