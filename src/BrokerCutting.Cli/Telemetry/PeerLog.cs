using BrokerCutting.Peers;
using Microsoft.Extensions.Logging;

namespace BrokerCutting.Cli.Telemetry;

/// <summary>What peers do, as structured logs.</summary>
internal sealed partial class PeerLog(ILogger log) : PeerObserver
{
    public override void Started(string peer, Turn turn)
    {
        if (turn.IsResumed)
        {
            Resumed(peer, turn.Claim.Unit, turn.Job.Id, turn.Lists.Count);
        }
        else
        {
            Took(peer, turn.Claim.Unit, turn.Job.Id, turn.Lists.Count);
        }
    }

    public override void Transferred(string peer, string receiver) => SentNodes(peer, receiver);

    public override void Failed(string peer, Claim claim, Exception error) => SearchFailed(error, peer, claim.Unit, claim.Job);

    public override void Rejected(string peer, string source, string cause) => SetAside(peer, source, cause);

    [LoggerMessage(LogLevel.Information, "{Peer} took unit {Unit} of job {Job} with {Nodes} nodes")]
    private partial void Took(string peer, string unit, string job, int nodes);

    [LoggerMessage(LogLevel.Information, "{Peer} resumed unit {Unit} of job {Job} from a backup with {Nodes} nodes")]
    private partial void Resumed(string peer, string unit, string job, int nodes);

    [LoggerMessage(LogLevel.Information, "{Peer} sent nodes to {Receiver} over Q2")]
    private partial void SentNodes(string peer, string receiver);

    [LoggerMessage(LogLevel.Error, "{Peer} failed on unit {Unit} of job {Job}")]
    private partial void SearchFailed(Exception error, string peer, string unit, string job);

    [LoggerMessage(LogLevel.Warning, "{Peer} set aside a message from {Source}: {Cause}")]
    private partial void SetAside(string peer, string source, string cause);
}
