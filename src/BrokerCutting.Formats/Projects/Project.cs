using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Projects;

/// <summary>
/// A job's lists and options as one file, all as text as the user typed it, so that unfinished work saves too.
/// </summary>
/// <param name="Format">The format and its version.</param>
/// <param name="Name">What the job is called.</param>
/// <param name="Options">The command line's options, without their dashes.</param>
/// <param name="Parts">The parts list.</param>
/// <param name="Stock">The stock list.</param>
internal sealed record Project(
    string Format,
    string Name,
    Dictionary<string, string> Options,
    TextTable Parts,
    TextTable Stock
)
{
    public const string CurrentFormat = "brokercut-project/1";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    /// <summary>The doubts that are still open.</summary>
    public SavedDoubt[] Doubts { get; init; } = [];

    /// <summary>The causes of doubts that the lists raise, and that the user has checked.</summary>
    public string[] Answered { get; init; } = [];

    /// <exception cref="InputException">The file is no project, or one of a later format.</exception>
    public static Project Read(InputFile file)
    {
        try
        {
            var root = JsonSerializer.Deserialize<JsonElement>(TextDecoder.Decode(file).Text, Json);
            var format =
                root.ValueKind == JsonValueKind.Object && root.TryGetProperty("format", out var named)
                    ? named.ToString()
                    : "";
            if (format != CurrentFormat)
            {
                throw new InputException(
                    file.Name,
                    $"the format is {Words.Quote(format)}, and as a project this release reads '{CurrentFormat}'"
                );
            }

            return
                root.Deserialize<Project>(Json) is { } project
                && project.Parts.IsWhole()
                && project.Stock.IsWhole()
                && !project.Doubts.Contains(null)
                ? project.Checked(file)
                : throw new InputException(file.Name, "a row, a cell or a doubt of this project is null");
        }
        catch (JsonException error)
        {
            throw new InputException(file.Name, $"this project is damaged at {error.Path ?? "its start"}");
        }
    }

    public void Write(Stream stream) => JsonSerializer.Serialize(stream, this, Json);

    private Project Checked(InputFile file)
    {
        return Options.Keys.FirstOrDefault(name => Settings.Find(name) is null) is { } unknown
            ? throw new InputException(file.Name, $"the option {Words.Quote(unknown)} is unknown")
            : this;
    }
}
