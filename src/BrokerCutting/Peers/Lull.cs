namespace BrokerCutting.Peers;

/// <summary>
/// Tells when a job has gone so long without a better plan or bound that more time is unlikely to bring one. It counts
/// only the time that this peer has searched the job, so a job that had to wait loses nothing by that.
/// </summary>
/// <param name="timeLimit">The job's time limit.</param>
internal sealed class Lull(TimeSpan timeLimit)
{
    /// <summary>A search gets this share of its limit in any case, and so many times what its last gain took.</summary>
    private const double LeastShare = 0.5;
    private const double TimesLastGain = 4;

    /// <summary>A limit up to this is used in full.</summary>
    private static readonly TimeSpan LeastTime = TimeSpan.FromSeconds(5);

    private TimeSpan searched;
    private TimeSpan lastGain;
    private long score = long.MinValue;
    private long ceiling = long.MaxValue;

    public bool IsLong =>
        searched >= LeastTime && searched >= LeastShare * timeLimit && searched >= TimesLastGain * lastGain;

    /// <summary>Counts the time of one node, after which the job has this best score and this ceiling.</summary>
    public void Count(TimeSpan time, long bestScore, long leastCeiling)
    {
        searched += time;
        if (bestScore > score || leastCeiling < ceiling)
        {
            (lastGain, score, ceiling) = (searched, bestScore, leastCeiling);
        }
    }
}
