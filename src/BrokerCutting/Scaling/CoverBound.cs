using System.Numerics;

namespace BrokerCutting.Scaling;

/// <summary>
/// The bound on an order's cost. Put any prices on the parts. If no layout on sheet s is worth more than z(s), then
/// every plan satisfies Σ z(s)·n(s) ≥ the worth of the order, and so costs at least
/// min { Σ cost(s)·n(s) : Σ z(s)·n(s) ≥ worth, n(s) ≤ stock(s), n whole }. Each step of a roll counts
/// as a sheet. All of it is in exact integers.
/// </summary>
internal sealed class CoverBound
{
    /// <summary>
    /// A roll's ceiling is given for so many steps of its length, so that little is lost to rounding.
    /// </summary>
    public const int RollSteps = 1024;

    private const int MostNodes = 5000;

    private readonly List<Offer> offers;
    private int nodes;
    private BigInteger best;

    private CoverBound(List<Offer> offers)
    {
        this.offers = offers;
        offers.Sort((a, b) => (a.Cost * b.Worth).CompareTo(b.Cost * a.Worth));
        best = offers.Aggregate(BigInteger.Zero, (sum, offer) => sum + (offer.Cost * offer.Count));
    }

    public static long ByArea(OrderTask task) => Of(task, task.Areas, frame => AreaOf(task.Frames[frame]));

    /// <param name="task">The order.</param>
    /// <param name="prices">The price of each part.</param>
    /// <param name="ceiling">For a frame, a bound on the worth of its layouts.</param>
    public static long Of(OrderTask task, long[] prices, Func<int, long> ceiling)
    {
        var worth =
            RollSteps
            * task.Demand.Select((copies, part) => copies * (BigInteger)prices[part])
                .Aggregate(BigInteger.Zero, BigInteger.Add);
        var pieces = task.Demand.Sum();
        var cover = new CoverBound([
            .. task
                .AllFramesInStock.GroupBy(frame => task.Frames[frame].Stock)
                .Select(frames =>
                    task.Frames[frames.First()].IsRoll
                        ? new Offer(task.Costs[frames.Key], frames.Max(ceiling), Limits.Steps)
                        : new Offer(
                            task.Costs[frames.Key],
                            RollSteps * (BigInteger)frames.Max(ceiling),
                            Math.Min(pieces, task.Stock[frames.Key])
                        )
                )
                .Where(offer => offer.Worth > 0),
        ]);

        // If the stock cannot cover the order, no plan is complete, and any bound holds.
        if (cover.Relaxed(0, worth) is not { } relaxed)
        {
            return 0;
        }

        var least = (long)(cover.Search(0, worth, 0) ? cover.best : relaxed);
        return task.HasRolls ? Math.Max(0, least + task.LeastSetup) : least;
    }

    private static long AreaOf(Frame frame) => frame.IsRoll ? (long)frame.SizeAcrossRoll * RollSteps : frame.SoundArea;

    private static BigInteger DivideUp(BigInteger dividend, BigInteger divisor) => (dividend + divisor - 1) / divisor;

    /// <summary>
    /// The least cost from an offer on if a fraction of a sheet could be bought; null if they do not suffice.
    /// </summary>
    private BigInteger? Relaxed(int first, BigInteger worth)
    {
        BigInteger cost = 0;
        for (var index = first; index < offers.Count && worth > 0; index++)
        {
            var taken = BigInteger.Min(worth, offers[index].Worth * offers[index].Count);
            cost += DivideUp(taken * offers[index].Cost, offers[index].Worth);
            worth -= taken;
            nodes++;
        }

        return worth > 0 ? null : cost;
    }

    /// <summary>Returns false if it ran out of nodes.</summary>
    private bool Search(int index, BigInteger worth, BigInteger cost)
    {
        if (worth <= 0 || index == offers.Count)
        {
            best = worth <= 0 ? BigInteger.Min(best, cost) : best;
            return true;
        }

        var offer = offers[index];
        var most = BigInteger.Min(offer.Count, DivideUp(worth, offer.Worth));
        for (var count = most; count >= 0; count--)
        {
            var left = worth - (count * offer.Worth);
            var spent = cost + (count * offer.Cost);
            var promising = spent + Relaxed(index + 1, left) < best;
            if (nodes++ > MostNodes || (promising && !Search(index + 1, left, spent)))
            {
                return false;
            }

            // Fewer of the best offer that is left can only raise the relaxed cost further.
            if (!promising && left >= 0)
            {
                break;
            }
        }

        return true;
    }

    private sealed record Offer(BigInteger Cost, BigInteger Worth, int Count);
}
