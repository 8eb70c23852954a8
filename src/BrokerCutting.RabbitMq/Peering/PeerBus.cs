using System.Net.Security;
using System.Security.Authentication;
using BrokerCutting.Peers;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace BrokerCutting.RabbitMq;

/// <summary>A peer's MassTransit consumers on Q1, Q2, Q3 and the watches, on one node and at one address.</summary>
internal sealed class PeerBus : IAsyncDisposable
{
    /// <summary>How long a dead peer's queue on Q2 outlasts it.</summary>
    private static readonly TimeSpan QueueExpiry = TimeSpan.FromMinutes(1);

    private static readonly TimeSpan StopPatience = TimeSpan.FromSeconds(2);

    private readonly string peer;
    private readonly PeerHost host;
    private readonly RabbitLink link;
    private readonly Action<PeerEvent>? observe;
    private readonly BusLogs logs;
    private readonly ServiceProvider services;
    private readonly IBusControl bus;

    /// <summary>Revokes all deliveries, even if MassTransit has not noticed that its connection is gone.</summary>
    private readonly CancellationTokenSource stopping = new();

    public PeerBus(string peer, PeerHost host, RabbitLink link, Action<PeerEvent>? observe)
    {
        // The variable would override the call below.
        Environment.SetEnvironmentVariable("MASSTRANSIT_USAGE_TELEMETRY", "false");
        this.peer = peer;
        this.host = host;
        this.link = link;
        this.observe = observe;
        logs = new BusLogs(host.Logs);
        services = new ServiceCollection()
            .AddSingleton<ILoggerFactory>(logs)
            .AddLogging()
            .AddMassTransit(transit =>
            {
                transit.DisableUsageTelemetry();
                transit
                    .AddOptions<MassTransitHostOptions>()
                    .Configure(options => options.ConsumerStopTimeout = TimeSpan.FromMilliseconds(100));
                transit.UsingRabbitMq((_, rabbit) => Configure(rabbit));
            })
            .BuildServiceProvider();
        bus = services.GetRequiredService<IBusControl>();
    }

    public bool IsConsuming => bus.CheckHealth().Status == BusHealthStatus.Healthy;

    public Task StartAsync(CancellationToken cancellation) => bus.StartAsync(cancellation);

    public async ValueTask DisposeAsync()
    {
        logs.IsMuted = true;
        await StopAsync().WaitAsync(StopPatience).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        async Task StopAsync()
        {
            // Stopping first keeps what is revoked from being delivered here again.
            var stopped = bus.StopAsync();
            stopping.CancelAfter(TimeSpan.FromMilliseconds(200));
            await stopped;
            await services.DisposeAsync();
        }
    }

    private static void Share(IRabbitMqReceiveEndpointConfigurator queue, int prefetch)
    {
        queue.PrefetchCount = prefetch;
        foreach (var (name, value) in Topology.Quorum)
        {
            queue.SetQueueArgument(name, value);
        }
    }

    private void Configure(IRabbitMqBusFactoryConfigurator rabbit)
    {
        var node = host.Broker.Node;
        rabbit.Host(node.HostName, (ushort)node.Endpoint.Port, node.VirtualHost, link.Address, login =>
        {
            login.Username(node.UserName);
            login.Password(node.Password);
            login.Heartbeat(BrokerAddress.Heartbeat);
            if (node.Ssl.Enabled)
            {
                login.UseSsl(tls =>
                {
                    tls.ServerName = node.HostName;
                    tls.Protocol = SslProtocols.None;
                    tls.CertificateSelectionCallback = node.Ssl.CertificateSelectionCallback;
                    tls.UseCertificateAsAuthenticationIdentity = ClientCertificate.IsLogin(node);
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
        var incumbents = new Inlet(message => message is Incumbent or JobOver, link.ReceiveAsync, Later: null);
        var units = new Inlet(message => message is Unit, link.ReceiveAsync, Topology.Work);
        var keeping = new JobKeeping(peer, host, observe);
        var watches = new Inlet(
            message => message is Watch,
            (message, token) => keeping.KeepAsync((Watch)message, token),
            Topology.Watches
        );
        Consume(rabbit, Topology.IncumbentsOf(link.Address), incumbents, ConfigureIncumbents);
        Consume(rabbit, Topology.TransfersOf(link.Address), units, ConfigureTransfers);
        foreach (var edition in Topology.Editions)
        {
            Consume(rabbit, Topology.For(edition, Topology.Work), units, queue => Share(queue, prefetch: 1));

            // The second slot is for a new job that comes while the peer still works on another's root.
            var roots = units with { Later = Topology.Roots };
            Consume(rabbit, Topology.For(edition, Topology.Roots), roots, queue => Share(queue, prefetch: 2));
            Consume(rabbit, Topology.For(edition, Topology.Watches), watches, queue => Share(queue, host.MostKept));
        }
    }

    /// <summary>
    /// A peer's own queues are classic, whatever the broker's default. This one goes with its connection.
    /// </summary>
    private static void ConfigureIncumbents(IRabbitMqReceiveEndpointConfigurator queue)
    {
        queue.PrefetchCount = 64;
        queue.ConcurrentMessageLimit = 1;
        queue.Durable = false;
        queue.Exclusive = true;
        queue.AutoDelete = true;
        queue.SetQueueArgument("x-queue-type", "classic");
        queue.SetQueueArgument("x-message-ttl", 5000);
        queue.Bind(Topology.Incumbents, incumbents =>
        {
            incumbents.Durable = true;
            incumbents.AutoDelete = false;
        });
    }

    /// <summary>
    /// With no time to live a transfer never waits: it is taken at once, or it falls into Q3. The queue must outlast
    /// its peer for that. The second slot is for a transfer that overtakes the acknowledgement of the last.
    /// </summary>
    private void ConfigureTransfers(IRabbitMqReceiveEndpointConfigurator queue)
    {
        queue.PrefetchCount = 2;
        queue.AutoDelete = true;
        queue.QueueExpiration = QueueExpiry;
        queue.SetQueueArgument("x-queue-type", "classic");
        queue.SetQueueArgument("x-message-ttl", 0);

        // It may be of any edition that this peer knows, and older peers must not get it.
        var fallBack = Topology.For(Need.LatestEdition, Topology.Work);
        queue.SetQueueArgument("x-dead-letter-exchange", fallBack);
        queue.SetExchangeArgument("alternate-exchange", fallBack);
        foreach (var edition in Topology.Editions)
        {
            queue.Bind(Topology.For(edition, Topology.Transfers), transfers =>
            {
                transfers.ExchangeType = "direct";
                transfers.RoutingKey = link.Address;
                transfers.SetExchangeArgument("alternate-exchange", Topology.For(edition, Topology.Work));
            });
        }
    }

    private void Consume(
        IRabbitMqBusFactoryConfigurator rabbit,
        string name,
        Inlet inlet,
        Action<IRabbitMqReceiveEndpointConfigurator> configure
    ) => rabbit.ReceiveEndpoint(name, queue =>
        {
            var setAside = new SetAsideFilter(host.Broker, host.Breakdown, cause =>
                observe?.Invoke(new MessageRejected(peer, name, cause))
            );
            queue.ConfigureConsumeTopology = false;
            queue.PublishFaults = false;
            queue.ConfigureError(faults => faults.UseFilter(setAside));
            queue.ConfigureDeadLetter(skipped => skipped.UseFilter(setAside));
            configure(queue);
            queue.Instance(
                new QueueConsumer(
                    inlet,
                    host.Broker,
                    job => observe?.Invoke(new JobDeferred(peer, job)),
                    stopping.Token
                )
            );
        });
}
