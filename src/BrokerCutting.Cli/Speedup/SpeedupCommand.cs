using System.Collections.Concurrent;
using System.CommandLine;
using BrokerCutting.Cli.Telemetry;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Peers;

namespace BrokerCutting.Cli.Speedup;

internal static class SpeedupCommand
{
    private const string Line = "{0,5}  {1,14}  {2,8}  {3,8}  {4,10}  {5,6}  {6,6}  {7,10}  {8,11}";

    /// <summary>A short run before each trial, so that none is charged for compiling the search.</summary>
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1);

    public static Command Create()
    {
        var command = new Command("speedup", "Run one job on fleets of several sizes, and compare their traces.")
            .WithJob()
            .With([.. Settings.OfSearch.Where(setting => setting.Name is not ("threads" or "time-limit"))])
            .With(
                new(
                    "time-limit",
                    "seconds",
                    "The limit for each run. A run that reaches it shows no speed-up. [default: 600]"
                ),
                new("peers", "n,n,...", "The sizes of fleet. [default: 1,2]"),
                new(
                    BrokerOption.Setting.Name,
                    BrokerOption.Setting.Hint,
                    "Start peer processes on this broker instead of threads; also BROKERCUT_BROKER."
                ),
                new("out", "file", "The SVG with the curve and the timelines. [default: speedup.svg]")
            );
        command.SetAction(Run);
        return command;
    }

    private static int Run(ParseResult parsed)
    {
        var options = parsed.JobOptions().Or(name => name == Settings.TimeLimit.Name ? "600" : null).ForSearch();
        var sizes = (parsed.Given("peers") ?? "1,2")
            .Split(',')
            .Select(size => Syntax.Whole.Read("peers", size))
            .Distinct()
            .Order()
            .ToList();
        InvalidJobException.Require(sizes is [>= 1, ..] and [.., <= 256], "--peers: each size must be from 1 to 256.");
        var path = parsed.Given("out") ?? "speedup.svg";
        InvalidJobException.Require(
            path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase),
            "--out: the chart is written as .svg."
        );
        OutputFile.CheckWritable("out", path, parsed.InputPaths());
        var (job, _) = parsed.LoadJob().Read(Goal.Value);
        if (sizes[^1] > Environment.ProcessorCount)
        {
            Terminal.Warn(
                $"{sizes[^1]} peers must share {Words.Count(Environment.ProcessorCount, "core")}, so the larger "
                    + "fleets cannot show their speed-up"
            );
        }

        using var export = Tracing.ExportIfConfigured();
        var trials = sizes.ConvertAll(peers => Try(parsed, job, options with { Threads = peers }));
        Print(trials);
        OutputFile.Replace(path, stream => SpeedupChart.Write(trials, stream));
        Terminal.Out.WriteLine($"Wrote {path}");
        return ExitCode.Success;
    }

    private static Trial Try(ParseResult parsed, Job job, SolveOptions options)
    {
        var spans = new ConcurrentQueue<Span>();
        using var listener = Span.Listen(spans.Enqueue);
        var state = parsed.BrokerUrl() is { } url
            ? OnProcesses(parsed, url, job, options, spans.Enqueue)
            : Measure(job, options, (submission, observe) =>
                LocalFleet.Run(submission, new PeerSettings { Observe = observe }, _ => { }, default).Snapshot()
            );
        var trace = spans.Where(span => span.Trace == state.Submission.TraceId).ToList();
        var trial = new Trial(
            options.Threads,
            state.Progress.Total,
            trace.Single(span => span.Peer is null),
            trace.FindAll(span => span.Peer is not null)
        );
        if (state.End?.Reason != EndReason.Finished)
        {
            Terminal.Warn($"that run ended as {state.State}, so its time is no measure of speed-up");
        }
        else if (trial.Nodes < state.Progress.Nodes)
        {
            Terminal.Warn("other peers on the broker took part in that run; use a virtual host of its own");
        }

        return trial;
    }

    private static JobState OnProcesses(
        ParseResult parsed,
        string url,
        Job job,
        SolveOptions options,
        Action<Span> hear
    ) =>
        parsed.OnFleet(fleet =>
        {
            var processes = new List<PeerProcess>();
            try
            {
                while (processes.Count < options.Threads)
                {
                    processes.Add(new PeerProcess(url, hear));
                }

                return Task.FromResult(Measure(job, options, (submission, _) =>
                    {
                        fleet.Store.SubmitAsync(submission, TimeSpan.FromHours(1), default).GetAwaiter().GetResult();
                        return fleet.Store.WatchAsync(submission.Job, _ => { }, default).GetAwaiter().GetResult();
                    }));
            }
            finally
            {
                processes.ForEach(process => process.Dispose());
            }
        });

    private static JobState Measure(
        Job job,
        SolveOptions options,
        Func<Submission, Action<PeerEvent>, JobState?> search
    )
    {
        search(Submission.Of(job with { Name = "speedup: warm-up" }, options with { TimeLimit = WarmUp }), _ => { });
        var submission = Submission.Of(job with { Name = "speedup" }, options);
        Terminal.Err.WriteLine($"running on {Words.Count(options.Threads, "peer")}");
        var state = Tracing.Run(submission, search) ?? throw FleetWatch.NoSuchJob(submission.Job);
        Terminal.Err.WriteLine($"{state.State} on {Words.Count(options.Threads, "peer")}");
        return state;
    }

    private static void Print(List<Trial> trials)
    {
        Terminal.Out.WriteLine(
            Line,
            "Peers",
            "Value",
            "Wall (s)",
            "Speed-up",
            "Efficiency",
            "Busy",
            "Idle",
            "Nodes",
            "Extra nodes"
        );
        foreach (var trial in trials)
        {
            var speedUp = trial.SpeedUp(trials[0]);
            Terminal.Out.WriteLine(
                Line,
                trial.Peers,
                trial.Total.Text(),
                $"{trial.Job.Seconds:0.00}",
                $"{speedUp:0.00}",
                $"{speedUp / trial.Peers:0%}",
                $"{trial.BusyShare:0.0%}",
                $"{1 - trial.BusyShare:0.0%}",
                trial.Nodes,
                $"{((double)trial.Nodes / Math.Max(1, trials[0].Nodes)) - 1:+0.0%;-0.0%;0%}"
            );
        }
    }
}
