using BrokerCutting.Peers;
using BrokerCutting.Scaling;

namespace BrokerCutting.Tests.Peers;

public class LedgerTests
{
    private static readonly Submission Submission = Submission.Of(SyntheticTree.Job, new());

    [Fact]
    public void A_job_ends_with_its_last_receipt_or_plan_in_any_order()
    {
        Entry[] entries =
        [
            Closed("root", rest: 12, new Offshoot("a", 30), new Offshoot("b", 25)),
            Closed("a", rest: 21),
            Closed("b", rest: 0),
            Squares(10),
        ];
        for (var seed = 0; seed < 50; seed++)
        {
            new Random(seed).Shuffle(entries);
            var ledger = new Ledger(Submission);
            foreach (var entry in entries)
            {
                Assert.Null(ledger.End);
                ledger.Apply(entry);
                ledger.Apply(entry);
            }

            Assert.Equal((EndReason.Finished, 10, 21), (ledger.End.Reason, ledger.Best.Score, ledger.Bound));
        }
    }

    [Fact]
    public void Units_left_open_by_a_cancellation_keep_their_bounds()
    {
        var ledger = new Ledger(Submission);
        Entry[] entries =
        [
            Squares(10),
            Closed("root", rest: 0, new Offshoot("a", 30)),
            new End(Submission.Job, EndReason.Cancelled),
            Closed("a", rest: 0),
        ];
        Array.ForEach(entries, entry => ledger.Apply(entry));

        Assert.Equal((EndReason.Cancelled, 30), (ledger.End.Reason, ledger.Bound));
    }

    [Fact]
    public void A_ceiling_in_any_receipt_bounds_the_units_of_other_peers_too()
    {
        var ledger = new Ledger(Submission);
        Entry[] entries =
        [
            Closed("root", rest: 35, new Offshoot("a", 30), new Offshoot("b", 30), new Offshoot("c", 30)),
            Closed("a", rest: 0) with
            {
                Ceiling = 17,
            },
            Closed("b", rest: 0),
        ];
        Array.ForEach(entries, entry => ledger.Apply(entry));

        Assert.Equal((null, 17), (ledger.End, ledger.Bound));
    }

    [Theory]
    [InlineData("1", 41, "off the sheet")]
    [InlineData("2", 1, "does not have")]
    [InlineData("1", -1, "is empty")]
    [InlineData("1", int.MaxValue, "too many")]
    public void A_forged_plan_is_set_aside(string part, int copies, string cause)
    {
        var ledger = new Ledger(Submission);

        Assert.Contains(cause, ledger.Apply(new Improvement(Submission.Job, Jobs.OneStrip("s", part, copies))));
        Assert.Equal(0, ledger.Best.Score);
    }

    [Fact]
    public void A_forged_order_whose_cost_overflows_is_set_aside()
    {
        var job = new Job([new("a", 1, 1)], [new("dear", 9, 9) { Cost = 1e15m }, new("cheap", 9, 9) { Cost = 1 }])
        {
            Goal = Goal.Order,
        };
        var layout = Jobs.OneStrip("dear", "a", 1).Layouts[0] with { Count = 9000 };

        Assert.False(Problem.Of(job).Plans.TryScale(new StoredPlan([layout, layout]), out _, out var fault));
        Assert.Contains("beyond any", fault);
    }

    private static Improvement Squares(int count) => new(Submission.Job, Jobs.OneStrip("s", "1", count));

    private static Receipt Closed(string unit, long rest, params Offshoot[] children) =>
        new(Submission.Job, unit, unit, Final: true, children, rest, PrunedBy: 10, Nodes: 1, default);
}
