using System.Diagnostics;
using BrokerCutting.Cli.Telemetry;

namespace BrokerCutting.Cli.Speedup;

/// <summary>What a speed-up is computed from. The job's own span has no peer.</summary>
internal sealed record Span(string Trace, string? Peer, DateTime Start, double Seconds, double Busy, long Nodes)
{
    /// <summary>Hears this process's spans as they end.</summary>
    public static ActivityListener Listen(Action<Span> hear)
    {
        var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == Tracing.Name,
            Sample = (ref _) => ActivitySamplingResult.AllDataAndRecorded,
            ActivityStopped = span =>
                hear(
                    new Span(
                        span.TraceId.ToString(),
                        span.GetTagItem(PeerSpans.PeerTag) as string,
                        span.StartTimeUtc,
                        span.Duration.TotalSeconds,
                        span.GetTagItem(PeerSpans.BusyTag) as double? ?? 0,
                        span.GetTagItem(PeerSpans.NodesTag) as long? ?? 0
                    )
                ),
        };
        ActivitySource.AddActivityListener(listener);
        return listener;
    }
}

/// <summary>One run of the job, by its spans.</summary>
internal sealed record Trial(int Peers, decimal Total, Span Job, List<Span> Units)
{
    public long Nodes => Units.Sum(unit => unit.Nodes);

    public double BusyShare => Math.Min(1, Units.Sum(unit => unit.Busy) / (Peers * Job.Seconds));

    /// <summary>Against the smallest fleet, which is taken to be fully efficient.</summary>
    public double SpeedUp(Trial smallest) => smallest.Peers * smallest.Job.Seconds / Job.Seconds;
}
