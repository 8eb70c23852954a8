using BrokerCutting.Peers;

namespace BrokerCutting.Tests.RabbitMq;

/// <summary>A search of a few seconds, whose result is the same on any fleet.</summary>
internal static class LongJob
{
    public static readonly Job Job = Jobs.Weighted(3, 100, mostDemand: 2) with { Stock = [new Sheet("1", 1000, 1500)] };

    public static readonly SolveOptions Options = new()
    {
        Algorithm = Algorithm.Beam,
        BeamWidth = 9,
        BackupPeriod = TimeSpan.FromSeconds(0.5),
        TimeLimit = TimeSpan.FromHours(1),
        Threads = 1,
    };

    private static readonly Lazy<SolveProgress> Alone = new(() =>
        LocalFleet.Run(Submission.Of(Job, Options), _ => { }, default).Progress
    );

    public static SolveProgress Undisturbed => Alone.Value;

    public static JobState AssertUndisturbed(JobState result)
    {
        Assert.Equal(
            (EndReason.Finished, Undisturbed.Total, Undisturbed.Bound),
            (result.End.Reason, result.ToPlan().Total, result.Progress.Bound)
        );
        return result;
    }
}
