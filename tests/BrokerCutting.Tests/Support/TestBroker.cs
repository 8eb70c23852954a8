using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using DotNet.Testcontainers.Builders;
using Testcontainers.RabbitMq;

namespace BrokerCutting.Tests.Support;

/// <summary>A real RabbitMQ on loopback: a private node of an installed server, or else a container.</summary>
public sealed class TestBroker : IDisposable
{
    /// <summary>How many ports a node takes.</summary>
    public const int Span = 6;

    private readonly Scratch scratch = new();
    private readonly int port;
    private readonly Dictionary<string, string> environment;
    private readonly HttpClient management;
    private readonly RabbitMqContainer container;
    private Child node;

    public TestBroker()
        : this(Ports.Free(Span), []) { }

    /// <param name="port">The first of its ports.</param>
    /// <param name="environment">The variables that <c>infra/broker</c> takes.</param>
    /// <param name="configure">
    /// Given the node's folder, gives more lines for an installed server's configuration.
    /// </param>
    internal TestBroker(int port, Dictionary<string, string> environment, Func<Scratch, string> configure = null)
    {
        this.port = port;
        this.environment = environment;
        management = new HttpClient { BaseAddress = new Uri($"http://127.0.0.1:{port + 1}/api/") };
        management.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue(
            "Basic",
            Convert.ToBase64String("guest:guest"u8)
        );
        Certificates.WriteForLocalhost(scratch);
        if (!IsInstalled)
        {
            container = Container();
        }
        else
        {
            scratch.Write("extra.conf", Tls($"127.0.0.1:{TlsPort}", scratch.Folder) + configure?.Invoke(scratch));
        }

        Start();
    }

    /// <summary>Whether it is a node of an installed server, which a test can cluster, limit and alarm.</summary>
    public static bool IsInstalled => Child.Find("rabbitmq-server") is not null;

    public int Port => port;

    public int OpenFiles => Directory.GetFileSystemEntries($"/proc/{Pid}/fd").Length;

    /// <summary>The lines that the node has logged as warnings or errors.</summary>
    public List<string> Complaints =>
        [
            .. Directory
                .GetFiles(scratch["logs"], "*.log")
                .SelectMany(File.ReadLines)
                .Where(line => line.Contains("[error]") || line.Contains("[warning]")),
        ];

    private string Pid => File.ReadAllText(scratch["node.pid"]).Trim();

    public int TlsPort => port + 5;

    public int MetricsPort => port + 2;

    public string Certificate => scratch["localhost.pem"];

    /// <summary>The URL of a new virtual host, in which a test meets nothing of the others.</summary>
    public string NewHost() => Create(Guid.NewGuid().ToString("N"));

    /// <summary>Deletes a virtual host with all that is in it, and makes it anew.</summary>
    public void Wipe(string url)
    {
        management.DeleteAsync($"vhosts/{new Uri(url).Segments[1]}").Result.EnsureSuccessStatusCode();
        Create(new Uri(url).Segments[1]);
    }

    /// <summary>
    /// The management API fails while a queue is being made or deleted, so this asks until it answers.
    /// </summary>
    public List<string> Queues(string url)
    {
        HttpResponseMessage response = null;
        Wait.Until(
            () => (response = management.GetAsync($"queues/{new Uri(url).Segments[1]}").Result).IsSuccessStatusCode,
            () => $"the list of queues: {response.StatusCode}"
        );
        var queues = response.Content.ReadFromJsonAsync<JsonElement>().Result;
        return [.. queues.EnumerateArray().Select(queue => queue.Text("name"))];
    }

    /// <summary>
    /// Whether any queue's name starts so. It reads only the node's table of names, since the node logs an error each
    /// time that <see cref="Queues"/> fails.
    /// </summary>
    public bool HasQueue(string start) => Control("eval", "rabbit_amqqueue:list_names().").Contains($"<<\"{start}");

    /// <summary>
    /// Sets a user's password, with the fleet's rights on a virtual host, and returns the URL for that user.
    /// </summary>
    public string SetUser(string url, string user, string password)
    {
        Put($"users/{user}", new { password, tags = "" });
        Permit(new Uri(url).Segments[1], user);
        return url.Replace("guest:guest", $"{user}:{password}");
    }

    /// <summary>Runs <c>rabbitmqctl</c> on the node.</summary>
    public string Control(params string[] arguments)
    {
        var root = Environment.GetEnvironmentVariable("BROKER_ROOT");
        var variables = new Dictionary<string, string>
        {
            ["HOME"] = scratch.Folder,
            ["ERL_EPMD_PORT"] = $"{port + 3}",
            ["ERL_EPMD_ADDRESS"] = "127.0.0.1",
        };
        string[] control = ["/usr/lib/rabbitmq/bin/rabbitmqctl", "-n", "brokercut@localhost", .. arguments];

        // A node in a root of its own has that to itself, so its command must join it there.

        string[] command = string.IsNullOrEmpty(root)
            ? control
            : ["nsenter", "--target", Pid, "--mount", "--root", "--wd", .. control];
        using var child = new Child(command[0], command[1..], variables);
        return child.Succeed().Output;
    }

    /// <summary>The sum of one of the node's metrics over all its labels.</summary>
    public double Metric(string name) =>
        Http.Get($"http://127.0.0.1:{MetricsPort}/metrics")
            .Split('\n')
            .Where(line => line.Split('{', ' ')[0] == name)
            .Sum(line => double.Parse(line.Split(' ')[^1]));

    /// <summary>Stops the broker as an operator would, or kills it.</summary>
    public void Stop(bool kill)
    {
        if (container is not null)
        {
            container.StopAsync().Wait();
            return;
        }

        if (!kill)
        {
            node.Signal("TERM");
            node.Finish();
        }

        node.Dispose();
    }

    public void Start()
    {
        if (container is not null)
        {
            container.StartAsync().Wait();
            return;
        }

        node = new Child("bash", [Repository.File("infra/broker"), scratch.Folder, $"{port}"], environment).Await(
            "completed with"
        );
    }

    public void Dispose()
    {
        container?.DisposeAsync().AsTask().Wait();
        node?.Dispose();
        management.Dispose();
        scratch.Dispose();
    }

    private static string Tls(string listener, string folder) =>
        $"listeners.ssl.local = {listener}\nssl_options.certfile = {folder}/localhost.pem\nssl_options.keyfile = "
        + $"{folder}/localhost.key\n";

    /// <summary>The ports are fixed, so that they are the same after a restart.</summary>
    private RabbitMqContainer Container() =>
        new RabbitMqBuilder("rabbitmq:4.4.1-management")
            .WithUsername("guest")
            .WithPassword("guest")
            .WithResourceMapping(File.ReadAllBytes(scratch["localhost.pem"]), FilePath.Of("/tls/localhost.pem"))
            .WithResourceMapping(File.ReadAllBytes(scratch["localhost.key"]), FilePath.Of("/tls/localhost.key"))
            .WithResourceMapping(
                Encoding.UTF8.GetBytes(Tls("5671", "/tls")),
                FilePath.Of("/etc/rabbitmq/conf.d/30-tls.conf")
            )
            .WithPortBinding(port, 5672)
            .WithPortBinding(port + 1, 15672)
            .WithPortBinding(MetricsPort, 15692)
            .WithPortBinding(TlsPort, 5671)
            .WithCreateParameterModifier(create =>
                create
                    .HostConfig.PortBindings.Values.SelectMany(bindings => bindings)
                    .ToList()
                    .ForEach(binding => binding.HostIP = "127.0.0.1")
            )
            .Build();

    private string Create(string name)
    {
        Put($"vhosts/{name}", new { });

        Permit(name, "guest");
        return $"amqp://guest:guest@127.0.0.1:{port}/{name}";
    }

    /// <summary>No more than docs/operations.md tells operators to grant.</summary>
    private void Permit(string host, string user) =>
        Put(
            $"permissions/{host}/{user}",
            new
            {
                configure = @"^brokercut\.",
                write = @"^(brokercut\.|amq\.default$)",
                read = @"^brokercut\.",
            }
        );

    private void Put(string path, object body) =>
        management.PutAsJsonAsync(path, body).Result.EnsureSuccessStatusCode();
}
