using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;
using BrokerCutting.Searches.Seam;
using Microsoft.Extensions.Logging.Abstractions;

namespace BrokerCutting.Tests.RabbitMq;

/// <summary>A peer that cannot do its work says so, exits, or fails its liveness probe. It never just hangs.</summary>
[Collection(nameof(OnBroker))]
[Trait("Needs", "servers")]
public sealed class StuckPeerTests(TestBroker server) : IDisposable
{
    private readonly Fleet fleet = new(server);

    /// <summary>Memory runs out in the broker's client, in copying the message, or in decoding it.</summary>
    [Theory]
    [InlineData(28)]
    [InlineData(44)]
    [InlineData(64)]
    public void A_peer_that_runs_out_of_memory_while_it_reads_a_job_fails_the_job_or_exits(int megabytes)
    {
        var parts = Enumerable
            .Range(1, 20_000)
            .Select(id => new Part($"{id}", 100, 50) { Name = new string('x', 200) });
        var peer = fleet.Peer(new() { ["DOTNET_GCHeapHardLimit"] = $"{megabytes << 20:X}" });
        fleet.Result(fleet.Submit(Jobs.Tiny(1), new()));
        var job = fleet.Submit(new Job([.. parts], [new Sheet("s", 1000, 500)]), new());
        var result = fleet.Store.WatchAsync(job, _ => { }, default);
        Wait.Until(() => peer.HasExited || result.IsCompleted, () => $"a word from:\n{peer.Printed}");

        if (result.IsCompleted)
        {
            Assert.Matches("failed 3 times: A peer ran out of memory", fleet.Read(job).End.Detail);
        }
        else
        {
            // So little memory can also end the runtime itself.
            Assert.NotEqual(0, peer.Finish().ExitCode);
        }
    }

    [Fact]
    public async Task Liveness_notices_a_search_that_hangs_and_a_job_that_is_never_read()
    {
        var clock = new HastyClock();
        using var hang = new ManualResetEventSlim();
        using var stop = new CancellationTokenSource();
        var group = new PeerGroup(1);
        var settings = new PeerSettings { Clock = clock, Searches = (_, _, _) => new Hanging(hang) };
        var running = group.RunAsync(new(fleet.Url), settings, NullLoggerFactory.Instance, () => { }, stop.Token);
        void AssertNoticed() =>
            Wait.Until(
                () =>
                {
                    clock.Skip(TimeSpan.FromSeconds(2));
                    return group.WhyNotLive == "stuck: it gets nowhere with a unit";
                },
                () => "the probe to fail"
            );

        var job = fleet.Submit(Jobs.Tiny(1), new() { TimeLimit = TimeSpan.FromDays(7) });
        fleet.Await<Claim>(job, _ => true);
        Assert.Null(group.WhyNotLive);
        AssertNoticed();
        hang.Set();
        fleet.Result(job);
        Wait.Until(() => group.WhyNotLive is null, () => "the probe to pass again");

        // An empty log keeps its reader waiting.
        var empty = Submission.Of(Jobs.Tiny(2), new());
        fleet.OnChannel(channel => Topology.DeclareLogAsync(channel, empty.Job, default));
        fleet.Publish(empty.Root);
        AssertNoticed();

        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running);
    }

    [Fact]
    public async Task A_peer_whose_outbox_throws_ends_its_process_with_the_cause()
    {
        var settings = new PeerSettings
        {
            Observe = happening => _ = happening is MessageSent ? throw new InvalidOperationException("No ink.") : 0,
        };
        var running = new PeerGroup(1).RunAsync(
            new(fleet.Url),
            settings,
            NullLoggerFactory.Instance,
            () => { },
            default
        );

        var error = await Assert.ThrowsAsync<BrokerException>(() => running.WaitAsync(Wait.Patience));
        Assert.EndsWith("No ink.", error.Message);
    }

    public void Dispose() => fleet.Dispose();

    private sealed class Hanging(ManualResetEventSlim release) : ISearch
    {
        public void Expand(Node node) => release.Wait();
    }
}
