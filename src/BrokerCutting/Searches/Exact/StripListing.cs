using BrokerCutting.Scaling;
using BrokerCutting.Searches.Strips;
using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Searches.Exact;

/// <summary>
/// A visitor of the knapsack pass that lists every strip which loses no more than a gap. It goes depth first, and the
/// knapsack's rows tell it where no strip can be worth enough.
/// </summary>
internal sealed class StripListing(SheetTask task, StripPrices prices, long gap, int mostStrips, Action poll)
{
    /// <summary>Keeps the recursion off the end of the stack.</summary>
    private const int MostRunsInStrip = 1000;

    private readonly List<Run> runs = [];

    /// <summary>The runs that the list may still take. It is below 0 once a limit on runs is broken.</summary>
    private long runsLeft = ExactTuning.Listing.RunsPerStrip * mostStrips;

    public List<Strip> Strips { get; } = [];

    public bool IsTooLong => Strips.Count > mostStrips || runsLeft < 0;

    public void Visit(in Item leader, Knapsack followers)
    {
        var toll = prices.Toll(task.Frame.StripWidth(leader.ToShape()));
        Take(leader, below: followers.Count, room: followers.Capacity, needed: toll - gap, followers);
    }

    /// <summary>Tries each number of copies of an item, with the items below it in the stack to follow.</summary>
    private void Take(in Item item, int below, int room, long needed, Knapsack table)
    {
        for (var copies = 1; copies <= item.Copies; copies++)
        {
            var roomLeft = room - (copies * item.Size);
            if (roomLeft < 0 || IsTooLong)
            {
                return;
            }

            var lacking = needed - item.Worth(copies);
            runs.Add(item.ToRun(copies));
            if (lacking <= 0)
            {
                Strips.Add(new Strip([.. runs], task));
                runsLeft -= runs.Count;
                poll();
            }

            if (runs.Count > MostRunsInStrip)
            {
                runsLeft = -1;
            }

            for (var next = below - 1; next >= 0; next--)
            {
                if (table.Best(height: next + 1, roomLeft) < lacking || IsTooLong)
                {
                    break;
                }

                Take(table[next], below: next, roomLeft, lacking, table);
            }

            runs.RemoveAt(runs.Count - 1);
        }
    }
}
