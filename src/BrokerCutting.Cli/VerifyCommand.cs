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
        var plan = PlanFile.ReadAsync(path).GetAwaiter().GetResult();
        var (job, _) = parsed.LoadJob().Read(plan.Goal);
        if (Verifier.FindFault(job, plan) is { } fault)
        {
            var isDeeper = Verifier.FindFault(job with { Stages = Job.AnyStages }, plan) is null;
            Terminal.Error($"{path} is unsound: {fault}.{(isDeeper ? " It is sound with more --stages." : "")}");
            return ExitCode.Failure;
        }

        var report = new Report(job, plan);
        report.RefuseDoubts();
        foreach (var doubt in report.StockDoubts)
        {
            Terminal.Warn(doubt.ToString());
        }

        var total = plan.Goal == Goal.Value || report.HasPrices ? $"{report.TotalName} {plan.Total.Text()}, " : "";
        Terminal.Out.WriteLine($"{path} is sound: {total}{Words.Count(report.Pieces, "part")} on {report.StockUsed}.");
        return ExitCode.Success;
    }
}
