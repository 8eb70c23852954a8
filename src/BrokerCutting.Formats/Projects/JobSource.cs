using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats.Projects;

/// <summary>A job's files and options, with a project among them unpacked.</summary>
/// <param name="Files">The lists.</param>
/// <param name="Options">
/// The user's, and the project's or the saved answers for those that the user has left open.
/// </param>
internal sealed record JobSource(JobFiles Files, ListOptions Options)
{
    /// <summary>A project's text is in its first bytes, whatever its encoding.</summary>
    private const int Opening = 64;

    /// <exception cref="InputException">The parts' file looks like a project, and is no sound one.</exception>
    public static JobSource Open(JobFiles files, ListOptions given) =>
        IsJson(files.Parts)
            ? Unpack(files, given, Project.Read(files.Parts))
            : new JobSource(files, WithAnswers(files, given));

    /// <summary>
    /// Whether it starts with a brace and a quotation mark, after any byte-order mark and white space.
    /// </summary>
    public static bool IsJson(InputFile file)
    {
        var signs = Array.FindAll(file.Bytes[..Math.Min(Opening, file.Bytes.Length)], letter =>
            letter is > (byte)' ' and < 0x80
        );
        return signs is [(byte)'{', (byte)'"' or (byte)'/', ..];
    }

    /// <summary>A project's lists and options, where the user gives no others.</summary>
    /// <exception cref="InputException">It has no parts.</exception>
    public static JobSource Unpack(JobFiles files, ListOptions given, Project project)
    {
        var hasOwnStock = files.Stock is not null || given.StockOption is not null;
        var lists = files with
        {
            Parts = project.Parts.ToFile(isStock: false)
                ?? throw new InputException(files.Parts.Name, "the project has no parts"),
            Stock = hasOwnStock ? files.Stock : project.Stock.ToFile(isStock: true),
            Doubts = project.Doubts,
            Answered = project.Answered,
            Name =
                project.Name.Length > 0
                    ? project.Name.Printable()[..Math.Min(project.Name.Length, Limits.TextLength)]
                    : Path.GetFileName(files.Parts.Name),
        };
        return new JobSource(lists, given.Or(OfProject));

        string? OfProject(string name) =>
            hasOwnStock && Array.Exists(Settings.OfStock, setting => setting.Name == name) ? null
            : project.Options.GetValueOrDefault(name) is { Length: > 0 } text ? text
            : null;
    }

    private static ListOptions WithAnswers(JobFiles files, ListOptions given) =>
        files.Answers is null || given.Format != ListFormat.Table
            ? given
            : given.Or(Answers.Read(files.Answers).For(Answers.HeadingsOf(files.Parts, given)).GetValueOrDefault);
}
