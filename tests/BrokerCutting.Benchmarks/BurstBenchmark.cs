using System.Diagnostics;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;

namespace BrokerCutting.Benchmarks;

/// <summary>Many jobs that arrive at once on two peers, as a service gets them.</summary>
internal static class BurstBenchmark
{
    /// <summary>What the broker costs: small orders on the fleet, against the same in one process.</summary>
    public static bool Tiny(Arguments arguments)
    {
        var count = (int)arguments.Number("jobs", 200);
        using var server = new TestBroker();
        using var fleet = TwoPeers(server);
        var ratio = 0.0;
        Markdown.Header(
            "Parts in an order",
            "In one process (s)",
            "On two peers (s)",
            "Ratio",
            "Filing after that (s)"
        );
        foreach (var parts in (int[])[8, 12, 16])
        {
            var jobs = Enumerable.Range(0, count).Select(seed => Jobs.Kitchen(seed, parts)).ToList();
            var seconds = Timing.Medians(
                3,
                () => jobs.ForEach(job => Optimiser.Solve(job)),
                () => RunAsync(fleet, jobs, new()).Wait(),
                () => fleet.AwaitFiling(server)
            );
            ratio = seconds[1] / seconds[0];
            Markdown.Row(parts, $"{seconds[0]:0.00}", $"{seconds[1]:0.00}", $"{ratio:0.00}", $"{seconds[2]:0.00}");
        }

        return Markdown.Target("The ratio at 16 parts", ratio, atMost: 2);
    }

    /// <summary>Jobs of all sizes, some of which use their whole limit, each against one local thread.</summary>
    public static bool Mixed(Arguments arguments)
    {
        var jobs = Enumerable.Range(0, (int)arguments.Number("jobs", 1000)).Select(MixedJob).ToList();
        var options = new SolveOptions
        {
            TimeLimit = TimeSpan.FromSeconds(arguments.Number("seconds", 10)),
            Threads = 1,
        };
        var (alone, localSeconds) = Timing.Of(() => jobs.ConvertAll(job => Optimiser.Solve(job, options)));
        using var server = new TestBroker();
        using var fleet = TwoPeers(server);
        var (results, seconds) = Timing.Of(() => RunAsync(fleet, jobs, options).Result);

        var waits = results
            .Select(result => result.Seconds - result.State.Progress.Elapsed.TotalSeconds)
            .Order()
            .ToList();
        var leads = results.Zip(alone, (result, plan) => Lead(result.State.ToPlan(), plan)).ToList();
        Markdown.Header(
            "Jobs",
            "Not proved",
            "One thread (s)",
            "Two peers (s)",
            "Jobs a second",
            "Median wait (s)",
            "Worst wait (s)",
            "Worse",
            "Better"
        );
        Markdown.Row(
            jobs.Count,
            results.Count(result => result.State.Progress.Status != PlanStatus.Optimal),
            $"{localSeconds:0.0}",
            $"{seconds:0.0}",
            $"{jobs.Count / seconds:0.0}",
            $"{waits[waits.Count / 2]:0.0}",
            $"{waits[^1]:0.0}",
            leads.Count(lead => lead < 0),
            leads.Count(lead => lead > 0)
        );
        foreach (var (index, lead) in leads.Index().Where(job => job.Item < 0))
        {
            Console.WriteLine($"Job {index} is worse by {-lead / alone[index].Total:0.00%}.");
        }

        return leads.TrueForAll(lead => lead >= 0);
    }

    /// <summary>Mostly small orders, with sheets, whole kitchens, and a few orders that are hard to prove.</summary>
    private static Job MixedJob(int seed) =>
        (seed % 50) switch
        {
            0 => Jobs.Tight(seed, pieces: 30),
            1 or 2 => Jobs.Kitchen(seed, pieces: 120) with { Stages = 3 },
            < 8 => Jobs.Kitchen(seed, pieces: 60),
            < 18 => Jobs.Weighted(seed, types: 30),
            _ => Jobs.Kitchen(seed, pieces: 20),
        };

    private static decimal Lead(Plan plan, Plan other) =>
        plan.Goal == Goal.Order ? other.Total - plan.Total : plan.Total - other.Total;

    private static Fleet TwoPeers(TestBroker server)
    {
        var fleet = new Fleet(server);
        fleet.Peer();
        fleet.Peer();
        return fleet;
    }

    /// <summary>Each job's result, and the seconds from the burst's start until the client had it.</summary>
    private static Task<(JobState State, double Seconds)[]> RunAsync(
        Fleet fleet,
        IEnumerable<Job> jobs,
        SolveOptions options
    )
    {
        var clock = Stopwatch.StartNew();
        return Task.WhenAll(jobs.Select(RunOneAsync));

        async Task<(JobState, double)> RunOneAsync(Job job)
        {
            var submission = Submission.Of(job, options);
            await fleet.Store.SubmitAsync(submission, Watch.UsualKeep, default);
            return (await fleet.Store.WatchAsync(submission.Job, _ => { }, default), clock.Elapsed.TotalSeconds);
        }
    }
}
