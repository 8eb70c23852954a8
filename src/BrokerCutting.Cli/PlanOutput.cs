using System.CommandLine;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Peers;

namespace BrokerCutting.Cli;

/// <summary>Where a finished job's plan goes: files, and JSON or a summary on standard output.</summary>
internal sealed class PlanOutput
{
    private readonly string[] paths;
    private readonly bool json;

    /// <summary>Checks the files at once, so that no search is wasted on a plan that cannot be saved.</summary>
    public PlanOutput(ParseResult parsed, params IEnumerable<string> inputs)
    {
        paths = parsed.GetValue<string[]>("--out") ?? [];
        json = parsed.Has("json");
        foreach (var path in paths)
        {
            _ = PlanFormat.Of(Path.GetExtension(path));
            OutputFile.CheckWritable(path, inputs);
        }
    }

    public bool IsWanted => json || paths.Length > 0;

    public static Command AddTo(Command command)
    {
        var extensions = string.Join(", ", PlanFormat.All.Select(format => "." + format.Extension));
        command.Options.Add(
            new Option<string[]>("--out")
            {
                Description = $"Write the plan as {extensions}. Repeatable.",
                HelpName = "file",
                Arity = ArgumentArity.OneOrMore,
            }
        );
        return command.With(new Setting("json", null, "Print the plan, and nothing else, on standard output."));
    }

    /// <summary>Delivers the best plan, even that of a job that failed, and returns the exit code.</summary>
    /// <param name="state">The job.</param>
    /// <param name="notes">What was said as its files were read, if that was in this run.</param>
    public int Deliver(JobState state, Notes? notes)
    {
        var report = new Report(state.Submission.Spec, state.ToPlan(), state.Submission.Provenance);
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
            Print(report, state, notes?.Account ?? []);
        }

        var failures = paths.Count(path => !TryWrite(path, report));
        if (state.End is { Reason: EndReason.Failed } end)
        {
            Terminal.Error($"{end.Detail} The plan is the best found before that.");
            return ExitCode.Failure;
        }

        return failures > 0 ? ExitCode.Failure
            : report.Plan.Status == PlanStatus.Incomplete ? ExitCode.Incomplete
            : ExitCode.Success;
    }

    /// <summary>One output that fails must not cost the others.</summary>
    private bool TryWrite(string path, Report report)
    {
        try
        {
            OutputFile.Replace(path, stream => PlanFormat.Of(Path.GetExtension(path)).Write(report, stream));
            (json ? Terminal.Err : Terminal.Out).WriteLine($"Wrote {path}");
            return true;
        }
        catch (Exception error)
        {
            Terminal.Error(error is IOException ? error.Message : $"{path} could not be written: {error.Message}");
            return false;
        }
    }

    private static void Print(Report report, JobState state, IEnumerable<string> account)
    {
        Terminal.Out.WriteLine(Summary.Headline(report));
        var search = new Fact(
            "Search",
            $"{Words.Count(state.Progress.Nodes, "node")} in {state.Progress.Elapsed.TotalSeconds:0.00} s, "
                + $"{state.State}; "
                + "the plan is verified"
        );
        foreach (
            var (label, text) in Summary
                .Facts(report, most: 6)
                .Append(search)
                .Concat(account.Select(line => new Fact("Read", line)))
        )
        {
            Terminal.Out.WriteLine($"  {label, -9} {text.Printable()}");
        }
    }
}
