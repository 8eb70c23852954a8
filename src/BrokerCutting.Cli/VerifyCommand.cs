using System.CommandLine;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Cli;

internal static class VerifyCommand
{
    public static Command Create()
    {
        var command = new Command("verify", "Check a plan against its job, and name the first fault.")
        {
            new Argument<string>("plan") { Description = "The plan, as JSON." },
        };
        command.WithJob().SetAction(Run);
        return command;
    }

    private static int Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue<string>("plan");
        var plan = PlanJson.Read(InputFile.Load(path));
        var (job, _) = parsed.ReadJob(plan.Goal);
        if (Verifier.FindFault(job, plan) is { } fault)
        {
            Terminal.Error($"{path} is unsound: {fault}.");
            return ExitCode.Failure;
        }

        var report = new Report(job, plan);
        report.RefuseDoubts();
        if (report.StockDoubt is { } doubt)
        {
            Terminal.Warn(doubt.ToString());
        }

        Terminal.Out.WriteLine(
            $"{path} is sound: {report.TotalName} {plan.Total.Text()}, {Words.Count(report.Pieces, "part")} on "
                + $"{Words.Count(report.Sheets, report.Ruler.StockNoun)}."
        );
        return ExitCode.Success;
    }
}
