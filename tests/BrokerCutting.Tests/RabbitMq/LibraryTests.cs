using BrokerCutting.Formats;
using BrokerCutting.RabbitMq;
using Microsoft.Extensions.Hosting;

namespace BrokerCutting.Tests.RabbitMq;

/// <summary>The public surface of the two libraries, as a program uses it.</summary>
[Collection(nameof(OnBroker))]
[Trait("Needs", "servers")]
public sealed class LibraryTests(TestBroker server)
{
    [Fact]
    public async Task Hosted_peers_solve_a_job_whose_result_still_has_all_that_its_outputs_say()
    {
        var token = TestContext.Current.CancellationToken;
        var url = server.NewHost();
        await using var fleet = await FleetClient.ConnectAsync(url, cancellation: token);
        var job = (await JobFile.ReadAsync(Repository.Sample("project-1.json"), cancellation: token)).Job;
        var cancelled = await fleet.SubmitAsync(job, cancellation: token);
        var id = await fleet.SubmitAsync(job, cancellation: token);
        Assert.Equal(FleetJobState.Cancelled, (await fleet.CancelAsync(cancelled, token)).State);
        Assert.Equal(FleetJobState.Waiting, (await fleet.FetchAsync(id, token)).State);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            fleet.WatchAsync(id, cancellation: new CancellationTokenSource(100).Token)
        );

        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddBrokerCuttingPeers(url, peers: 1);
        using var host = builder.Build();
        await host.StartAsync(token);
        var result = await fleet.WatchAsync(id, cancellation: token);
        await host.StopAsync(token);

        using var plan = new MemoryStream();
        await PlanFile.WriteAsync(result.Job, result.Plan, plan, OutputKind.Svg, cancellation: token);
        Assert.Equal((FleetJobState.Finished, 80m), (result.State, result.Plan.Total));
        Assert.Contains("L1: Maple", System.Text.Encoding.UTF8.GetString(plan.ToArray()));
        Assert.Null(await fleet.FetchAsync("0123456789ab", token));
        await Assert.ThrowsAsync<KeyNotFoundException>(() => fleet.WatchAsync("0123456789ab", cancellation: token));
    }
}
