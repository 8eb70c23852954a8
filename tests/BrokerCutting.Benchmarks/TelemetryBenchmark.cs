using System.Net;
using System.Net.Sockets;

namespace BrokerCutting.Benchmarks;

/// <summary>One search on one peer process without telemetry, with all of it, and with a collector that never answers.</summary>
internal static class TelemetryBenchmark
{
    private const int Rounds = 7;

    public static bool Run(Arguments arguments)
    {
        using var server = new TestBroker();
        using var receiver = new OtlpReceiver();
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        (string Name, string Endpoint)[] setups = [("Off", null), ("Traces, and metrics scraped every second", receiver.Endpoint), ("The same, with a dead collector", $"http://{silent.LocalEndpoint}")];
        var job = Instance.Of(arguments.Subject).Read();
        var options = new SolveOptions { Algorithm = Algorithm.Beam, BeamWidth = (int)arguments.Number("beam-width", 8), TimeLimit = TimeSpan.FromHours(1) };
        var fleets = Array.ConvertAll(setups, _ => new Fleet(server));
        var urls = new List<string>();
        foreach (var (fleet, (_, endpoint)) in fleets.Zip(setups))
        {
            var url = $"http://127.0.0.1:{Ports.Free()}";
            _ = endpoint is null ? fleet.Peer() : fleet.Peer(OtlpReceiver.Exporting(endpoint, "peer"), "--urls", url);
            urls.AddRange(endpoint is null ? [] : [url]);
        }

        double[] times;
        using (new Timer(_ => urls.ForEach(url => Http.Client.GetAsync($"{url}/metrics")), null, 0, 1000))
        {
            times = Timing.Medians(Rounds, Array.ConvertAll(fleets, fleet => (Action)(() => fleet.Result(fleet.Submit(job, options)))));
        }

        Array.ForEach(fleets, fleet => fleet.Dispose());
        Markdown.Header("Telemetry", $"Seconds, median of {Rounds}", "Against off");
        foreach (var (setup, seconds) in setups.Zip(times))
        {
            Markdown.Row(setup.Name, $"{seconds:0.00}", $"{(seconds / times[0]) - 1:+0.0%;-0.0%;0%}");
        }

        return Markdown.Target("The slower over off", times[1..].Max() / times[0], atMost: 1.03);
    }
}
