using BrokerCutting.Peers;

namespace BrokerCutting.Tests.Peers;

internal sealed class RecordingLink : ILink
{
    public List<Message> Sent { get; } = [];

    public string Address => "here";

    public void Send(Message message) => Sent.Add(message);

    public void Transfer(Unit unit, string address) { }

    public void Acknowledge(Delivery delivery) { }

    public void SeekAsk() { }

    public void FetchJob(string job) { }

    public void FetchBackup(BackupSearch search) { }
}
