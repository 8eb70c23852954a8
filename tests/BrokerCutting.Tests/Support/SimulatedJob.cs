using BrokerCutting.Peers;

namespace BrokerCutting.Tests.Support;

/// <summary>What the simulated broker holds of one job, and when things happened to it, in seconds.</summary>
internal sealed class SimulatedJob(Submission submission, double submittedAt)
{
    /// <summary>The job as a client sees it.</summary>
    public Ledger Ledger { get; } = new(submission);

    public List<Entry> Log { get; } = [];

    public SimulatedKeeper Keeper { get; set; }

    /// <summary>Whether its log is gone.</summary>
    public bool IsFiled { get; set; }

    /// <summary>The units that its keepers have sent again as lost.</summary>
    public int Resends { get; set; }

    public long Expansions { get; set; }

    public double SubmittedAt => submittedAt;

    public double? StartedAt { get; private set; }

    public double? EndedAt { get; private set; }

    public void Append(Entry entry, double now)
    {
        Log.Add(entry);
        Ledger.Apply(entry);
        StartedAt ??= Ledger.IsStarted ? now : null;
        EndedAt ??= Ledger.End is null ? null : now;
        Keeper?.Relay(entry);
    }
}
