using System.Text;
using System.Text.Json;
using RabbitMQ.Client;

namespace BrokerCutting.Tests.RabbitMq;

/// <summary>
/// The sample is all that a broker held when the first release had finished the kitchen, had its only peer killed
/// halfway through a beam search, and had been given an order. A line has a queue, a subject and a message.
/// </summary>
[Collection(nameof(OnBroker))]
[Trait("Needs", "servers")]
public sealed class UpgradeTests(TestBroker server) : IDisposable
{
    private const string Finished = "63f4e09742a2";
    private const string HalfDone = "8766b497ceb0";
    private const string Waiting = "7eb491912e75";

    private readonly Fleet fleet = new(server, url => FillAsync(url).Wait());

    [Fact]
    public void What_the_first_release_left_in_a_broker_is_listed_and_gives_its_plans()
    {
        var list = fleet.Tool("jobs", "list").Succeed().Output;
        Assert.Matches($"{Finished} +finished +optimal +441.*\n{HalfDone} +running.*\n{Waiting} +waiting", list);
        AssertKitchenIsAsRecorded();

        var peer = fleet.Peer();

        Assert.Equal(2_754_877, Watch(HalfDone).GetProperty("value").GetDecimal());
        Assert.Equal(5_953_600, Watch(Waiting).GetProperty("cost").GetDecimal());
        Assert.Contains($"of job {HalfDone} from a backup", peer.Errors);
        string[] gone = ["log.", "q3.work", "jobs", "retention", "expired", "takeover"];
        Wait.Until(
            () => !server.Queues(fleet.Url).Exists(queue => gone.Any(queue.Contains)),
            () => "the old queues to go"
        );
        AssertKitchenIsAsRecorded();
    }

    public void Dispose() => fleet.Dispose();

    /// <summary>Declares the queues as version 1 did, and puts the messages in them.</summary>
    private static async Task FillAsync(string url)
    {
        await using var connection = await new ConnectionFactory { Uri = new Uri(url) }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync(new CreateChannelOptions(true, true));
        foreach (
            var name in (string[])
                ["brokercut.q1.incumbents", "brokercut.q3.work", "brokercut.backups", "brokercut.expired"]
        )
        {
            await channel.ExchangeDeclareAsync(name, ExchangeType.Fanout, durable: true);
        }

        await DeclareAsync("brokercut.expired");
        await DeclareAsync("brokercut.rejected");
        foreach (var line in File.ReadLines(Repository.Sample("broker-1.txt")).Select(line => line.Split(' ', 3)))
        {
            var properties = new BasicProperties
            {
                ContentType = "application/json",
                Type = JsonDocument.Parse(line[2]).RootElement.Text("kind"),
                CorrelationId = line[1] == "-" ? null : line[1],
                Persistent = true,
            };
            await DeclareAsync(line[0]);
            await channel.BasicPublishAsync("", line[0], mandatory: true, properties, Encoding.UTF8.GetBytes(line[2]));
        }

        Task DeclareAsync(string queue) =>
            channel.QueueDeclareAsync(queue, durable: true, false, false, ArgumentsOf(queue));
    }

    private static Dictionary<string, object> ArgumentsOf(string queue) =>
        queue switch
        {
            "brokercut.jobs" => Stream(64L << 20),
            "brokercut.backups" => Stream(128L << 20),
            "brokercut.retention" => new() { ["x-dead-letter-exchange"] = "brokercut.expired" },
            "brokercut.rejected" => new() { ["x-max-length"] = 1000, ["x-max-length-bytes"] = 64L << 20 },
            "brokercut.q3.work" or "brokercut.expired" => [],
            _ => new() { ["x-queue-type"] = "stream" },
        };

    private static Dictionary<string, object> Stream(long bytes) =>
        new()
        {
            ["x-queue-type"] = "stream",
            ["x-max-length-bytes"] = bytes,
            ["x-stream-max-segment-size-bytes"] = bytes / 16,
        };

    private JsonElement Watch(string job) => fleet.Tool("jobs", "watch", job, "--json").Succeed().Json;

    private void AssertKitchenIsAsRecorded()
    {
        var recorded = JsonDocument.Parse(File.ReadAllText(Repository.Sample("broker-1-finished.json"))).RootElement;
        var plan = fleet.Tool("jobs", "result", Finished, "--json").Succeed().Json;

        Assert.Equal(Essence(recorded), Essence(plan));

        static string[] Essence(JsonElement plan) =>
            [
                $"{plan.Text("status")} {plan.GetProperty("cost")} {plan.GetProperty("bound")}",
                .. plan.Items("sheets")
                    .Select(sheet =>
                        $"{sheet.Text("stock")} {sheet.GetProperty("count")} "
                        + $"{JsonSerializer.Serialize(sheet.GetProperty("placements"))}"
                    ),
            ];
    }
}
