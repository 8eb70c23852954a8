using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Projects;

/// <summary>Our own files of JSON that people may edit. Each names its format and version.</summary>
internal static class JsonFile
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private static readonly JsonSerializerOptions Indented = new(Json) { WriteIndented = true };

    /// <param name="file">The file.</param>
    /// <param name="format">The format that it must have.</param>
    /// <param name="noun">What messages call it.</param>
    /// <exception cref="InputException">It is damaged, or has another format.</exception>
    public static T Read<T>(InputFile file, string format, string noun)
    {
        try
        {
            var root = JsonSerializer.Deserialize<JsonElement>(TextDecoder.Decode(file).Text, Json);
            var named =
                root.ValueKind == JsonValueKind.Object && root.TryGetProperty("format", out var value)
                    ? value.ToString()
                    : "";
            return named == format
                ? root.Deserialize<T>(Json)!
                : throw new InputException(
                    file.Name,
                    $"the format is {Words.Quote(named)}, and as a {noun} this release reads '{format}'"
                );
        }
        catch (JsonException error)
        {
            throw new InputException(file.Name, $"this {noun} is damaged at {error.Path ?? "its start"}");
        }
    }

    public static void Write<T>(Stream stream, T contents, bool isIndented = false) =>
        JsonSerializer.Serialize(stream, contents, isIndented ? Indented : Json);
}
