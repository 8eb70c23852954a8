using static BrokerCutting.InvalidJobException;

namespace BrokerCutting;

/// <summary>How to search. None of these changes what counts as a valid plan.</summary>
public sealed record SolveOptions
{
    /// <summary>The search to run. The default is <see cref="Algorithm.Auto"/>.</summary>
    public Algorithm Algorithm { get; init; }

    /// <summary>What decides among an order's plans of equal cost. The default is a balance.</summary>
    public Preference Prefer { get; init; }

    /// <summary>The children that a beam node keeps (the paper's β), 1 or more. The default is 4.</summary>
    public int BeamWidth { get; init; } = 4;

    /// <summary>The size of a peer's primary list (the paper's ξ), 1 or more. The default is 1,024.</summary>
    public int ListCapacity { get; init; } = 1024;

    /// <summary>
    /// The time between a peer's backups (the paper's T), from 0.05 to 300 seconds. The default is 2 seconds.
    /// </summary>
    public TimeSpan BackupPeriod { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>
    /// When to settle for the best plan so far: above zero and at most 7 days. The first plan is always finished. The
    /// default is 10 seconds.
    /// </summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>The number of local peers, from 1 to 256. The default is one for each core.</summary>
    public int Threads { get; init; } = Math.Min(Environment.ProcessorCount, 256);

    /// <summary>Checks the options without solving anything.</summary>
    /// <exception cref="InvalidJobException">One is out of its range.</exception>
    public void Check()
    {
        Require(Algorithm is Algorithm.Auto or Algorithm.Beam, "The algorithm is unknown.");
        Require(Prefer is >= Preference.Balance and <= Preference.Layouts, "The preference is unknown.");
        Require(BeamWidth >= 1, "The beam width must be 1 or more.");
        Require(ListCapacity >= 1, "The list capacity must be 1 or more.");
        Require(BackupPeriod.TotalSeconds is >= 0.05 and <= 300, "The backup period must be from 0.05 to 300 seconds.");
        Require(
            TimeLimit > TimeSpan.Zero && TimeLimit.TotalDays <= 7,
            "The time limit must be above 0 and at most 7 days."
        );
        Require(Threads is >= 1 and <= 256, "The number of threads must be from 1 to 256.");
    }
}

/// <summary>A way to search.</summary>
public enum Algorithm
{
    /// <summary>A good plan at once, then better plans and a tighter bound until they meet.</summary>
    Auto,

    /// <summary>The beam search of Hifi, Saadi and Haddadou. It proves no more than its first bound.</summary>
    Beam,
}
