using System.CommandLine;
using BrokerCutting.Cli.Telemetry;
using BrokerCutting.Formats;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;

namespace BrokerCutting.Cli;

internal static class SolveCommand
{
    public static Command Create(Goal goal)
    {
        var command =
            goal == Goal.Value
                ? new Command("solve", "Cut the most valuable parts from one sheet.")
                : new Command("order", "Cut every part as often as ordered, from the cheapest stock.");
        PlanOutput
            .AddTo(command.WithJob().With(Settings.OfSearch))
            .With(
                AnswerSaving.Setting,
                BrokerOption.Setting,
                new("detach", null, "With a broker: print the job's id and leave.") { Group = SettingGroups.Fleet },
                new("keep", "seconds", "With a broker: how long the result is kept at the least. [default: 86400]")
                {
                    Group = SettingGroups.Fleet,
                }
            );
        command.SetAction(parsed => Run(parsed, goal));
        return command;
    }

    private static int Run(ParseResult parsed, Goal goal)
    {
        var source = parsed.LoadJob();
        var options = source.Options.ForSearch();
        var output = new PlanOutput(parsed, source.Options, parsed.InputPaths());
        var onFleet = parsed.BrokerUrl() is not null;
        InvalidJobException.Require(onFleet || !parsed.Has("detach"), "--detach needs --broker.");
        InvalidJobException.Require(
            !output.IsWanted || !parsed.Has("detach"),
            "--detach leaves before there is a plan. Give --json and --out to 'brokercut jobs result'."
        );

        var (job, notes) = source.Read(goal);
        parsed.SaveAnswers(source);
        var submission = Submission.Of(job, options);
        using var export = Tracing.ExportIfConfigured();
        var state = export is null ? Search(submission, null) : Tracing.Run(submission, Search);
        return state is null ? ExitCode.Success : output.Deliver(state, notes);

        JobState? Search(Submission traced, Action<PeerEvent>? observe) =>
            onFleet ? RunOnFleet(parsed, traced) : RunHere(traced, observe);
    }

    private static JobState RunHere(Submission submission, Action<PeerEvent>? observe)
    {
        using var interrupt = new Interrupt();
        using var progress = new ProgressLine();
        return LocalFleet
            .Run(
                submission,
                new PeerSettings { Observe = observe },
                ledger => progress.Show(ledger.Snapshot),
                interrupt.Token
            )
            .Snapshot();
    }

    private static JobState? RunOnFleet(ParseResult parsed, Submission submission) =>
        parsed.OnFleet(async fleet =>
        {
            await fleet.Store.SubmitAsync(
                submission,
                parsed.Given("keep", Syntax.Seconds, Watch.UsualKeep),
                CancellationToken.None
            );
            if (parsed.Has("detach"))
            {
                Terminal.Out.WriteLine(submission.Job);
                return null;
            }

            using var interrupt = new Interrupt();
            Terminal.Err.WriteLine($"job {submission.Job}");
            return await FleetWatch.RunAsync(fleet.Store, submission.Job, interrupt.Token);
        });
}
