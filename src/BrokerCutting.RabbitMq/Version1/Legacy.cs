using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq.Version1;

/// <summary>The queues of version 1 that are no longer used. Its logs and its backups still are.</summary>
internal static class Legacy
{
    public const string Work = "brokercut.q3.work";
    public const string Transfers = "brokercut.q2.transfers";
    public const string Jobs = "brokercut.jobs";
    public const string Retention = "brokercut.retention";
    public const string Expired = "brokercut.expired";
}

/// <summary>In the stream of jobs: a job was submitted, or deleted.</summary>
internal sealed record Listing(string Job, bool Deleted) : Message;

/// <summary>Had a job looked at now and then, and deleted once it had been over for <paramref name="Keep"/>.</summary>
internal sealed record Reminder(string Job, TimeSpan Keep) : Message;
