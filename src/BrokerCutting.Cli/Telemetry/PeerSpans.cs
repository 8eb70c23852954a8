using System.Collections.Concurrent;
using System.Diagnostics;
using BrokerCutting.Peers;

namespace BrokerCutting.Cli.Telemetry;

/// <summary>
/// A span for each turn, from its claim to its end, with events for better plans, transfers and recoveries.
/// </summary>
internal sealed class PeerSpans
{
    public const string PeerTag = "brokercut.peer";
    public const string NodesTag = "brokercut.nodes";
    public const string BusyTag = "brokercut.busy_seconds";

    private readonly ConcurrentDictionary<string, Activity?> spans = [];

    public void Observe(PeerEvent happening)
    {
        if (happening is TurnStarted started)
        {
            spans[started.Peer] = Start(started);
        }

        if (spans.GetValueOrDefault(happening.Peer) is not { } span)
        {
            return;
        }

        switch (happening)
        {
            case TurnStarted { Turn: { IsResumed: true } turn }:
                Note(span, "recovery", NodesTag, turn.Lists.Count);
                break;
            case PlanImproved { Turn.Job: var job }:
                Note(span, "better plan", "brokercut.best", (double)job.Problem.Assess(job.Best, job.Best.Score).Total);
                break;
            case NodesTransferred transfer:
                Note(span, "transfer", "brokercut.receiver", transfer.Receiver);
                break;
            case UnitFailed failure:
                span.AddException(failure.Error).SetStatus(ActivityStatusCode.Error);
                break;
            case TurnStopped { Turn: var turn }:
                span.SetTag(NodesTag, turn.Expanded).SetTag(BusyTag, turn.Busy.TotalSeconds).Dispose();
                spans.TryRemove(happening.Peer, out _);
                break;
        }
    }

    private static Activity? Start(TurnStarted started)
    {
        ActivityContext.TryParse(started.Turn.Job.Submission.TraceParent, null, isRemote: true, out var job);
        var span = Tracing.Source.StartActivity(
            "unit",
            ActivityKind.Consumer,
            job,
            startTime: DateTimeOffset.UtcNow - started.Waited
        );
        Activity.Current = null;
        return span
            ?.SetTag(PeerTag, started.Peer)
            .SetTag("brokercut.job", started.Turn.Job.Id)
            .SetTag("brokercut.unit", started.Turn.Claim.Unit);
    }

    private static void Note(Activity span, string name, string tag, object value) =>
        span.AddEvent(new ActivityEvent(name, tags: new() { [tag] = value }));
}
