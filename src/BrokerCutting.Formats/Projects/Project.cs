using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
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
    ProjectList Parts,
    ProjectList Stock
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
    };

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

            return root.Deserialize<Project>(Json) is { Parts.IsWhole: true, Stock.IsWhole: true } project
                ? project.Checked(file)
                : throw new InputException(file.Name, "a row or a cell of this project is null");
        }
        catch (JsonException error)
        {
            throw new InputException(file.Name, $"this project is damaged at {error.Path ?? "its start"}");
        }
    }

    public void Write(Stream stream) => JsonSerializer.Serialize(stream, this, Json);

    private Project Checked(InputFile file)
    {
        string[] known =
        [
            "goal",
            .. Setting.OfJob.Concat(Setting.OfSearch).Concat(Setting.OfOutput).Select(setting => setting.Name),
        ];
        return Options.Keys.FirstOrDefault(name => !known.Contains(name)) is { } unknown
            ? throw new InputException(file.Name, $"the option {Words.Quote(unknown)} is unknown")
            : this;
    }
}

/// <summary>A list's headings and its rows of cells.</summary>
internal sealed record ProjectList(string[] Columns, string[][] Rows)
{
    internal bool IsWhole =>
        Rows.Append(Columns).All(row => row is not null && Array.TrueForAll(row, cell => cell is not null));

    /// <summary>
    /// The list as a file with a line for each row, or null if it is empty. Its sizes come first, so that no name can
    /// pass for a comment or a total. Empty columns are left out, so a list without widths is one of bars.
    /// </summary>
    public InputFile? ToFile(string name)
    {
        var filled = Enumerable
            .Range(0, Columns.Length)
            .Where(column => Array.Exists(Rows, row => Cell(row, column).Length > 0));
        var columns = filled
            .OrderBy(column => !Columns[column].StartsWith("Length", StringComparison.Ordinal))
            .ToList();
        var lines = Rows.Prepend(Columns)
            .Select(row =>
                string.Join(';', columns.Select(column => $"\"{Cell(row, column).Replace("\"", "\"\"")}\""))
            );
        return columns.Count == 0 ? null : new InputFile(name, Encoding.UTF8.GetBytes(string.Join('\n', lines)));
    }

    private static string Cell(string[] row, int column) => column < row.Length ? row[column].Printable().Trim() : "";
}
