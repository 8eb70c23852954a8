using System.CommandLine;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Cli;

/// <summary>The argument and options that say what a job is, for every command that takes one.</summary>
internal static class JobInput
{
    private const string Items = "_items.csv";

    public static Command WithJob(this Command command)
    {
        command.Arguments.Add(new Argument<string>("parts") { Description = "The parts list." });
        return command.With(new Setting("stock", "file", "The sheets. X_items.csv finds X_bins.csv by itself.")).With(Setting.OfJob);
    }

    public static string PartsPath(this ParseResult parsed) => parsed.GetRequiredValue<string>("parts");

    public static string? StockPath(this ParseResult parsed)
    {
        var parts = parsed.PartsPath();
        var sibling = parts.EndsWith(Items, StringComparison.Ordinal) && !parsed.Has("sheet") ? parts[..^Items.Length] + "_bins.csv" : null;
        return parsed.Given("stock") ?? (File.Exists(sibling) ? sibling : null);
    }

    /// <summary>Reads the job, and prints the warnings.</summary>
    public static (Job Job, Notes Notes) ReadJob(this ParseResult parsed, Goal goal)
    {
        var settings = Setting.ReadJob(goal, parsed.Given);
        var reading = JobReader.Read(InputFile.Load(parsed.PartsPath()), parsed.StockPath() is { } stock ? InputFile.Load(stock) : null, settings);
        reading.Notes.Warnings.ForEach(Terminal.Warn);
        return reading;
    }
}
