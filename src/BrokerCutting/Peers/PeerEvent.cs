namespace BrokerCutting.Peers;

/// <summary>
/// Something that a peer did, for logs, traces and metrics. A turn may be read only during the call that
/// brings it.
/// </summary>
internal abstract record PeerEvent(string Peer);

/// <summary>The peer has read up on a unit, which took it so long, and starts to search.</summary>
internal sealed record TurnStarted(string Peer, Turn Turn, TimeSpan Waited) : PeerEvent(Peer);

internal sealed record TurnReported(string Peer, Turn Turn) : PeerEvent(Peer);

internal sealed record TurnStopped(string Peer, Turn Turn) : PeerEvent(Peer);

internal sealed record PlanImproved(string Peer, Turn Turn) : PeerEvent(Peer);

/// <summary>Reading up on a unit has thrown, or searching it.</summary>
internal sealed record UnitFailed(string Peer, Unit Unit, string TraceId, Exception Error) : PeerEvent(Peer);

internal sealed record NodesTransferred(string Peer, string Receiver, string Job, string TraceId) : PeerEvent(Peer);

internal sealed record StatusSent(Status Status) : PeerEvent(Status.Peer);

internal sealed record JobEnded(string Peer, Submission Submission, EndReason Reason) : PeerEvent(Peer);

/// <summary>The peer is a job's keeper, and this is where the job stands.</summary>
internal sealed record JobKept(string Peer, JobState State, DateTimeOffset? SubmittedAt) : PeerEvent(Peer);

internal sealed record KeepingFailed(string Peer, string Job, Exception Error) : PeerEvent(Peer);

/// <summary>As a job's keeper, the peer has sent a unit again.</summary>
internal sealed record UnitReplaced(string Peer, Unit Unit) : PeerEvent(Peer);

/// <summary>The peer does not understand a job, and has left it for a later release.</summary>
internal sealed record JobDeferred(string Peer, Unreadable Job) : PeerEvent(Peer);

internal sealed record MessageRejected(string Peer, string Source, string Cause) : PeerEvent(Peer);

/// <summary>The broker has confirmed a message.</summary>
internal sealed record MessageSent(string Peer, string Exchange) : PeerEvent(Peer);
