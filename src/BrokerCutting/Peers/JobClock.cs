namespace BrokerCutting.Peers;

/// <summary>
/// The time that has been spent on a job, as one peer knows it: the most that any message has reported, and since then
/// this peer's own turns. Peers that work side by side thus count once, waiting does not count at all, and no two
/// machines' clocks are ever compared.
/// </summary>
internal sealed class JobClock(TimeProvider clock)
{
    private TimeSpan counted;
    private long? runningSince;

    public TimeSpan Elapsed => runningSince is { } since ? counted + clock.GetElapsedTime(since) : counted;

    /// <summary>Puts the clock forward, if another peer has counted more.</summary>
    public void Hear(TimeSpan elapsed)
    {
        if (elapsed - Elapsed is { Ticks: > 0 } lag)
        {
            counted += lag;
        }
    }

    public void Start() => runningSince = clock.GetTimestamp();

    public void Stop()
    {
        counted = Elapsed;
        runningSince = null;
    }
}
