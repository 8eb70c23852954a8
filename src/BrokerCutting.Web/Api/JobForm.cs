using System.Text;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Projects;
using BrokerCutting.Formats.Writing;
using Microsoft.AspNetCore.Http;

namespace BrokerCutting.Web.Api;

/// <summary>A posted form: the files, and the command line's options under their own names.</summary>
internal sealed class JobForm
{
    public static readonly Setting[] Files =
    [
        new("parts", "file", "The parts list, or a project, which brings its own stock and options."),
        new("stock", "file", "The sheets, unless 'sheet' is given."),
        new("parameters", "file", "PackingSolver's parameters, for the options that are not given."),
        Settings.Defects,
        Settings.OwnWords,
        Settings.SavedAnswers,
    ];
    public static readonly Setting[] Options =
    [
        .. Settings.All,
        new("lenient", null, "For /api/lists: keep the rows that have a bad cell, and list those cells as faults."),
        new("keep-unit", null, "For /api/lists: write 'forProject' for a project in 'unit', whatever the list's own."),
        new("replace", null, "For /api/rack/stock: put the list in the rack's place."),
    ];

    private readonly Dictionary<string, string> fields = [];
    private readonly IFormCollection form;

    private JobForm(IFormCollection form, IQueryCollection query)
    {
        this.form = form;
        foreach (var (name, values) in query.Concat(form))
        {
            fields[Known(name)] = values[^1] ?? "";
        }

        foreach (var file in form.Files)
        {
            InvalidJobException.Require(
                Array.Exists(Files, setting => setting.Name == Known(file.Name)),
                $"The field {Words.Quote(file.Name)} takes text, not a file."
            );
        }
    }

    /// <summary>Those that define a job, as far as they are given.</summary>
    public ListOptions JobOptions => ListOptions.Of(Given);

    /// <summary>Those that a request for a file has in its query.</summary>
    public static OutputOptions OutputOptions(HttpRequest request) =>
        PlanFormat.ReadSettings(
            ListOptions.Of(name => request.Query[name] is [.., { Length: > 0 } last] ? last : null)
        );

    public static async Task<JobForm> ReadAsync(HttpRequest request) =>
        request.HasFormContentType
            ? new JobForm(await request.ReadFormAsync(), request.Query)
            : throw new RefusalException(
                StatusCodes.Status415UnsupportedMediaType,
                "Send the job as multipart/form-data."
            );

    public string? Given(string name) => fields.GetValueOrDefault(name) is { Length: > 0 } text ? text : null;

    public bool IsOn(string name) => Given(name) is { } text && Syntax.Switch.Read(name, text);

    /// <summary>The parts or the stock, which may have come within a project.</summary>
    public InputFile? List(bool isStock)
    {
        var file = File(isStock ? "stock" : "parts");
        if (file is null || !JobSource.IsJson(file))
        {
            return file;
        }

        var project = Project.Read(file);
        return (isStock ? project.Stock : project.Parts).ToFile(isStock)
            ?? throw new InputException(file.Name, "the list is empty");
    }

    /// <summary>A list that was uploaded, or sent as text.</summary>
    public InputFile? File(string name)
    {
        if (form.Files[name] is not { } file)
        {
            return Given(name) is { } text ? new InputFile(name, Encoding.UTF8.GetBytes(text)) : null;
        }

        using var stream = file.OpenReadStream();
        return InputFile.Read(
            Path.GetFileName(file.FileName).Printable() is { Length: > 0 and <= Limits.TextLength } given
                ? given
                : name,
            stream
        );
    }

    /// <summary>
    /// time-limit may also be written timeLimit or time_limit. Any other name is a slip that must not pass unseen.
    /// </summary>
    private static string Known(string name) =>
        Array.Find([.. Files, .. Options], setting => Spelling.Key(setting.Name) == Spelling.Key(name))?.Name
        ?? throw new InvalidJobException($"The field {Words.Quote(name)} is unknown.");
}
