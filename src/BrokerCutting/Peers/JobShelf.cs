namespace BrokerCutting.Peers;

/// <summary>The jobs that a peer has lately worked on. Of a job's log, a peer reads only the first entry.</summary>
internal sealed class JobShelf(string peer, ILink link, PeerSettings settings)
{
    private const int MostKept = 16;
    private const int MostEndsRemembered = 4096;

    /// <summary>
    /// A peer may miss the news of a job's end, so now and then it looks whether the log is still there.
    /// </summary>
    private static readonly TimeSpan CheckInterval = TimeSpan.FromSeconds(20);

    /// <summary>
    /// A job that came with its root may have been cancelled long ago, so it is first checked sooner.
    /// </summary>
    private static readonly TimeSpan FirstCheck = TimeSpan.FromSeconds(1);

    /// <summary>The latest last. A job is null until its submission has been read.</summary>
    private readonly OrderedDictionary<string, Slot> jobs = [];

    private readonly Queue<string> ended = [];

    public KnownJob? Find(string job) => jobs.GetValueOrDefault(job)?.Job;

    public bool IsOver(string job) => Find(job)?.IsOver ?? !jobs.ContainsKey(job);

    /// <summary>
    /// Puts the unit's job on the shelf, and has it read if that is due. Returns false if it is known to have ended.
    /// </summary>
    public bool Want(Unit unit, long now)
    {
        var job = unit.Job;
        if (jobs.TryGetValue(job, out var known) && settings.Clock.GetElapsedTime(known.Since, now) < known.Unchecked)
        {
            return true;
        }

        if (ended.Contains(job))
        {
            return false;
        }

        jobs.Remove(job);
        var brought = known is null ? unit.Submission : null;
        jobs.Add(
            job,
            brought is null
                ? new Slot(known?.Job, now, CheckInterval)
                : new Slot(new KnownJob(brought, link, settings.Clock), now, FirstCheck)
        );
        if (jobs.Count > MostKept)
        {
            jobs.RemoveAt(0);
        }

        if (brought is null)
        {
            link.FetchJob(job);
        }

        return true;
    }

    public void Hear(JobRead read)
    {
        if (read.First is not Submission submission)
        {
            Hear(new JobOver(read.Job, EndReason.Cancelled));
        }
        else if (jobs.TryGetValue(read.Job, out var known) && known.Job is null)
        {
            jobs[read.Job] = known with { Job = new KnownJob(submission, link, settings.Clock) };
        }
    }

    public void Hear(JobOver over)
    {
        Drop(over.Job, over.Reason);
        ended.Enqueue(over.Job);
        if (ended.Count > MostEndsRemembered)
        {
            ended.Dequeue();
        }
    }

    /// <summary>So that the next unit of a job which could not be read has it read anew.</summary>
    public void ForgetIfUnread(string job)
    {
        if (Find(job) is null)
        {
            jobs.Remove(job);
        }
    }

    public void Drop(string id, EndReason reason)
    {
        if (jobs.Remove(id, out var known) && known.Job is { } job)
        {
            job.IsOver = true;
            settings.Observe?.Invoke(new JobEnded(peer, job.Submission, reason));
        }
    }

    /// <summary>Takes a plan from Q1, a unit or a backup. Returns false if it is set aside.</summary>
    public bool Hear(string job, StoredPlan? plan, bool isLogged = true)
    {
        if (plan is null || Find(job)?.Hear(plan, isLogged) is not { } fault)
        {
            return true;
        }

        settings.Observe?.Invoke(new MessageRejected(peer, $"job {job}", fault));
        return false;
    }

    private sealed record Slot(KnownJob? Job, long Since, TimeSpan Unchecked);
}
