using System.Text.Json;
using System.Text.Json.Serialization;

namespace BrokerCutting.Web.Workshop;

/// <summary>How values go into the database's columns, and come out of them.</summary>
internal static class Stored
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Json);

    public static T Read<T>(string text) => JsonSerializer.Deserialize<T>(text, Json) ?? throw new JsonException();

    /// <summary>SQLite knows the case of no letter beyond ASCII.</summary>
    public static string Key(string text) => text.ToLowerInvariant();

    public static DateTimeOffset Time(long milliseconds) => DateTimeOffset.FromUnixTimeMilliseconds(milliseconds);
}

/// <summary>Which rows of a long list are wanted.</summary>
/// <param name="Search">Only those that contain this text.</param>
/// <param name="Offset">How many to skip.</param>
/// <param name="Limit">How many to give, up to 1,000.</param>
internal sealed record Slice(string Search = "", int Offset = 0, int Limit = 50)
{
    private const int MostRows = 1000;

    /// <summary>The parameters of a query.</summary>
    /// <exception cref="InvalidJobException">They are out of range.</exception>
    public Slice Checked()
    {
        InvalidJobException.Require(
            Offset >= 0 && Limit is >= 1 and <= MostRows,
            $"'offset' must not be negative, and 'limit' must be from 1 to {MostRows}."
        );
        return this with { Search = Stored.Key(Search.Trim()) };
    }

    /// <summary>The condition on a table's rows. With nothing to search for, an index alone can count them.</summary>
    public string Condition() => Search.Length == 0 ? "TRUE" : "instr(search, @Search) > 0";
}

/// <summary>Some rows of a list, and how many it has in all.</summary>
internal sealed record Excerpt<T>(int Total, List<T> Items);
