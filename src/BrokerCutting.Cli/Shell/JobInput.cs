using System.CommandLine;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Projects;
using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Cli;

/// <summary>The argument and options that say what a job is, for every command that takes one.</summary>
internal static class JobInput
{
    public static Command WithJob(this Command command)
    {
        command.Arguments.Add(
            new Argument<string>("parts")
            {
                Description = "The parts list: CSV, a workbook or a saved project; - for standard input.",
            }
        );
        return command
            .With(
                new Setting(
                    "stock",
                    "file",
                    "The stock list. It is not needed if the workbook holds it, or if X_bins.csv lies beside "
                        + "X_items.csv."
                )
                {
                    Group = SettingGroups.Saw,
                }
            )
            .With(Settings.OfJob)
            .With(Settings.Defects, Settings.OwnWords, Settings.SavedAnswers);
    }

    public static string PartsPath(this ParseResult parsed) => parsed.GetRequiredValue<string>("parts");

    /// <summary>Every file that the job is read from.</summary>
    public static IEnumerable<string> InputPaths(this ParseResult parsed) =>
        (
            (string?[])
                [
                    parsed.PartsPath(),
                    parsed.StockPath(),
                    parsed.DefectsPath(),
                    parsed.Given("words"),
                    parsed.Given("answers"),
                ]
        ).OfType<string>();

    /// <summary>Loads the job's files. A project among them adds its options to those given.</summary>
    public static JobSource LoadJob(this ParseResult parsed)
    {
        var parts = InputFile.Load(parsed.PartsPath());
        var files = new JobFiles(parts, parsed.StockPath() == parsed.PartsPath() ? parts : Load(parsed.StockPath()))
        {
            Defects = Load(parsed.DefectsPath()),
            Words = Load(parsed.Given("words")),
            Answers = Load(parsed.Given("answers")),
        };
        return JobSource.Open(files.WithParameters(parsed.PartsPath()), parsed.JobOptions());
    }

    /// <summary>Reads the job, and prints the doubts and the warnings.</summary>
    public static (Job Job, Notes Notes) Read(this JobSource source, Goal goal)
    {
        var reading = JobReader.Read(source.Files, source.Options with { Goal = goal });
        foreach (var notice in reading.Notes.All)
        {
            Terminal.Warn(notice.ToString());
        }

        return reading;
    }

    private static InputFile? Load(string? path) => path is null ? null : InputFile.Load(path);

    private static string? DefectsPath(this ParseResult parsed) =>
        parsed.Given(Settings.Defects.Name) ?? PackingSolverFiles.DefectsBeside(parsed.StockPath());

    private static string? StockPath(this ParseResult parsed) =>
        parsed.Given("stock")
        ?? (
            Array.Exists(Settings.OfStock, setting => parsed.Has(setting.Name))
                ? null
                : PackingSolverFiles.BinsBeside(parsed.PartsPath())
        );
}
