namespace BrokerCutting.Peers;

/// <summary>
/// Something that a job may use and that older peers do not know. Peers are told apart by their edition, and a job
/// travels on queues that only those consume whose edition knows all that it needs.
/// </summary>
/// <param name="Name">What jobs call it on the wire, and messages after "a peer that knows". It never changes.</param>
/// <param name="Edition">The first edition that knows it.</param>
/// <param name="IsUsedBy">Whether a job has it.</param>
internal sealed record Need(string Name, int Edition, Predicate<Job> IsUsedBy)
{
    /// <summary>This release's edition. Release 0.1 has edition 0.</summary>
    public const int LatestEdition = 2;

    /// <summary>Its queues hold what this release does not understand. Its peers pass on what they do not.</summary>
    public const int NextEdition = LatestEdition + 1;

    private static readonly Need[] All =
    [
        new("sheets and bars in one job", 1, MixesKinds),
        new("a least offcut", 1, job => job.MinOffcut is not null),
        new("rows that are not cut", 1, job => job.Extras.Count > 0) { IsRule = false },
        new("a stock list's own columns", 1, job => job.Stock.Any(sheet => sheet.Details.Count > 0)) { IsRule = false },
        new("stock that is partly priced or counted", 1, IsPartlyDescribed) { IsRule = false },
        new("grain apart from turning", 1, HasOwnGrain) { IsRule = false },
        new("exact cuts", 2, job => job.IsExact),
        new("limits on strips", 2, job => job.MinStrip > 0 || job.MaxStrip is not null),
        new("a least waste", 2, job => job.MinWaste > 0),
        new("defects", 2, job => job.Stock.Any(sheet => sheet.Defects.Count > 0)),
        new("rolls", 2, job => job.Stock.Any(sheet => sheet.IsRoll)),
        new("matched sets", 2, job => job.Parts.Any(part => part.Match.Length > 0)),
    ];

    /// <summary>
    /// Whether it bears on the plan. If not, any peer may search the job, and only the one that files it must know it.
    /// </summary>
    public bool IsRule { get; private init; } = true;

    public static Need[] Of(Job job) => Array.FindAll(All, need => need.IsUsedBy(job));

    public static bool IsKnown(string name) => Array.Exists(All, need => need.Name == name);

    /// <summary>The least edition that knows them all.</summary>
    public static int EditionOf(Need[] needs)
    {
        var edition = 0;
        foreach (var need in needs)
        {
            edition = Math.Max(edition, need.Edition);
        }

        return edition;
    }

    private static bool MixesKinds(Job job)
    {
        var kind = job.Parts.All(part => part.Material.Kind == MaterialKind.Bar)
            ? MaterialKind.Bar
            : MaterialKind.Sheet;
        return job.Parts.Any(part => part.Material.Kind != kind) || job.Stock.Any(sheet => sheet.Material.Kind != kind);
    }

    /// <summary>Edition 0 notes prices and missing counts only for the stock as a whole.</summary>
    private static bool IsPartlyDescribed(Job job)
    {
        var isPriced = job.Stock.Any(sheet => sheet.IsPriced);
        var isUncounted = job.Stock.Any(sheet => sheet.IsUncounted);
        return job.Stock.Any(sheet =>
            sheet.IsPriced != isPriced || sheet.IsUncounted != (isUncounted && sheet.Quantity is null)
        );
    }

    /// <summary>In edition 0, a part has a grain if it may not turn while others may.</summary>
    private static bool HasOwnGrain(Job job)
    {
        var anyTurns = job.Parts.Any(part => part.CanRotate);
        return job.Parts.Any(part => part.HasGrain != (anyTurns && !part.CanRotate));
    }
}
