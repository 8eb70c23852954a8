using System.Text.Json;
using System.Text.Json.Serialization;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// A row is an array, and a part is <c>{"part": id, "turned": true, "count": 2}</c> without its defaults.
/// </summary>
internal sealed class CutTreeConverter : JsonConverter<CutTree<StoredPart>>
{
    public override CutTree<StoredPart> Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            var leaf = JsonSerializer.Deserialize<Leaf>(ref reader, options)
                ?? throw new JsonException("A part is null.");
            return new CutTree<StoredPart>(new StoredPart(leaf.Part, leaf.Turned), leaf.Count);
        }

        var children = new List<CutTree<StoredPart>>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            children.Add(Read(ref reader, type, options));
        }

        return new CutTree<StoredPart>([.. children]);
    }

    public override void Write(Utf8JsonWriter writer, CutTree<StoredPart> node, JsonSerializerOptions options)
    {
        if (node.IsPart)
        {
            WritePart(writer, node);
            return;
        }

        writer.WriteStartArray();
        foreach (var child in node.Children)
        {
            Write(writer, child, options);
        }

        writer.WriteEndArray();
    }

    private static void WritePart(Utf8JsonWriter writer, CutTree<StoredPart> node)
    {
        writer.WriteStartObject();
        writer.WriteString("part", node.Part.Id);
        if (node.Part.IsTurned)
        {
            writer.WriteBoolean("turned", true);
        }

        if (node.Count != 1)
        {
            writer.WriteNumber("count", node.Count);
        }

        writer.WriteEndObject();
    }

    private sealed record Leaf(string Part, bool Turned = false, int Count = 1);
}
