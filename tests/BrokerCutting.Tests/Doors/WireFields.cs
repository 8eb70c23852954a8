using System.Text;
using System.Text.Json.Nodes;

namespace BrokerCutting.Tests.Doors;

/// <summary>
/// The fields in the spec and the options of a submission on the wire, as paths such as spec.parts.id.
/// </summary>
internal static class WireFields
{
    public static HashSet<string> In(string sample) =>
        [
            .. File.ReadLines(Repository.Sample(sample))
                .Where(line => line.Contains("\"kind\":\"submission\""))
                .SelectMany(line => Of(Encoding.UTF8.GetBytes(line))),
        ];

    public static IEnumerable<string> Of(byte[] message) => Walk(JsonNode.Parse(message)).Select(field => field.Path);

    /// <summary>The submission as a release before minor versions would write it again.</summary>
    public static byte[] Keep(HashSet<string> known, byte[] message)
    {
        var envelope = JsonNode.Parse(message).AsObject();
        foreach (var (path, owner) in Walk(envelope).Where(field => !known.Contains(field.Path)).ToList())
        {
            owner.Remove(path.Split('.')[^1]);
        }

        envelope.Remove("minor");
        return Encoding.UTF8.GetBytes(envelope.ToJsonString());
    }

    private static IEnumerable<(string Path, JsonObject Owner)> Walk(JsonNode envelope) =>
        Walk(envelope["body"]["spec"], "spec").Concat(Walk(envelope["body"]["options"], "options"));

    private static IEnumerable<(string Path, JsonObject Owner)> Walk(JsonNode node, string path) =>
        node switch
        {
            JsonObject owner => owner.SelectMany(field =>
                Walk(field.Value, $"{path}.{field.Key}").Prepend(($"{path}.{field.Key}", owner))
            ),
            JsonArray items => items.SelectMany(item => Walk(item, path)),
            _ => [],
        };
}
