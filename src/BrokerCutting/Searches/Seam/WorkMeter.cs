namespace BrokerCutting.Searches.Seam;

/// <summary>Counts steps that are too short to poll after each, and polls once for every so many.</summary>
internal sealed class WorkMeter(Action poll, int stepsPerPoll)
{
    private long steps;

    public void Count(long more)
    {
        for (steps += more; steps >= stepsPerPoll; steps -= stepsPerPoll)
        {
            poll();
        }
    }
}
