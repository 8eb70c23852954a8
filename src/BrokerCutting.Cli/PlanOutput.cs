using System.CommandLine;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Drawing;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Peers;

namespace BrokerCutting.Cli;

/// <summary>Where a finished job's plan goes: files, and JSON or a summary on standard output.</summary>
internal sealed class PlanOutput
{
    /// <summary>In a file's name, it stands for each layout's number.</summary>
    private const string LayoutNumber = "{n}";

    private readonly List<Target> targets = [];
    private readonly string[] inputs;
    private readonly OutputOptions settings;
    private readonly bool json;

    /// <summary>
    /// Checks the files and the options at once, so that no search is wasted on a plan that cannot be saved.
    /// </summary>
    public PlanOutput(ParseResult parsed, ListOptions given, params IEnumerable<string> inputs)
    {
        this.inputs = [.. inputs];
        json = parsed.Has("json");
        settings = PlanFormat.ReadSettings(given);
        foreach (var path in parsed.GetValue<string[]>("--out") ?? [])
        {
            Add("out", path, PlanFormat.Of(Path.GetExtension(path)));
        }

        Add("labels", parsed.Given("labels"), PlanFormat.Labels);
        Add("remaining-stock", parsed.Given("remaining-stock"), PlanFormat.Stock);
        Add("save-project", parsed.Given("save-project"), PlanFormat.Project);
    }

    public bool IsWanted => json || targets.Count > 0;

    public static Command AddTo(Command command)
    {
        var extensions = string.Join(", ", PlanFormat.OfPlan.Select(format => "." + format.Name));
        command.With(
            new Option<string[]>("--out")
            {
                Description =
                    $"Write the plan as {extensions}. Repeatable. {LayoutNumber} in the name gives a drawing for "
                    + "each layout.",
                HelpName = "file",
                Arity = ArgumentArity.OneOrMore,
            },
            SettingGroups.Output
        );
        Setting[] files =
        [
            new("labels", "file.pdf", "Write a label for each part, in cutting order."),
            new("remaining-stock", "file.csv", "Write the stock as it will be after cutting, offcuts included."),
            new(
                "save-project",
                "file.json",
                "Write the lists and options as one file, which this tool and its page open."
            ),
            new("json", null, "Print the plan, and nothing else, on standard output."),
        ];
        return command
            .With(files.Select(file => new Setting(file.Name, file.Hint, file.Help) { Group = SettingGroups.Output }))
            .With(Settings.OfOutput);
    }

    /// <summary>Delivers the best plan, even that of a job that failed, and returns the exit code.</summary>
    /// <param name="state">The job.</param>
    /// <param name="notes">What was said as its files were read, if that was in this run.</param>
    public int Deliver(JobState state, Notes? notes)
    {
        var report = new Report(state.Submission.Spec, state.ToPlan(), settings) { Search = state.Submission.Options };
        report.RefuseDoubts();
        foreach (var doubt in report.Doubts.Skip(notes?.Doubts.Count ?? 0))
        {
            Terminal.Warn(doubt.ToString());
        }

        if (json)
        {
            using var stdout = Console.OpenStandardOutput();
            PlanJson.Write(report, stdout);
        }
        else
        {
            SummaryPrinter.Print(report, state, notes?.Account ?? []);
        }

        if (targets.Exists(target => target.Format.IsPdf) && PdfFont.Complain(report) is { } complaint)
        {
            Terminal.Warn(complaint);
        }

        if (
            targets.Exists(target => target.Format == PlanFormat.Stock) && RemainingStock.Complain(report) is { } excess
        )
        {
            Terminal.Warn(excess);
        }

        var failures = targets.SelectMany(target => Expand(target, report)).Count(target => !TryWrite(target, report));
        if (state.End is { Reason: EndReason.Failed } end)
        {
            Terminal.Error($"{end.Detail} The plan is the best found before that.");
            return ExitCode.Failure;
        }

        return failures > 0 ? ExitCode.Failure
            : report.Plan.Status == PlanStatus.Incomplete ? ExitCode.Incomplete
            : ExitCode.Success;
    }

    private static IEnumerable<Target> Expand(Target target, Report report) =>
        target.Format.IsDrawing && target.Path.Contains(LayoutNumber)
            ? report.Patterns.Select(pattern => new Target(
                target.Path.Replace(LayoutNumber, $"{pattern.Number}"),
                target.Format,
                pattern.Number
            ))
            : [target];

    private void Add(string option, string? path, PlanFormat format)
    {
        if (path is null)
        {
            return;
        }

        if (path.Contains(LayoutNumber) && !format.IsDrawing)
        {
            throw InputException.OfOption(
                option,
                $"only .svg and .dxf are written for each layout, so {LayoutNumber} has no place in {path}"
            );
        }

        if (!Path.GetExtension(path).Equals(format.Extension, StringComparison.OrdinalIgnoreCase))
        {
            throw InputException.OfOption(option, $"this is written as {format.Extension}, so {path} must end in that");
        }

        OutputFile.CheckWritable(option, path, inputs);
        if (targets.Exists(other => other.Format != format && OutputFile.IsSameFile(other.Path, path)))
        {
            throw InputException.OfOption(option, $"another output goes to {path} too");
        }

        targets.Add(new Target(path, format));
    }

    /// <summary>One output that fails must not cost the others.</summary>
    private bool TryWrite(Target target, Report report)
    {
        var path = target.Path;
        try
        {
            OutputFile.CheckWritable("out", path, inputs);
            report.Only = target.Pattern;
            OutputFile.Replace(path, stream => target.Format.Write(report, stream));
            (json ? Terminal.Err : Terminal.Out).WriteLine($"Wrote {path}");
            return true;
        }
        catch (Exception error)
        {
            Terminal.Error(error is IOException ? error.Message : $"{path} could not be written: {error.Message}");
            return false;
        }
    }

    private sealed record Target(string Path, PlanFormat Format, int? Pattern = null);
}
