using System.Text.Json;
using System.Text.Json.Nodes;
using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq.Version1;

/// <summary>Reads the messages of wire version 1 that differ from today's.</summary>
internal static class Migration
{
    /// <summary>Null for a kind of message that is still written the same way.</summary>
    /// <param name="envelope">A message of version 1.</param>
    /// <param name="job">The job that it is about, by which its plan's numbers are understood.</param>
    /// <param name="json">How bodies are read.</param>
    public static Message? Read(Envelope envelope, Job? job, JsonSerializerOptions json)
    {
        return envelope.Kind switch
        {
            "submission" => envelope.Body.Deserialize<Submission>(json) is { } submission ? Complete(submission) : null,
            "listing" => envelope.Body.Deserialize<Listing>(json),
            "reminder" => envelope.Body.Deserialize<Reminder>(json),
            "improvement" => WithStoredPlan("solution", "plan").Deserialize<Improvement>(json),
            "incumbent" => WithStoredPlan("solution", "plan").Deserialize<Incumbent>(json),
            "backup" => WithStoredPlan("best", "best").Deserialize<Backup>(json),
            _ => null,
        };

        JsonObject WithStoredPlan(string oldName, string newName)
        {
            var body = JsonObject.Create(envelope.Body)!;
            var numbered = body[oldName].Deserialize<NumberedPlan>(json)
                ?? throw new JsonException("The plan is missing.");
            var plan = numbered.InTermsOf(job ?? throw new JsonException("A plan of version 1 needs its job."));
            body[newName] = JsonSerializer.SerializeToNode(plan, json);
            return body;
        }
    }

    /// <summary>Version 1 did not note whether the stock had prices.</summary>
    private static Submission Complete(Submission submission)
    {
        var stock = submission.Spec.Stock;
        var costIsArea = stock.All(sheet =>
            sheet is { Length: >= 0 and <= Limits.Size, Width: >= 0 and <= Limits.Size }
            && sheet.Cost == sheet.Length * sheet.Width
        );
        return submission with
        {
            Spec = submission.Spec with { Stock = [.. stock.Select(sheet => sheet with { IsPriced = !costIsArea })] },
            IsOfVersion1 = true,
        };
    }
}
