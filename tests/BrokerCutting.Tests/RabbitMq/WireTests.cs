using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;
using BrokerCutting.Searches;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Seam;

namespace BrokerCutting.Tests.RabbitMq;

/// <summary>
/// The sample holds what a broker had of three cancelled jobs, one of each search, in version 1 of the wire format.
/// </summary>
public class WireTests
{
    private static readonly string[] Lines = File.ReadAllLines(Repository.Sample("wire-1.jsonl"));

    private static readonly string[] Version2 = File.ReadAllLines(Repository.Sample("wire-2.jsonl"));

    private static readonly Dictionary<string, Job> JobsById = Lines
        .Where(line => line.Contains("\"kind\":\"submission\""))
        .Select(line => (Submission)Wire.Decode(Encoding.UTF8.GetBytes(line)))
        .ToDictionary(submission => submission.Job, submission => submission.Spec);

    private static List<Message> Messages => [.. Lines.Select(Decode)];

    [Fact]
    public void Every_kind_of_message_of_version_1_opens_whole()
    {
        Assert.Equal(12, Messages.DistinctBy(message => message.GetType()).Count());
        Assert.All(Lines.Zip(Messages).Where(pair => pair.Second is Claim or Receipt or End or Marker), pair =>
            AssertOnlyAdds(pair.First.Replace("{\"version\":1", "{\"version\":2"), Encode(pair.Second))
        );
    }

    [Fact]
    public void Every_kind_of_message_of_version_2_opens_whole()
    {
        var messages = Array.ConvertAll(Version2, Decode);

        Assert.All(Version2.Zip(messages), pair => AssertOnlyAdds(pair.First, Encode(pair.Second)));
        Assert.Equal(16, messages.DistinctBy(message => message.GetType()).Count());
        Assert.All(messages.OfType<JobState>(), result => Assert.NotEmpty(result.ToPlan().Layouts));
    }

    [Fact]
    public void What_edition_1_adds_to_version_2_opens_whole()
    {
        var lines = File.ReadAllLines(Repository.Sample("wire-2.1.jsonl"));
        var messages = Array.ConvertAll(lines, Decode);

        Assert.All(lines.Zip(messages), pair => AssertOnlyAdds(pair.First, Encode(pair.Second)));
        Assert.All(messages.OfType<Submission>(), job => Assert.Equal(6, job.Needs.Length));
        Assert.Contains(messages, message => message is Unit { Edition: 1, Submission: not null });
        Assert.NotEmpty(messages.OfType<JobState>().Single().ToPlan().Layouts);
    }

    [Fact]
    public void What_edition_2_adds_to_version_2_opens_whole()
    {
        var lines = File.ReadAllLines(Repository.Sample("wire-2.2.jsonl"));
        var messages = Array.ConvertAll(lines, Decode);
        var result = messages.OfType<JobState>().Single();

        Assert.All(lines.Zip(messages), pair => AssertOnlyAdds(pair.First, Encode(pair.Second)));
        Assert.Equal(6, result.Submission.Needs.Count(need => need.Edition == 2));
        Assert.Contains(messages, message => message is Unit { Edition: 2 });
        Assert.Equal([4, 4], result.ToPlan().Layouts.Select(layout => layout.Placements.Count));
    }

    /// <summary>
    /// The samples are results as the second release filed them, and the plan files that it wrote of them.
    /// </summary>
    [Fact]
    public void A_result_of_the_second_release_gives_the_plan_that_it_gave_then()
    {
        var plans = File.ReadAllLines(Repository.Sample("results-2-plans.jsonl"));
        foreach (var (line, plan) in File.ReadLines(Repository.Sample("results-2.jsonl")).Zip(plans))
        {
            var result = (JobState)Decode(line);
            var report = new Report(result.Submission.Spec, result.ToPlan());

            // The doubt about uncounted stock has plainer words today.
            var reworded = Regex.Replace(plan, "\"message\":\"stock.csv[^\"]*\",\"file\":\"stock.csv\",", "");
            AssertOnlyAdds(reworded, Outputs.Text(PlanFormat.Of("json"), report));
            AssertOnlyAdds(
                Regex.Replace(line, "(?<=\"file\":\"stock).csv|,\"best\":.*(?=,\"progress\")", ""),
                Encode(result)
            );
        }
    }

    [Theory]
    [InlineData("beam", "50049 56008")]
    [InlineData("auto", "53139 54011")]
    [InlineData("order", "133.5 121.5")]
    public void A_stored_job_gives_its_plan_and_its_stored_nodes_can_be_searched_to_the_end(string name, string figures)
    {
        var messages = Messages;
        var ledger = new Ledger(messages.OfType<Submission>().Single(submission => submission.Name == name));
        Assert.All(messages.OfType<Entry>().Where(entry => entry.Job == ledger.Submission.Job), entry =>
            Assert.Null(ledger.Apply(entry))
        );

        var host = new NestedSearch(ledger.Best, new Workspace(() => { }));
        Array.ForEach(messages.OfType<Backup>().Last(backup => backup.Job == ledger.Submission.Job).Nodes, host.Branch);
        host.Run(Search.Create(ledger.Problem, ledger.Submission.Options, host).Expand, long.MaxValue / 2);

        Assert.Equal(figures, $"{ledger.ToPlan().Total} {ledger.ToPlan().Bound}");
        Assert.Equal(
            Optimiser.Solve(ledger.Submission.Spec, ledger.Submission.Options).Total,
            ledger.Problem.Assess(host.Best, host.Best.Score).Total
        );
    }

    [Fact]
    public void A_mutated_message_is_read_or_refused_and_never_breaks_a_ledger()
    {
        var random = new Random(1);
        var submissions = Messages.OfType<Submission>().ToList();
        string[] junk = ["null", "-1", "1e99", "[]", "{}", "\"\"", "2147483647", "[null]"];
        string[] lines = [.. Lines, .. Version2];
        var refused = 0;
        for (var round = 0; round < 3000; round++)
        {
            var line = lines[random.Next(lines.Length)];
            var start = line.IndexOf(':', random.Next(line.LastIndexOf(':'))) + 1;
            try
            {
                var message = Decode(
                    line[..start] + junk[random.Next(junk.Length)] + line[line.IndexOfAny([',', '}'], start)..]
                );
                refused += message is Unreadable ? 1 : 0;
                var ledger = new Ledger(message as Submission ?? submissions[round % submissions.Count]);
                ledger.Apply(message as Entry ?? submissions[0]);
                Assert.Null(Verifier.FindFault(ledger.Submission.Spec, ledger.ToPlan()));
            }
            catch (Exception error) when (error is JsonException or InvalidJobException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 1000, 2950);
    }

    [Fact]
    public void A_message_too_large_for_a_broker_is_refused_before_it_is_sent() =>
        Assert.Contains(
            "limit of 15 MB",
            Assert
                .Throws<InvalidJobException>(() =>
                    Wire.Encode(new Unit(Ids.New(), "u", [new Node(1, 1, new int[8_000_000])]))
                )
                .Message
        );

    /// <summary>Whoever reads the released form finds all of it in today's.</summary>
    private static void AssertOnlyAdds(string released, string today)
    {
        // Each message says which edition has written it.
        var old = JsonNode.Parse(released);
        old.AsObject().Remove("minor");
        Assert.Equal(old.ToJsonString(), Known(JsonNode.Parse(today), old).ToJsonString());

        static JsonNode Known(JsonNode node, JsonNode old) =>
            (node, old) switch
            {
                (JsonObject fields, JsonObject known) => new JsonObject(
                    known
                        .Where(field => fields.ContainsKey(field.Key))
                        .Select(field => KeyValuePair.Create(field.Key, Known(fields[field.Key], field.Value)))
                ),
                (JsonArray items, JsonArray known) when items.Count == known.Count => new JsonArray([
                    .. items.Zip(known, Known),
                ]),
                _ => node?.DeepClone(),
            };
    }

    private static Message Decode(string line) =>
        Wire.Decode(Encoding.UTF8.GetBytes(line), JobsById.FirstOrDefault(job => line.Contains(job.Key)).Value);

    private static string Encode(Message message) => Encoding.UTF8.GetString(Wire.Encode(message));
}
