using BrokerCutting.Peers;

namespace BrokerCutting.Tests.Peers;

public class AskTests
{
    [Fact]
    public void An_idle_peer_that_gets_its_own_ask_passes_it_on()
    {
        var link = new RecordingLink();
        var peer = new Peer("idle", link, new PeerSettings());
        peer.Step();
        var ask = Assert.Single(link.Sent.OfType<Ask>());
        link.Sent.Clear();

        peer.Post(ask);
        peer.Step();

        Assert.Contains(ask, link.Sent);
    }
}
