using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;
using Microsoft.Extensions.Logging.Abstractions;

namespace BrokerCutting.Tests.Support;

/// <summary>A virtual host of a real broker, the processes started on it, and a client.</summary>
internal sealed class Fleet : IDisposable
{
    private static readonly Lazy<string> Released = new(() =>
        new Child("bash", [Repository.File("scripts/build-release"), "370fcd7"]).Succeed().Output.Trim()
    );

    private readonly List<Child> processes = [];
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(15));

    /// <param name="server">The broker.</param>
    /// <param name="prepare">Given the URL, does what must be done before the client connects.</param>
    public Fleet(TestBroker server, Action<string> prepare = null)
        : this(server.NewHost(), prepare) { }

    public Fleet(string url, Action<string> prepare = null)
    {
        Url = url;
        prepare?.Invoke(Url);
        Broker = Broker.ConnectAsync(new BrokerAddress(Url), NullLogger.Instance, patient: true, patience.Token).Result;
        Store = new JobStore(Broker);
    }

    public string Url { get; }

    public Broker Broker { get; }

    public JobStore Store { get; }

    public Child Tool(params string[] arguments) => Tool(null, arguments);

    public Child Tool(Dictionary<string, string> environment, params string[] arguments)
    {
        processes.Add(Child.Tool(environment, [.. arguments, "--broker", Url]));
        return processes[^1];
    }

    /// <summary>A process with one peer, once it consumes.</summary>
    public Child Peer(Dictionary<string, string> environment = null, params string[] more) =>
        Tool(environment, ["peer", "--threads", "1", .. more]).Await("ready:");

    /// <summary>The tool of the last release, built from the repository's history.</summary>
    public Child ReleasedTool(params string[] arguments)
    {
        processes.Add(new Child("dotnet", [Released.Value, .. arguments, "--broker", Url]));
        return processes[^1];
    }

    public Child ReleasedPeer() => ReleasedTool("peer", "--threads", "1").Await("ready:");

    /// <summary>The messages that wait in a queue.</summary>
    public uint Count(string queue) => Broker.InspectAsync(queue, patience.Token).AsTask().Result.MessageCount;

    /// <summary>Waits until no job has a log, and so all results are filed.</summary>
    public void AwaitFiling(TestBroker server) =>
        Wait.Until(() => !server.Queues(Url).Exists(Topology.IsLog), () => "the logs to go");

    public string Submit(Job job, SolveOptions options, TimeSpan? keep = null)
    {
        var submission = Submission.Of(job, options);
        Store.SubmitAsync(submission, keep ?? Watch.UsualKeep, patience.Token).Wait();
        return submission.Job;
    }

    public void Publish(Message message, Route route = null) =>
        Publish(Wire.Encode(message), route ?? Topology.RouteOf(message));

    public void Publish(byte[] body, Route route, string contentType = "application/json")
    {
        var publisher = new Publisher(Broker);
        publisher.PublishAsync(body, new() { ContentType = contentType }, route, patience.Token).Wait();
        publisher.DisposeAsync().AsTask().Wait();
    }

    public JobState Read(string job) => Store.ReadAsync(job, patience.Token).Result;

    public List<T> Stream<T>(string name) =>
        Store.Streams.ReadAsync(new Reading(name), patience.Token).OfType<T>().ToListAsync().AsTask().Result;

    /// <summary>
    /// Waits for the first entry of a kind, from the start of the job's log, that meets the condition.
    /// </summary>
    public T Await<T>(string job, Func<T, bool> holds) => Follow(job).OfType<T>().FirstAsync(holds).AsTask().Result;

    /// <summary>Records a job's log, which is deleted at the job's end. The last few entries may be missed.</summary>
    public Task<List<Message>> Record(string job) => Follow(job).ToListAsync().AsTask();

    public T OnChannel<T>(Func<RabbitMQ.Client.IChannel, Task<T>> work) =>
        Broker.OnChannelAsync((channel, _) => work(channel), patience.Token).AsTask().Result;

    public JobState Result(string job)
    {
        var watching = Store.WatchAsync(job, _ => { }, patience.Token);
        Wait.Until(
            () => watching.Wait(100),
            () => $"job {job}:\n{string.Concat(processes.Select(process => process.Printed))}"
        );
        return watching.Result;
    }

    public void Dispose()
    {
        patience.Cancel();
        processes.ForEach(process => process.Dispose());
        Broker.DisposeAsync().AsTask().Wait();
        patience.Dispose();
    }

    private IAsyncEnumerable<Message> Follow(string job) =>
        Store.Streams.FollowAsync(new Reading(Topology.LogOf(job)), patience.Token);
}
