namespace BrokerCutting.Peers;

/// <summary>
/// Where to look for a claimed unit's latest backup. The backups of a whole fleet share one stream, and the one that is
/// wanted is nearly always recent, so ever more of the stream's end is read.
/// </summary>
/// <param name="claim">The claim.</param>
/// <param name="unit">The unit, as it was delivered.</param>
/// <param name="job">The unit's job.</param>
internal sealed class BackupSearch(Claim claim, Unit unit, Job job)
{
    /// <summary>
    /// A unit that has its nodes can start again, which costs a turn at most. For that, reading more than so many
    /// backups of others would be the greater waste.
    /// </summary>
    private const int MostWorthReading = 1000;

    private static readonly int[] WindowSeconds = [4, 16, 64, 512];

    private long read;

    public Claim Claim => claim;

    public Job Job => job;

    public Backup? Latest { get; private set; }

    /// <summary>
    /// How far back to read, in turn, until a backup is found. Null stands for the whole stream. Every unit but a root
    /// is backed up as it is sent, so only a root could be looked for in vain to the stream's start.
    /// </summary>
    public IEnumerable<TimeSpan?> Windows =>
        WindowSeconds
            .Select(TimeSpan? (seconds) => TimeSpan.FromSeconds(seconds))
            .Concat(unit.IsRoot ? [] : [null])
            .TakeWhile(_ => Latest is null && (unit.Nodes.Length == 0 || read < MostWorthReading));

    /// <summary>Takes a message of the stream, or null for one that is about another unit.</summary>
    public void See(Backup? backup)
    {
        read++;
        if (
            backup?.Job == claim.Job
            && backup.Unit == claim.Unit
            && (Latest is null || Rank(backup).CompareTo(Rank(Latest)) > 0)
        )
        {
            Latest = backup;
        }
    }

    private static (bool, int, int) Rank(Backup backup) => (backup.IsClosed, backup.Attempt, backup.Sequence);
}
