namespace BrokerCutting.Peers;

/// <summary>
/// The time since a peer first took a job: the greatest age that any message has reported, plus the time on this
/// machine's own clock since that message came. No two clocks are ever compared.
/// </summary>
internal sealed class JobAge(TimeProvider clock)
{
    private TimeSpan reported;
    private long? reportedAt;
    private bool isStopped;

    public bool IsStarted => reportedAt is not null;

    public TimeSpan Elapsed => reportedAt is { } at && !isStopped ? reported + clock.GetElapsedTime(at) : reported;

    /// <summary>Starts the clock, or puts it forward.</summary>
    public void Hear(TimeSpan elapsed)
    {
        if (!IsStarted || elapsed > Elapsed)
        {
            reported = elapsed;
            reportedAt = clock.GetTimestamp();
        }
    }

    public void Stop()
    {
        reported = Elapsed;
        isStopped = true;
    }
}
