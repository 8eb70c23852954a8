using BrokerCutting.Formats;
using BrokerCutting.Peers;
using Microsoft.AspNetCore.Http;

namespace BrokerCutting.Web.Jobs;

/// <summary>The jobs that the server shows, in the order that it learnt of them, and the caps on them.</summary>
internal sealed class JobBoard(IRunner runner, WebSettings settings, CancellationToken stop)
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

    public async Task SubmitAsync(Submission untraced)
    {
        var (submission, endSpan) = settings.Trace(untraced);
        var job = new TrackedJob(new Ledger(submission).Snapshot()) { IsOwn = true };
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

            await runner.SubmitAsync(submission, stop);
        }
        catch
        {
            Forget(submission.Job);
            endSpan(null);
            throw;
        }

        _ = WatchAsync(job, endSpan);
    }

    /// <summary>The job, even if it was forgotten here, as long as the runner still has it.</summary>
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

        if (await runner.ReadAsync(id, stop) is not { } state)
        {
            return null;
        }

        var job = new TrackedJob(state);
        var listed = Add(job);
        if (listed == job && state.End is null)
        {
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
                        job.Update(seen);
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
