using BrokerCutting.Formats.Reading;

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

    /// <summary>The doubts that are still open.</summary>
    public SavedDoubt[] Doubts { get; init; } = [];

    /// <summary>The causes of doubts that the lists raise, and that the user has checked.</summary>
    public string[] Answered { get; init; } = [];

    /// <exception cref="InputException">The file is no project, or one of a later format.</exception>
    public static Project Read(InputFile file)
    {
        var project = JsonFile.Read<Project>(file, CurrentFormat, "project");
        return project.Parts.IsWhole() && project.Stock.IsWhole() && !project.Doubts.Contains(null)
            ? project.Checked(file)
            : throw new InputException(file.Name, "a row, a cell or a doubt of this project is null");
    }

    public void Write(Stream stream) => JsonFile.Write(stream, this);

    private Project Checked(InputFile file)
    {
        return Options.Keys.FirstOrDefault(name => Settings.Find(name) is null) is { } unknown
            ? throw new InputException(file.Name, $"the option {Words.Quote(unknown)} is unknown")
            : this;
    }
}
