using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace BrokerCutting.Benchmarks;

/// <summary>
/// One search on one peer process without telemetry, with all of it, and with a collector that never answers.
/// </summary>
internal static class TelemetryBenchmark
{
    private const int Rounds = 5;

    public static bool Run(Arguments arguments)
    {
        using var server = new TestBroker();
        using var receiver = new OtlpReceiver();
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        (string Name, string Endpoint)[] setups =
        [
            ("Off", null),
            ("Traces, and metrics scraped every second", receiver.Endpoint),
            ("The same, with a dead collector", $"http://{silent.LocalEndpoint}"),
        ];
        var job = Instance.Of(arguments.Subject).Read();
        var options = new SolveOptions
        {
            Algorithm = Algorithm.Beam,
            BeamWidth = (int)arguments.Number("beam-width", 8),
            TimeLimit = TimeSpan.FromHours(1),
        };
        var fleets = Array.ConvertAll(setups, _ => new Fleet(server));
        var urls = new List<string>();
        var peers = new List<Child>();
        foreach (var (fleet, (_, endpoint)) in fleets.Zip(setups))
        {
            var url = $"http://127.0.0.1:{Ports.Free()}";
            peers.Add(
                endpoint is null ? fleet.Peer() : fleet.Peer(OtlpReceiver.Exporting(endpoint, "peer"), "--urls", url)
            );
            urls.AddRange(endpoint is null ? [] : [url]);
        }

        double[] times;
        List<(double Search, double Other)> before;
        var runs = Array.ConvertAll(fleets, fleet => (Action)(() => fleet.Result(fleet.Submit(job, options))));
        using (new Timer(_ => urls.ForEach(url => Http.Client.GetAsync($"{url}/metrics")), null, 0, 1000))
        {
            Array.ForEach(runs, warmUp => warmUp());
            before = peers.ConvertAll(ProcessorTime);
            times = Timing.Medians(Rounds, runs);
        }

        // Wall time on a shared machine varies by more than the target, so the cost is also taken as processor time.
        var overheads = peers
            .ConvertAll(ProcessorTime)
            .Zip(before, (end, start) => (end.Other - start.Other) / (end.Search - start.Search))
            .ToList();
        Array.ForEach(fleets, fleet => fleet.Dispose());
        Markdown.Header(
            "Telemetry",
            $"Seconds, median of {Rounds}",
            "Against off",
            "Processor time of all other threads, over the search's"
        );
        foreach (var (setup, seconds, overhead) in setups.Zip(times, overheads))
        {
            Markdown.Row(
                setup.Name,
                $"{seconds:0.00}",
                $"{(seconds / times[0]) - 1:+0.0%;-0.0%;0%}",
                $"{overhead:0.0%}"
            );
        }

        return Markdown.Target(
            "Processor time with telemetry over that without",
            (1 + overheads[1..].Max()) / (1 + overheads[0]),
            atMost: 1.03
        );
    }

    private static (double Search, double Other) ProcessorTime(Child peer)
    {
        using var process = Process.GetProcessById(peer.Id);
        var search = process.Threads.Cast<ProcessThread>().Max(thread => thread.TotalProcessorTime.TotalSeconds);
        return (search, process.TotalProcessorTime.TotalSeconds - search);
    }
}
