using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;

namespace BrokerCutting.Benchmarks;

/// <summary>
/// One search to its end on a local thread, on one peer process, on two, and on two of which one is killed.
/// </summary>
internal static class FleetBenchmark
{
    public static bool Run(Arguments arguments)
    {
        using var server = new TestBroker();
        using var fleet = new Fleet(server);
        var command = Outcome.Command(arguments);
        Outcome.Header();
        var local = Outcome.Of(() => Child.Tool([.. command, "--threads", "1"])).Print("1 local thread");
        fleet.Peer();
        var one = Outcome.Of(() => fleet.Tool(command)).Print("1 peer process");
        var victim = fleet.Peer();
        var two = Outcome.Of(() => fleet.Tool(command)).Print("2 peer processes");
        _ = Task.Delay(TimeSpan.FromSeconds(two.Seconds / 2))
            .ContinueWith(_ => victim.Dispose(), TaskScheduler.Default);
        var killed = Outcome.Of(() => fleet.Tool(command)).Print("2, one killed halfway");
        return Markdown.Target("One peer's time over a local thread's", one.Seconds / local.Seconds, atMost: 1.1)
            & Markdown.Target("Speed-up on two peers", one.Seconds / two.Seconds, atLeast: 1.7)
            & Array.TrueForAll([one, two, killed], outcome => outcome.Total == local.Total);
    }

    /// <summary>
    /// Many short jobs on a broker with few open files: a peer's memory, the broker's files, and a list's time.
    /// </summary>
    public static bool Results(Arguments arguments)
    {
        const int Listed = 300;
        var count = (int)arguments.Number("jobs", 5000);
        using var server = new TestBroker(Ports.Free(TestBroker.Span), new() { ["BROKER_OPEN_FILES"] = "1024" });
        using var fleet = new Fleet(server);
        var peer = System.Diagnostics.Process.GetProcessById(fleet.Peer().Id);
        var jobs = new List<string>();
        var holds = true;
        Markdown.Header(
            "Results kept",
            "Broker's open files",
            "Queues",
            "Peer's memory (MB)",
            "`jobs list` (s)",
            "`jobs result` (s)"
        );
        foreach (var size in (int[])[Listed, count / 2, count])
        {
            while (jobs.Count < size)
            {
                jobs.Add(fleet.Submit(Jobs.Weighted(jobs.Count, 30), new SolveOptions { Algorithm = Algorithm.Beam }));
                fleet.Result(jobs[^1]);
            }

            fleet.AwaitFiling(server);
            var times = Timing.Medians(
                5,
                () => fleet.Tool("jobs", "list").Succeed(),
                () => fleet.Tool("jobs", "result", jobs[^1]).Succeed()
            );
            peer.Refresh();
            Markdown.Row(
                size,
                server.OpenFiles,
                server.Queues(fleet.Url).Count,
                peer.WorkingSet64 >> 20,
                $"{times[0]:0.00}",
                $"{times[1]:0.00}"
            );
            holds &= size != Listed || times[0] < 1;
        }

        server.Stop(kill: false);
        server.Start();
        var listed = fleet.Store.ListAsync(default).Result.Count(job => job.State == "finished");
        Console.WriteLine($"\nAfter a restart, {listed} are listed as finished.");
        return holds && listed == count;
    }

    /// <summary>How long a short job waits for its first claim on a peer that long jobs keep busy.</summary>
    public static bool Fairness(Arguments _)
    {
        using var server = new TestBroker();
        using var fleet = new Fleet(server);
        fleet.Peer();
        var options = new SolveOptions { BackupPeriod = TimeSpan.FromSeconds(60), TimeLimit = TimeSpan.FromHours(1) };
        var longest = 0.0;
        var running = 0;
        Markdown.Header("Long jobs", "A short job's longest wait in 5 (s)");
        foreach (var count in (int[])[1, 10])
        {
            for (; running < count; running++)
            {
                var algorithm = running % 2 == 0 ? Algorithm.Beam : Algorithm.Auto;
                var job = fleet.Submit(
                    Jobs.Weighted(running, 3000, side: 9000, mostDemand: 1),
                    options with
                    {
                        Algorithm = algorithm,
                        BeamWidth = 999,
                    }
                );
                fleet.Await<Claim>(job, _ => true);
            }

            var wait = Enumerable
                .Range(0, 5)
                .Max(seed => Timing.Of(() => fleet.Result(fleet.Submit(Jobs.Tiny(seed), new()))).Seconds);
            Markdown.Row(count, $"{wait:0.00}");
            longest = Math.Max(longest, wait);
        }

        return longest <= 5;
    }

    /// <summary>The deliveries a second of so many real peers at work on one job that a client watches.</summary>
    public static double MeasureDeliveries(int peers, TimeSpan from, TimeSpan to)
    {
        const string Delivered = "rabbitmq_global_messages_delivered_total";
        using var server = new TestBroker();
        using var fleet = new Fleet(server);
        YieldSearches(fleet.Tool("peer", "--threads", $"{peers}").Await("ready:"));

        // An order's nodes are as small as the simulator's. So many peers' backups of a wide beam would fill the
        // machine.
        var job = fleet.Submit(
            Jobs.Tight(seed: 1, pieces: 120) with
            {
                Stages = 3,
            },
            new() { TimeLimit = TimeSpan.FromHours(1) }
        );
        fleet.Tool("jobs", "watch", job);
        Thread.Sleep(from);
        var before = server.Metric(Delivered);
        var (after, seconds) = Timing.Of(() =>
        {
            Thread.Sleep(to - from);
            return server.Metric(Delivered);
        });
        return (after - before) / seconds;
    }

    /// <summary>
    /// The seconds from a publish to its confirmation, and the deliveries a second of a broadcast to many listeners.
    /// </summary>
    public static (double Latency, double Deliveries) MeasureBroker()
    {
        const int Listeners = 20,
            Senders = 8,
            Each = 500;
        using var server = new TestBroker();
        using var fleet = new Fleet(server);
        var publisher = new Publisher(fleet.Broker);
        var unit = new Unit(Ids.New(), "u", [.. Enumerable.Repeat(new Searches.Seam.Node(1, 1, new int[60]), 50)]);
        var latency = Timing.Medians(300, () => publisher.PublishAsync(unit, default).Wait())[0];

        var heard = Enumerable
            .Range(0, Listeners)
            .Select(_ => fleet.Store.Streams.ListenAsync(default).Take(Senders * Each).CountAsync().AsTask())
            .ToArray();
        Wait.Until(
            () => server.Queues(fleet.Url).Count(queue => queue.Contains("statuses")) == Listeners,
            () => "the listeners"
        );
        Thread.Sleep(1000);
        var (_, seconds) = Timing.Of(() =>
        {
            Parallel
                .ForAsync(0, Senders, new ParallelOptions { MaxDegreeOfParallelism = Senders }, async (_, token) =>
                {
                    await using var sender = new Publisher(fleet.Broker);
                    for (var sent = 0; sent < Each; sent++)
                    {
                        await sender.PublishAsync(new Status("peer", unit.Job, sent, Leaving: false), token);
                    }
                })
                .Wait();
            return Task.WaitAll(heard, Wait.Patience);
        });
        return (latency, Listeners * Senders * Each / seconds);
    }

    /// <summary>
    /// With far more searches than cores, the broker and the peers' own links would else get no time to run.
    /// </summary>
    private static void YieldSearches(Child peers)
    {
        var searches = Directory
            .GetDirectories($"/proc/{peers.Id}/task")
            .Where(thread => File.ReadAllText($"{thread}/comm").StartsWith("peer ", StringComparison.Ordinal));
        new Child("renice", ["-n", "19", "-p", .. searches.Select(Path.GetFileName)]).Succeed();
    }
}
