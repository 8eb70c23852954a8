namespace BrokerCutting.Peers;

/// <summary>
/// The second seam: one peer's way to the others. No call blocks. Sends and acknowledgements take effect in the order
/// made, each only once the one before is safe, so a crash loses the last few and never one from the middle. The
/// protocol's guarantees all rest on that order.
/// </summary>
internal interface ILink
{
    /// <summary>Where transfers reach this peer now.</summary>
    string Address { get; }

    /// <summary>
    /// Sends a unit to Q3, an incumbent to Q1, an entry to its log, and anything else to its own place.
    /// </summary>
    void Send(Message message);

    /// <summary>Sends a unit to one peer over Q2. If that peer does not take it, it falls back into Q3.</summary>
    void Transfer(Unit unit, string address);

    void Acknowledge(Delivery delivery);

    /// <summary>Waits for one <see cref="Ask"/>.</summary>
    void SeekAsk();

    /// <summary>Asks for a <see cref="JobRead"/>.</summary>
    void FetchJob(string job);

    /// <summary>Asks for a <see cref="Restoration"/>.</summary>
    void FetchBackup(BackupSearch search);
}
