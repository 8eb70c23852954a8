using BrokerCutting.Peers;
using Microsoft.Extensions.Logging;

namespace BrokerCutting.Cli.Telemetry;

/// <summary>What peers do, as structured logs.</summary>
internal sealed partial class PeerLog(ILogger log)
{
    public void Observe(PeerEvent happening)
    {
        switch (happening)
        {
            case TurnStarted { Turn: { IsResumed: true } turn }:
                Resumed(happening.Peer, turn.Claim.Unit, turn.Job.Id, turn.Lists.Count, turn.Job.Submission.TraceId);
                break;
            case TurnStarted { Turn: var turn }:
                Took(happening.Peer, turn.Claim.Unit, turn.Job.Id, turn.Lists.Count, turn.Job.Submission.TraceId);
                break;
            case NodesTransferred transfer:
                SentNodes(transfer.Peer, transfer.Receiver, transfer.Job, transfer.TraceId);
                break;
            case JobEnded ended:
                Ended(ended.Peer, ended.Submission.Job, ended.Reason.Name(), ended.Submission.TraceId);
                break;
            case UnitReplaced replaced:
                Replaced(replaced.Peer, replaced.Unit.Id, replaced.Unit.Job);
                break;
            case UnitFailed failure:
                Failed(failure.Error, failure.Peer, failure.Unit.Id, failure.Unit.Job, failure.TraceId);
                break;
            case KeepingFailed failure:
                CannotKeep(failure.Error, failure.Peer, failure.Job);
                break;
            case JobDeferred { Job: var job }:
                Deferred(happening.Peer, job.Job, job.Cause);
                break;
            case MessageRejected rejection:
                SetAside(rejection.Peer, rejection.Source, rejection.Cause);
                break;
        }
    }

    [LoggerMessage(LogLevel.Information, "{Peer} took unit {Unit} of job {Job} with {Nodes} nodes (trace {TraceId})")]
    private partial void Took(string peer, string unit, string job, int nodes, string traceId);

    [LoggerMessage(
        LogLevel.Information,
        "{Peer} resumed unit {Unit} of job {Job} from a backup with {Nodes} nodes (trace {TraceId})"
    )]
    private partial void Resumed(string peer, string unit, string job, int nodes, string traceId);

    [LoggerMessage(LogLevel.Information, "{Peer} sent nodes to {Receiver} over Q2, for job {Job} (trace {TraceId})")]
    private partial void SentNodes(string peer, string receiver, string job, string traceId);

    [LoggerMessage(LogLevel.Information, "{Peer} saw job {Job} end as {State} (trace {TraceId})")]
    private partial void Ended(string peer, string job, string state, string traceId);

    [LoggerMessage(LogLevel.Error, "{Peer} failed on unit {Unit} of job {Job} (trace {TraceId})")]
    private partial void Failed(Exception error, string peer, string unit, string job, string traceId);

    [LoggerMessage(LogLevel.Error, "{Peer} failed as the keeper of job {Job}, and leaves that to another peer")]
    private partial void CannotKeep(Exception error, string peer, string job);

    [LoggerMessage(LogLevel.Warning, "{Peer} left job {Job} for a later release, since this one {Cause}")]
    private partial void Deferred(string peer, string job, string cause);

    [LoggerMessage(LogLevel.Warning, "{Peer} set aside a message from {Source}: {Cause}")]
    private partial void SetAside(string peer, string source, string cause);

    [LoggerMessage(LogLevel.Warning, "{Peer} heard nothing of unit {Unit} of job {Job}, and sent it again")]
    private partial void Replaced(string peer, string unit, string job);
}
