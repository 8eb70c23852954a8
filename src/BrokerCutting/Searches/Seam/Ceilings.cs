namespace BrokerCutting.Searches.Seam;

/// <summary>
/// What has been proved about all plans of a job, whichever nodes are still open. The score is a sum of shares, which
/// are an order's materials, and each share has a ceiling. Peers tell each other when one falls, so that one node can
/// work on the bound while others look for plans.
/// </summary>
internal sealed class Ceilings(long[] shares)
{
    private readonly long[] shares = [.. shares];
    private bool hasNews;

    /// <summary>No plan scores more.</summary>
    public long Total
    {
        get
        {
            long total = 0;
            foreach (var share in shares)
            {
                total += share;
            }

            return total;
        }
    }

    public long this[int share] => shares[share];

    public long[] ToArray() => [.. shares];

    /// <summary>Takes a ceiling that this peer's search has proved.</summary>
    public void Lower(int share, long ceiling)
    {
        hasNews |= ceiling < shares[share];
        shares[share] = Math.Min(shares[share], ceiling);
    }

    /// <summary>Takes the ceilings that another peer knows.</summary>
    public void Hear(long[] heard)
    {
        for (var share = 0; heard.Length == shares.Length && share < shares.Length; share++)
        {
            shares[share] = Math.Min(shares[share], heard[share]);
        }
    }

    /// <summary>All ceilings, if this peer has lowered one since the last call.</summary>
    public long[]? TakeNews()
    {
        long[]? news = hasNews ? ToArray() : null;
        hasNews = false;
        return news;
    }
}
