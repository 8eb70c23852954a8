using System.CommandLine;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Peers;

namespace BrokerCutting.Cli;

internal static class SolveCommand
{
    public static Command Create(Goal goal)
    {
        var command = new Command("solve", "Cut the most valuable parts from one sheet.");
        PlanOutput.AddTo(command.WithJob().With(Setting.OfSearch)).SetAction(parsed => Run(parsed, goal));
        return command;
    }

    private static int Run(ParseResult parsed, Goal goal)
    {
        using var interrupt = new Interrupt();
        var options = Setting.ReadSearch(parsed.Given);
        var output = new PlanOutput(parsed, parsed.PartsPath(), parsed.StockPath());
        var (job, notes) = parsed.ReadJob(goal);
        var submission = Submission.Of(job, options, Path.GetFileName(parsed.PartsPath()));
        Ledger ledger;
        using (var progress = new ProgressLine())
        {
            ledger = LocalFleet.Run(submission, progress.Show, interrupt.Token);
        }

        return output.Deliver(ledger, notes.Account);
    }
}
