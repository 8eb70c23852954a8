using System.Text.Json.Serialization;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Peers;

/// <summary>Anything that a peer or a keeper is told.</summary>
internal abstract record Message;

/// <summary>A batch of nodes, carried by Q2 or Q3. It stays unacknowledged until a receipt accounts for it.</summary>
internal sealed record Unit(string Job, string Id, Node[] Nodes) : Message
{
    public const string RootId = "root";

    /// <summary>Whether it is the first of its job.</summary>
    [JsonIgnore]
    public bool IsRoot => Id == RootId;

    /// <summary>Only peers of this edition or a later one may get it. See <see cref="Need"/>.</summary>
    public int Edition { get; init; }

    /// <summary>How often it may have been taken before, at the least. If ever, its taker looks for a backup.</summary>
    public int Attempts { get; init; }

    /// <summary>A small job comes along with its root, which spares the peer a reading of the log.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Submission? Submission { get; init; }

    /// <summary>The best plan that its sender knew. That is in the job's log already.</summary>
    public StoredPlan? Best { get; init; }

    /// <summary>How many turns in a row, before it, were stopped in the middle of a node.</summary>
    public int Interruptions { get; init; }

    /// <summary>The ceilings that its sender knew.</summary>
    public long[] Ceilings { get; init; } = [];

    /// <summary>The time spent on the job, by its sender's reckoning.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>
    /// For a unit that was lost: the bound of its nodes, which are given up unless a backup has them.
    /// </summary>
    public long GivenUp { get; init; } = long.MinValue;

    /// <summary>The unit as it is when it may be on its way for the second time.</summary>
    public Unit Again() => this with { Attempts = Math.Max(1, Attempts) };
}

/// <summary>A better plan, carried to every peer by Q1.</summary>
internal sealed record Incumbent(string Job, StoredPlan Plan) : Message
{
    /// <summary>
    /// The job's ceilings, if the sender has lowered one. A peer that misses them only searches for longer.
    /// </summary>
    public long[] Ceilings { get; init; } = [];
}

/// <summary>A job has ended. Its keeper tells every peer over Q1.</summary>
internal sealed record JobOver(string Job, EndReason Reason) : Message;

/// <summary>An idle peer asks for nodes. One peer that has some to spare gets this, and answers over Q2.</summary>
internal sealed record Ask(string Address) : Message
{
    /// <summary>It lapses after this long, and a peer that is still idle asks again.</summary>
    public static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(2);

    /// <summary>The asking peer's edition.</summary>
    public int Edition { get; init; }
}

/// <summary>A peer's sign of life. Only those who watch the fleet get it.</summary>
/// <param name="Peer">Its id.</param>
/// <param name="Job">The job that it works on, or null if it is idle.</param>
/// <param name="Nodes">The nodes that it has ever expanded.</param>
/// <param name="Leaving">Whether this is its last word.</param>
internal sealed record Status(string Peer, string? Job, long Nodes, bool Leaving) : Message;

/// <summary>All that another peer needs to resume a unit: its open nodes, the one being expanded too.</summary>
/// <param name="Job">The job.</param>
/// <param name="Unit">The unit.</param>
/// <param name="Attempt">Which owner made it, from 1. The copy that is made as a unit is sent has 0.</param>
/// <param name="Sequence">Which of that owner's backups it is.</param>
/// <param name="Nodes">The open nodes.</param>
/// <param name="Children">The units split off so far.</param>
/// <param name="GivenUp">The best bound of the nodes given up.</param>
/// <param name="Best">The plan that nodes were pruned by.</param>
internal sealed record Backup(
    string Job,
    string Unit,
    int Attempt,
    int Sequence,
    Node[] Nodes,
    Offshoot[] Children,
    long GivenUp,
    StoredPlan? Best
) : Message
{
    /// <summary>Whether the unit has its final receipt, so that nothing is left to do.</summary>
    public bool IsClosed { get; init; }

    public TimeSpan Elapsed { get; init; }

    /// <summary>A unit's nodes as they are sent, in case the unit is lost on its way.</summary>
    public static Backup Of(Unit unit) =>
        new(unit.Job, unit.Id, Attempt: 0, Sequence: 0, unit.Nodes, [], unit.GivenUp, Best: null);
}

/// <summary>A unit that was split off from another.</summary>
internal sealed record Offshoot(string Id, long Bound);

/// <summary>From the link: a unit is this peer's until it acknowledges the delivery.</summary>
internal sealed record Delivery(long Tag, Unit Unit) : Message;

/// <summary>From the link: the broker has taken a delivery back.</summary>
internal sealed record Revocation(long Tag) : Message;

/// <summary>From the link: the first entry of a job's log, or null if the log is gone.</summary>
internal sealed record JobRead(string Job, Entry? First) : Message;

/// <summary>From the link: what a peer must know of this job before it can start could not be read.</summary>
internal sealed record ReadFailure(string Job, Exception Error) : Message;

/// <summary>From the link: the latest backup of a claimed unit, if there is one.</summary>
internal sealed record Restoration(Claim Claim, Backup? Backup) : Message;
