using System.Net.Security;
using System.Security.Authentication;
using BrokerCutting.Peers;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace BrokerCutting.RabbitMq;

/// <summary>A peer of the fleet: its thread, its link, and its MassTransit consumers on Q1, Q2 and Q3.</summary>
internal sealed class BrokerPeer : IAsyncDisposable
{
    /// <summary>How long a dead peer's own queues outlast it.</summary>
    private static readonly TimeSpan QueueExpiry = TimeSpan.FromMinutes(1);

    private readonly Broker broker;
    private readonly Action<PeerEvent>? observe;
    private readonly RabbitLink link;
    private readonly PeerThread thread;
    private readonly ServiceProvider services;
    private readonly IBusControl bus;
    private readonly CancellationTokenSource dismissal = new();
    private bool started;

    public BrokerPeer(string id, Broker broker, PeerSettings settings, ILoggerFactory logs)
    {
        // The variable would override the call below.
        Environment.SetEnvironmentVariable("MASSTRANSIT_USAGE_TELEMETRY", "false");
        this.broker = broker;
        observe = settings.Observe;
        link = new RabbitLink(id, broker, message => thread!.Post(message), observe);
        thread = new PeerThread(
            new Peer(id, link, settings with { ReportInterval = PeerSettings.FleetReportInterval })
            {
                Dismissal = dismissal.Token,
            }
        );
        services = new ServiceCollection()
            .AddSingleton(logs)
            .AddLogging()
            .AddMassTransit(transit =>
            {
                transit.DisableUsageTelemetry();
                transit
                    .AddOptions<MassTransitHostOptions>()
                    .Configure(host => host.ConsumerStopTimeout = TimeSpan.FromMilliseconds(100));
                transit.UsingRabbitMq((_, rabbit) => Configure(rabbit));
            })
            .BuildServiceProvider();
        bus = services.GetRequiredService<IBusControl>();
    }

    public bool IsReady => started && bus.CheckHealth().Status == BusHealthStatus.Healthy;

    /// <summary>
    /// Returns once the peer consumes. Only then does it announce itself, so a transfer finds its queue.
    /// </summary>
    public async Task StartAsync(CancellationToken cancellation)
    {
        await bus.StartAsync(cancellation);
        thread.Start();
        started = true;
    }

    /// <summary>Hands the peer's work back, within seconds even if the broker is away.</summary>
    public async ValueTask DisposeAsync()
    {
        await dismissal.CancelAsync();
        if (started)
        {
            await Task.Run(thread.Join);
        }

        await link.FlushAsync(TimeSpan.FromSeconds(3));
        await bus.StopAsync().WaitAsync(TimeSpan.FromSeconds(2)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await link.DisposeAsync();
        dismissal.Dispose();
    }

    private void Configure(IRabbitMqBusFactoryConfigurator rabbit)
    {
        var login = broker.Address.Factory;
        rabbit.Host(login.HostName, (ushort)login.Endpoint.Port, login.VirtualHost, link.Peer, host =>
        {
            host.Username(login.UserName);
            host.Password(login.Password);
            host.Heartbeat(BrokerAddress.Heartbeat);
            if (login.Ssl.Enabled)
            {
                host.UseSsl(tls =>
                {
                    tls.ServerName = login.HostName;
                    tls.Protocol = SslProtocols.None;
                    tls.EnforcePolicyErrors(
                        SslPolicyErrors.RemoteCertificateChainErrors
                            | SslPolicyErrors.RemoteCertificateNameMismatch
                            | SslPolicyErrors.RemoteCertificateNotAvailable
                    );
                });
            }
        });
        rabbit.ClearSerialization();
        rabbit.UseRawJsonSerializer(RawSerializerOptions.AnyMessageType, isDefault: true);

        Consume(
            rabbit,
            Topology.IncumbentsOf(link.Peer),
            message => message is Incumbent or Status,
            link.ReceiveAsync,
            queue =>
            {
                queue.PrefetchCount = 64;
                queue.ConcurrentMessageLimit = 1;
                MakeOwn(queue, timeToLive: 5000);
                queue.Bind(Topology.Incumbents);
            }
        );
        Consume(
            rabbit,
            Topology.TransfersOf(link.Peer),
            message => message is Unit,
            link.ReceiveAsync,
            queue =>
            {
                // With no time to live a transfer never waits: it is taken at once, or it falls into Q3.
                // The second slot is for one that overtakes the acknowledgement of the last.
                queue.PrefetchCount = 2;
                MakeOwn(queue, timeToLive: 0);
                queue.SetQueueArgument("x-dead-letter-exchange", Topology.Work);
                queue.SetExchangeArgument("alternate-exchange", Topology.Work);
                queue.Bind(Topology.Transfers, transfers =>
                {
                    transfers.ExchangeType = "direct";
                    transfers.RoutingKey = link.Peer;
                    transfers.SetExchangeArgument("alternate-exchange", Topology.Work);
                });
            }
        );
        Consume(rabbit, Topology.Work, message => message is Unit, link.ReceiveAsync, queue => queue.PrefetchCount = 1);
        Consume(
            rabbit,
            Topology.Expired,
            message => message is Reminder,
            (message, token) => new JobStore(broker).ExpireAsync((Reminder)message, token),
            queue => queue.PrefetchCount = 1
        );
    }

    /// <summary>
    /// A durable queue that survives a reconnection, and goes with its exchange once its peer has gone.
    /// </summary>
    private static void MakeOwn(IRabbitMqReceiveEndpointConfigurator queue, int timeToLive)
    {
        queue.AutoDelete = true;
        queue.QueueExpiration = QueueExpiry;
        queue.SetQueueArgument("x-message-ttl", timeToLive);
    }

    private void Consume(
        IRabbitMqBusFactoryConfigurator rabbit,
        string name,
        Predicate<Message> belongs,
        Func<Message, CancellationToken, Task> handle,
        Action<IRabbitMqReceiveEndpointConfigurator> configure
    ) => rabbit.ReceiveEndpoint(name, queue =>
        {
            var setAside = new SetAsideFilter(broker, cause =>
                observe?.Invoke(new MessageRejected(link.Peer, name, cause))
            );
            queue.ConfigureConsumeTopology = false;
            queue.PublishFaults = false;
            queue.ConfigureError(faults => faults.UseFilter(setAside));
            queue.ConfigureDeadLetter(skipped => skipped.UseFilter(setAside));
            configure(queue);
            queue.Instance(new QueueConsumer(belongs, handle));
        });
}
