using BrokerCutting.Peers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace BrokerCutting.RabbitMq;

/// <summary>Runs a fleet's peers in a generic host.</summary>
public static class PeerHosting
{
    /// <summary>
    /// Adds peers that work while the host runs, and hand their work back when it stops. They wait for a broker that is
    /// not up. A login that is refused for good fails the service with a <see cref="BrokerException"/>.
    /// </summary>
    /// <param name="services">The host's services.</param>
    /// <param name="url">An AMQP URL, or a cluster's with commas between them.</param>
    /// <param name="peers">
    /// How many, each with a thread of its own: from 1 to 256. The default is one for each core.
    /// </param>
    /// <returns>The services.</returns>
    /// <exception cref="InvalidJobException">The URL or the number is wrong.</exception>
    public static IServiceCollection AddBrokerCuttingPeers(
        this IServiceCollection services,
        string url,
        int? peers = null
    )
    {
        var address = new BrokerAddress(url);
        var options = peers is { } count ? new SolveOptions { Threads = count } : new();
        options.Check();
        return services
            .AddLogging()
            .AddSingleton<IHostedService>(provider => new PeerService(
                new PeerGroup(options.Threads),
                address,
                provider.GetRequiredService<ILoggerFactory>()
            ));
    }

    private sealed class PeerService(PeerGroup group, BrokerAddress address, ILoggerFactory logs) : BackgroundService
    {
        protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
            group.RunAsync(address, new PeerSettings(), logs, ready: () => { }, stoppingToken);
    }
}
