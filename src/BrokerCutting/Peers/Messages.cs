using System.Text.Json.Serialization;
using BrokerCutting.Scaling;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Peers;

/// <summary>Anything that a peer is told.</summary>
internal abstract record Message;

/// <summary>A batch of nodes, carried by Q2 or Q3. It stays unacknowledged until a receipt accounts for it.</summary>
internal sealed record Unit(string Job, string Id, Node[] Nodes) : Message
{
    public const string RootId = "root";
}

/// <summary>A better plan, carried to every peer by Q1.</summary>
internal sealed record Incumbent(string Job, StoredPlan Plan) : Message;

/// <summary>A peer's sign of life, carried to every peer by Q1.</summary>
/// <param name="Peer">Its id.</param>
/// <param name="Job">The job that it works on, or null if it is idle.</param>
/// <param name="Asks">The busy peer that it asks for nodes.</param>
/// <param name="Nodes">The nodes that it has ever expanded.</param>
/// <param name="Leaving">Whether this is its last word.</param>
internal sealed record Status(string Peer, string? Job, string? Asks, long Nodes, bool Leaving) : Message;

/// <summary>All that another peer needs to resume a unit: its open nodes, the one being expanded too.</summary>
internal sealed record Backup(
    string Job,
    string Unit,
    int Attempt,
    int Sequence,
    Node[] Nodes,
    Offshoot[] Children,
    long GivenUp,
    StoredPlan Best
) : Message
{
    /// <summary>Whether this is a backup of the claimed unit, and later than the other.</summary>
    public bool Succeeds(Backup? other, Claim claim) =>
        Job == claim.Job
        && Unit == claim.Unit
        && (other is null || (Attempt != other.Attempt ? Attempt > other.Attempt : Sequence > other.Sequence));
}

/// <summary>A unit that was split off from another.</summary>
internal sealed record Offshoot(string Id, long Bound);

/// <summary>An entry in a job's log.</summary>
internal abstract record Entry(string Job) : Message;

/// <summary>The first entry of every log.</summary>
internal sealed record Submission(string Job, Job Spec, SolveOptions Options) : Entry(Job)
{
    /// <summary>What the submitter calls the job.</summary>
    public string Name { get; init; } = "";

    /// <summary>The span that all work on the job belongs to, in the W3C's form.</summary>
    public string TraceParent { get; init; } = "";

    public Provenance Provenance { get; init; } = Provenance.None;

    [JsonIgnore]
    public string TraceId => TraceParent.Split('-') is [_, { Length: 32 } trace, _, _] ? trace : "";

    [JsonIgnore]
    public Problem Problem => field ??= Problem.Of(Spec);

    [JsonIgnore]
    public Unit Root => new(Job, Unit.RootId, [Node.Root(Problem.Ceiling)]);

    /// <exception cref="InvalidJobException">The job or an option is wrong.</exception>
    public static Submission Of(Job job, SolveOptions options, string name = "")
    {
        options.Check();
        InvalidJobException.Require(
            job.Goal == Goal.Value || options.Algorithm == Algorithm.Auto,
            "The beam search cuts one sheet, so an order takes the algorithm 'auto'."
        );
        var submission = new Submission(Ids.New(), job, options)
        {
            Name = name,
            TraceParent = $"00-{Ids.New(32)}-{Ids.New(16)}-01",
        };
        _ = submission.Problem;
        return submission;
    }
}

/// <summary>A peer has taken a unit. Seeing its own claim come back tells it that it has read the log so far.</summary>
internal sealed record Claim(string Job, string Unit, string Turn) : Entry(Job);

/// <summary>A better plan, for good.</summary>
internal sealed record Improvement(string Job, StoredPlan Plan) : Entry(Job);

/// <summary>What has become of a unit in one peer's turn at it.</summary>
/// <param name="Job">The job.</param>
/// <param name="Unit">The unit.</param>
/// <param name="Turn">The turn, as claimed.</param>
/// <param name="Final">Whether the turn is over. An interim receipt only tightens the bound.</param>
/// <param name="Children">The units split off, all published before this receipt.</param>
/// <param name="Rest">The best bound of the nodes that were given up or are still open.</param>
/// <param name="PrunedBy">The score of the plan that nodes were pruned by.</param>
/// <param name="Nodes">The nodes expanded in the turn.</param>
/// <param name="Elapsed">The job's age by this peer's reckoning.</param>
internal sealed record Receipt(
    string Job,
    string Unit,
    string Turn,
    bool Final,
    Offshoot[] Children,
    long Rest,
    long PrunedBy,
    long Nodes,
    TimeSpan Elapsed
) : Entry(Job);

/// <summary>The job is over. Units still open keep their bounds.</summary>
internal sealed record End(string Job, EndReason Reason, string Detail = "") : Entry(Job);

internal enum EndReason
{
    /// <summary>The search ran out. This is worked out from the receipts, never sent.</summary>
    Finished,
    TimeLimit,
    Cancelled,
    Failed,
}

/// <summary>From the link: a unit is this peer's until it acknowledges the delivery.</summary>
internal sealed record Delivery(long Tag, Unit Unit) : Message;

/// <summary>From the link: the broker has taken a delivery back.</summary>
internal sealed record Revocation(long Tag) : Message;

/// <summary>
/// From the link: an entry of a log that is followed. Those of an earlier following of the same log carry an earlier
/// number.
/// </summary>
internal sealed record Logged(int Following, Entry Entry) : Message;

/// <summary>From the link: the latest backup of a claimed unit, if there is one.</summary>
internal sealed record Restoration(Claim Claim, Backup? Backup) : Message;
