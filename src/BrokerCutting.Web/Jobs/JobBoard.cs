using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Peers;
using BrokerCutting.Web.Workshop;
using Microsoft.AspNetCore.Http;

namespace BrokerCutting.Web.Jobs;

/// <summary>
/// The jobs that the server shows, in the order that it learnt of them, and the caps on them. A project's job is in the
/// database before it starts, and its end is there before anybody is told of it.
/// </summary>
internal sealed class JobBoard(IRunner runner, PlanStore plans, WebSettings settings, CancellationToken stop)
{
    private readonly OrderedDictionary<string, TrackedJob> jobs = [];

    /// <summary>
    /// Whether another of others' jobs may be listed. Each that runs is followed on a channel, and those are limited.
    /// </summary>
    public bool HasRoom => List().Count(job => !job.Ended) < settings.MaxKept;

    /// <summary>The jobs that were submitted here and have not ended.</summary>
    public List<JobView> Own()
    {
        lock (jobs)
        {
            return [.. jobs.Values.Where(job => job.IsOwn && !job.View.Ended).Select(job => job.View)];
        }
    }

    public List<JobView> List()
    {
        lock (jobs)
        {
            return [.. jobs.Values.Select(job => job.View).Reverse()];
        }
    }

    /// <param name="untraced">The job.</param>
    /// <param name="origin">Null unless it is a project's.</param>
    public async Task SubmitAsync(Submission untraced, PlanOrigin? origin = null)
    {
        var (submission, endSpan) = settings.Trace(untraced);
        var start = new Ledger(submission).Snapshot();
        var job = new TrackedJob(start) { IsOwn = true, Prices = origin?.Prices };
        var isKept = false;
        try
        {
            lock (jobs)
            {
                _ =
                    Own().Count < settings.MaxRunning
                        ? Add(job)
                        : throw new RefusalException(
                            StatusCodes.Status429TooManyRequests,
                            $"This server runs at most {Words.Count(settings.MaxRunning, "job")} at once. Try "
                                + "again shortly."
                        );
            }

            if (origin is not null)
            {
                plans.Add(start, origin);
                isKept = true;
            }

            await runner.SubmitAsync(submission, stop);
        }
        catch
        {
            Forget(submission.Job);
            endSpan(null);
            if (isKept)
            {
                plans.Forget(submission.Job);
            }
            throw;
        }

        _ = WatchAsync(job, endSpan);
    }

    /// <summary>The job, even if it was forgotten here, as long as the database or the runner still has it.</summary>
    public async Task<TrackedJob> FindAsync(string id) =>
        await DiscoverAsync(id)
        ?? throw new RefusalException(
            StatusCodes.Status404NotFound,
            $"There is no job {Words.Quote(id)}, or it is no longer kept."
        );

    public async Task<TrackedJob?> DiscoverAsync(string id)
    {
        lock (jobs)
        {
            if (jobs.TryGetValue(id, out var known))
            {
                return known;
            }
        }

        var kept = plans.Find(id);
        var running = kept?.State.End is null ? await runner.ReadAsync(id, stop) : null;
        if ((running ?? kept?.State) is not { } state)
        {
            return null;
        }

        var job = new TrackedJob(state) { Prices = kept?.Prices };
        if (running?.End is not null)
        {
            Show(job, running);
        }

        var listed = Add(job);
        if (listed == job && state.End is null && (running is not null || state.Unreadable is null))
        {
            await (running is null ? RestartAsync(state.Submission) : Task.CompletedTask);
            _ = WatchAsync(job, _ => { });
        }

        return listed;
    }

    public async Task<JobView> CancelAsync(string id)
    {
        var job = await FindAsync(id);
        await runner.CancelAsync(id, stop);
        return job.View;
    }

    public void Forget(string id)
    {
        lock (jobs)
        {
            jobs.Remove(id);
        }
    }

    /// <summary>Returns the job that is on the board, which is another if a second request found it first.</summary>
    private TrackedJob Add(TrackedJob job)
    {
        lock (jobs)
        {
            while (
                jobs.Count >= settings.MaxKept && jobs.Values.FirstOrDefault(other => other.View.Ended) is { } oldest
            )
            {
                jobs.Remove(oldest.View.Id);
            }

            return jobs.TryAdd(job.View.Id, job) ? job : jobs[job.View.Id];
        }
    }

    /// <summary>A search that a restart of the server has ended begins again when somebody asks for its plan.</summary>
    private async Task RestartAsync(Submission submission)
    {
        try
        {
            await runner.SubmitAsync(submission, stop);
        }
        catch
        {
            Forget(submission.Job);
            throw;
        }
    }

    /// <summary>A search that is only ended because the server stops is not written down as over.</summary>
    private void Show(TrackedJob job, JobState state)
    {
        if (job.Prices is null || state is not { End: not null, Unreadable: null })
        {
            job.Update(state);
            return;
        }

        try
        {
            if (!stop.IsCancellationRequested)
            {
                job.Update(plans.End(state, new PlanTables(job.ReportOf(state)).Heading));
            }
        }
        catch (Exception error) when (error is RefusalException or InvalidJobException)
        {
            job.Update(state, $"This plan is not saved, so download it now. {error.Message}");
        }
    }

    private async Task WatchAsync(TrackedJob job, Action<JobState?> ended)
    {
        JobState? state = null;
        try
        {
            // A log is read again from its start, which must not take the job back in time.
            var nodes = job.View.Nodes;
            state = await runner.WatchAsync(
                job.View.Id,
                seen =>
                {
                    if (seen.Progress.Nodes >= nodes)
                    {
                        Show(job, seen);
                    }
                },
                stop
            );
            if (state?.End is null)
            {
                job.Fail("The job's log is gone.");
            }
        }
        catch (Exception error)
        {
            job.Fail(error.Message);
        }

        ended(state);
    }
}
