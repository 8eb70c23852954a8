using BrokerCutting.Scaling;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Peers;

/// <summary>An entry in a job's log.</summary>
internal abstract record Entry(string Job) : Message;

/// <summary>The first entry of every log.</summary>
internal sealed record Submission(string Job, Job Spec, SolveOptions Options) : Entry(Job)
{
    public string Name => Spec.Name;

    /// <summary>The span that all work on the job belongs to, in the W3C's form.</summary>
    public string TraceParent { get; init; } = "";

    public string TraceId => TraceParent.Split('-') is [_, { Length: 32 } trace, _, _] ? trace : "";

    /// <summary>
    /// Whether it began in wire version 1. Its nodes then number alike parts apart, and its log's best plan is the
    /// one that version picked.
    /// </summary>
    public bool IsOfVersion1 { get; init; }

    public Problem Problem => field ??= IsOfVersion1 ? Problem.AsInVersion1(Spec) : Problem.Of(Spec, Options.Prefer);

    public Need[] Needs => Need.Of(Spec);

    /// <summary>What a peer must know to search the job.</summary>
    public Need[] Rules => Array.FindAll(Needs, need => need.IsRule);

    public Unit Root => new(Job, Unit.RootId, [Node.Root(Problem.Ceiling)]) { Edition = Need.EditionOf(Rules) };

    /// <exception cref="InvalidJobException">The job or an option is wrong.</exception>
    public static Submission Of(Job job, SolveOptions options)
    {
        options.Check();
        InvalidJobException.Require(
            job.Goal == Goal.Value || options.Algorithm == Algorithm.Auto,
            "The beam search cuts one sheet, so an order takes the algorithm 'auto'."
        );
        InvalidJobException.Require(
            job.Stages == 2 || options.Algorithm == Algorithm.Auto,
            "The beam search is two-staged, so more stages take the algorithm 'auto'."
        );
        var submission = new Submission(Ids.New(), job, options) { TraceParent = $"00-{Ids.New(32)}-{Ids.New(16)}-01" };
        _ = submission.Problem;
        return submission;
    }
}

/// <summary>
/// Stands for a job, or any message of a later release, that this one does not understand in full. Such a job is never
/// searched or filed here: it waits for a peer that can.
/// </summary>
/// <param name="Job">The job's id, if that much can be read.</param>
/// <param name="Name">The same for its name.</param>
/// <param name="Cause">Completes "this release", as in "does not know curved cuts".</param>
internal sealed record Unreadable(string Job, string Name, string Cause) : Entry(Job);

/// <summary>A peer has taken a unit.</summary>
internal sealed record Claim(string Job, string Unit, string Turn) : Entry(Job);

/// <summary>A better plan, for good.</summary>
internal sealed record Improvement(string Job, StoredPlan Plan) : Entry(Job)
{
    /// <summary>The time spent on the job, by its sender's reckoning.</summary>
    public TimeSpan Elapsed { get; init; }
}

/// <summary>What has become of a unit in one peer's turn at it.</summary>
/// <param name="Job">The job.</param>
/// <param name="Unit">The unit.</param>
/// <param name="Turn">The turn, as claimed.</param>
/// <param name="Final">Whether the turn is over. An interim receipt only tightens the bound.</param>
/// <param name="Children">The units split off, all published before this receipt.</param>
/// <param name="Rest">The best bound of the nodes that were given up or are still open.</param>
/// <param name="PrunedBy">The score of the plan that nodes were pruned by.</param>
/// <param name="Nodes">The nodes expanded in the turn.</param>
/// <param name="Elapsed">The time spent on the job, by this peer's reckoning.</param>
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
) : Entry(Job)
{
    /// <summary>As far as this peer knows, no plan of the whole job scores more.</summary>
    public long Ceiling { get; init; } = long.MaxValue;
}

/// <summary>The job is over. Units still open keep their bounds.</summary>
internal sealed record End(string Job, EndReason Reason, string Detail = "") : Entry(Job);

internal enum EndReason
{
    /// <summary>The search ran out. This is worked out from the receipts.</summary>
    Finished,
    TimeLimit,
    Cancelled,
    Failed,
}

internal static class EndReasons
{
    /// <summary>The word that lists and summaries use.</summary>
    public static string Name(this EndReason reason) =>
        reason switch
        {
            EndReason.Finished => "finished",
            EndReason.TimeLimit => "out of time",
            EndReason.Cancelled => "cancelled",
            _ => "failed",
        };
}
