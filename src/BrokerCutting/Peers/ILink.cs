namespace BrokerCutting.Peers;

/// <summary>
/// The second seam: one peer's way to the others. No call blocks. Calls take effect in the order made, each only
/// once the one before is safe, so a crash loses the last few and never one from the middle. The protocol's
/// guarantees all rest on that order.
/// </summary>
internal interface ILink
{
    /// <summary>
    /// Sends a unit to Q3, an incumbent or a status to Q1, an entry to its log or a backup to the backups.
    /// </summary>
    void Send(Message message);

    /// <summary>Sends a unit to one peer over Q2. If that peer does not take it, it falls back into Q3.</summary>
    void Transfer(Unit unit, string peer);

    void Acknowledge(Delivery delivery);

    /// <summary>
    /// Starts to deliver the job's log as <see cref="Logged"/>, in order from its first entry. A log that is gone
    /// yields an <see cref="End"/>.
    /// </summary>
    void Follow(string job, int following);

    void Unfollow(string job);

    /// <summary>Asks for a <see cref="Restoration"/>.</summary>
    void FetchBackup(Claim claim, Job job);
}
