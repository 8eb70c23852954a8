using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Peers;
using BrokerCutting.Searches;

namespace BrokerCutting.Cli;

/// <summary>
/// Lays out a plan's summary for the terminal, with how it was searched for and how its lists were read.
/// </summary>
internal static class SummaryPrinter
{
    private const int MostLines = 6;

    public static void Print(Report report, JobState state, List<string> account)
    {
        var summary = new Summary(report);
        Terminal.Out.WriteLine(summary.Outcome);
        summary.Doubts.ForEach(doubt => Print("Doubt", [doubt.ToString()]));
        foreach (var (label, _, lines) in summary.Topics.Append(summary.Uncut))
        {
            Print(
                label,
                lines.Count > MostLines + 1 ? [.. lines[..MostLines], $"and {lines.Count - MostLines} more"] : lines
            );
        }

        var progress = state.Progress;
        var gap = progress.Status == PlanStatus.Feasible ? $", gap {Words.Percent(progress.Gap)}" : "";
        var effort = $"{Words.Count(progress.Nodes, "node")} in {progress.Elapsed.TotalSeconds:0.00} s";
        Print("Search", [$"{effort}, {state.State}{gap}; the plan is verified"]);
        if (
            report is { Job.Stages: 2, Pieces: > 0 }
            && !report.Job.IsLinear()
            && Search.LeavesRoomForStages(state.Submission.Problem, report.Plan)
        )
        {
            Print("Stages", ["2; if your saw can turn the pieces once more, --stages 3 may do better"]);
        }

        Print("Read", account);
    }

    private static void Print(string label, List<string> lines)
    {
        foreach (var (index, line) in lines.Index())
        {
            Terminal.Out.WriteLine($"  {(index == 0 ? label : ""), -9} {line.Printable()}");
        }
    }
}
