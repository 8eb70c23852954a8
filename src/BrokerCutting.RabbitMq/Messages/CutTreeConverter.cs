using System.Text.Json;
using System.Text.Json.Serialization;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// A row is an array, and a part is <c>{"part": id, "turned": true, "count": 2}</c> without its defaults. A root
/// with spots is <c>{"strips": row, "spots": [start, size, shift, ...]}</c>.
/// </summary>
internal sealed class CutTreeConverter : JsonConverter<CutTree<StoredPart>>
{
    private const int NumbersInSpot = 3;

    public override CutTree<StoredPart> Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
    {
        if (HasSpots(reader))
        {
            var (strips, numbers) = JsonSerializer.Deserialize<Spotted>(ref reader, options)!;
            return numbers.Length % NumbersInSpot == 0
                ? new CutTree<StoredPart>(strips.Children)
                {
                    Spots = [.. numbers.Chunk(NumbersInSpot).Select(spot => new Spot(spot[0], spot[1], spot[2]))],
                }
                : throw new JsonException("A spot lacks a number.");
        }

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

        if (node.Spots is { } spots)
        {
            var numbers = spots.SelectMany(spot => (decimal[])[spot.Start, spot.Size, spot.Shift]);
            JsonSerializer.Serialize(writer, new Spotted(new(node.Children), [.. numbers]), options);
            return;
        }

        writer.WriteStartArray();
        foreach (var child in node.Children)
        {
            Write(writer, child, options);
        }

        writer.WriteEndArray();
    }

    /// <summary>It looks ahead on a copy of the reader.</summary>
    private static bool HasSpots(Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.StartObject
        && reader.Read()
        && reader.TokenType == JsonTokenType.PropertyName
        && (reader.ValueTextEquals("strips"u8) || reader.ValueTextEquals("spots"u8));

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

    private sealed record Spotted(CutTree<StoredPart> Strips, decimal[] Spots);

    private sealed record Leaf(string Part, bool Turned = false, int Count = 1);
}
