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
            & Markdown.Target("Speed-up on two peers", one.Seconds / two.Seconds, atLeast: 1.6)
            & Array.TrueForAll([one, two, killed], outcome => outcome.Total == local.Total);
    }

    /// <summary>A peer's memory and the broker's queues over many short jobs.</summary>
    public static bool Soak(Arguments arguments)
    {
        using var server = new TestBroker();
        using var fleet = new Fleet(server);
        var peer = System.Diagnostics.Process.GetProcessById(fleet.Peer().Id);
        var jobs = (int)arguments.Number("jobs", 200);
        Markdown.Header("Jobs", "Peer's resident memory (MB)", "Queues, once the results have expired");
        var rows = new List<(long Memory, int Queues)>();
        for (var round = 1; round <= 3; round++)
        {
            for (var job = 0; job < jobs; job++)
            {
                fleet.Result(
                    fleet.Submit(
                        Jobs.Weighted(job, 30),
                        new SolveOptions { Algorithm = Algorithm.Beam },
                        keep: TimeSpan.FromSeconds(2)
                    )
                );
            }

            Wait.Until(
                () => fleet.Stream<JobListed>(Topology.Jobs).Count(listing => listing.Deleted) >= round * jobs,
                () => "the results to expire"
            );
            peer.Refresh();
            rows.Add((peer.WorkingSet64, server.Queues(fleet.Url).Count));
            Markdown.Row(round * jobs, rows[^1].Memory >> 20, rows[^1].Queues);
        }

        return Markdown.Target(
                "Memory after the last round over the first",
                (double)rows[^1].Memory / rows[0].Memory,
                atMost: 1.1
            )
            && rows[^1].Queues == rows[0].Queues;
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
            () => server.Queues(fleet.Url).Count(queue => queue.Contains("client")) == Listeners,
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
                        await sender.PublishAsync(new Status("peer", unit.Job, null, sent, Leaving: false), token);
                    }
                })
                .Wait();
            return Task.WaitAll(heard, Wait.Patience);
        });
        return (latency, Listeners * Senders * Each / seconds);
    }
}
