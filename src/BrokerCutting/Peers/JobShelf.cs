namespace BrokerCutting.Peers;

/// <summary>The jobs whose logs a peer follows: each from the first unit that it takes until the job ends.</summary>
internal sealed class JobShelf(string peer, ILink link, PeerSettings settings)
{
    /// <summary>A job is null until its submission has been read.</summary>
    private readonly Dictionary<string, FollowedJob?> jobs = [];
    private readonly Dictionary<string, int> followings = [];
    private int followed;

    public bool Follows(string job) => jobs.ContainsKey(job);

    public FollowedJob? Find(string job) => jobs.GetValueOrDefault(job);

    public void Follow(string job)
    {
        if (jobs.TryAdd(job, null))
        {
            link.Follow(job, followings[job] = ++followed);
        }
    }

    /// <summary>Takes in an entry, and returns its job if that still runs.</summary>
    public FollowedJob? Read(Logged logged)
    {
        var entry = logged.Entry;
        if (followings.GetValueOrDefault(entry.Job) != logged.Following)
        {
            return null;
        }

        if (jobs[entry.Job] is not { } job)
        {
            Open(entry);
            return Find(entry.Job);
        }

        var known = job.Ledger.Best;
        Reject(job.Id, job.Ledger.Apply(entry));
        if (job.Ledger.End is not null)
        {
            settings.Observe?.Invoke(new JobEnded(peer, job.Ledger));
            Drop(job.Id);
        }
        else if (entry is Improvement improvement && !ReferenceEquals(known, job.Ledger.Best))
        {
            job.Hear(improvement.Plan);
        }

        return Find(job.Id);
    }

    /// <summary>Takes a plan from Q1 or a backup. Returns false if it is set aside.</summary>
    public bool Hear(string job, StoredPlan plan)
    {
        var fault = Find(job)?.Hear(plan);
        Reject(job, fault);
        return fault is null;
    }

    /// <summary>A job that has run out of time, and that this peer has not yet ended.</summary>
    public FollowedJob? FindOverdue()
    {
        foreach (var job in jobs.Values)
        {
            if (job is { IsEnding: false } && job.Ledger.Elapsed >= job.Options.TimeLimit)
            {
                return job;
            }
        }

        return null;
    }

    private void Open(Entry first)
    {
        try
        {
            var submission =
                first as Submission
                ?? throw new InvalidJobException("The log does not start with a job that this peer can read.");
            jobs[first.Job] = new FollowedJob(new Ledger(submission, settings.Clock), link);
        }
        catch (InvalidJobException error)
        {
            if (first is not End)
            {
                Reject(first.Job, error.Message);
                link.Send(new End(first.Job, EndReason.Failed, error.Message));
            }

            Drop(first.Job);
        }
    }

    private void Drop(string job)
    {
        jobs.Remove(job);
        followings.Remove(job);
        link.Unfollow(job);
    }

    private void Reject(string job, string? fault)
    {
        if (fault is not null)
        {
            settings.Observe?.Invoke(new MessageRejected(peer, $"job {job}", fault));
        }
    }
}
