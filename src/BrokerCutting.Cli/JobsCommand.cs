using System.CommandLine;
using BrokerCutting.Formats;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;

namespace BrokerCutting.Cli;

internal static class JobsCommand
{
    public static Command Create()
    {
        var list = new Command("list", "List the jobs that the broker keeps.").With(BrokerOption.Setting);
        list.SetAction(parsed => parsed.OnFleet(fleet => ListAsync(fleet.Store)));
        var watch = PlanOutput.AddTo(OfOneJob("watch", "Follow a job to its end. Ctrl-C leaves it running."));
        watch.SetAction(parsed =>
            Deliver(parsed, (store, id) => FleetWatch.RunAsync(store, id, CancellationToken.None))
        );
        var result = PlanOutput.AddTo(OfOneJob("result", "Give a job's plan: the best so far, if it still runs."));
        result.SetAction(parsed => Deliver(parsed, ReadAsync));
        var cancel = OfOneJob("cancel", "End a job. Its best plan is kept.");
        cancel.SetAction(parsed =>
            parsed.OnFleet(fleet => CancelAsync(fleet.Store, parsed.GetRequiredValue<string>("id")))
        );
        return new Command("jobs", "Look after the jobs on a fleet.") { list, watch, result, cancel };
    }

    private static Command OfOneJob(string name, string description) =>
        new Command(name, description) { new Argument<string>("id") { Description = "The job's id." } }.With(
            BrokerOption.Setting
        );

    private static async Task<JobState> ReadAsync(JobStore store, string id) =>
        await store.ReadAsync(id, CancellationToken.None) ?? throw FleetWatch.NoSuchJob(id);

    private static int Deliver(ParseResult parsed, Func<JobStore, string, Task<JobState>> fetch)
    {
        var output = new PlanOutput(parsed, parsed.JobOptions());
        var state = parsed.OnFleet(fleet => fetch(fleet.Store, parsed.GetRequiredValue<string>("id")));
        if (state is { End: null, Unreadable: null })
        {
            Terminal.Warn($"the job is still {state.State}; this is its best plan so far");
        }

        return output.Deliver(state, notes: null);
    }

    private static async Task<int> CancelAsync(JobStore store, string id)
    {
        await ReadAsync(store, id);
        await store.CancelAsync(id, CancellationToken.None);
        Terminal.Out.WriteLine($"Job {id} is {(await ReadAsync(store, id)).State}.");
        return ExitCode.Success;
    }

    private static async Task<int> ListAsync(JobStore store)
    {
        const string Line = "{0,-12}  {1,-11}  {2,-10}  {3,14}  {4,14}  {5,8}  {6}";
        Terminal.Out.WriteLine(Line, "ID", "STATE", "STATUS", "BEST", "BOUND", "SECONDS", "NAME");
        foreach (var job in await store.ListAsync(CancellationToken.None))
        {
            var (id, name, state, progress) = job;
            var seconds = $"{progress.Elapsed.TotalSeconds:0.0}";
            Terminal.Out.WriteLine(
                Line,
                id,
                state,
                Syntax.Statuses.Write(progress.Status),
                progress.Total.Text(),
                progress.Bound.Text(),
                seconds,
                (job.Obstacle is null ? name : $"{name}  ({job.Obstacle})").Printable()
            );
        }

        return ExitCode.Success;
    }
}
