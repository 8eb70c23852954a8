using BrokerCutting.Scaling;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Rebuilding;
using static BrokerCutting.Searches.Orders.OrderTuning;

namespace BrokerCutting.Searches.Orders;

/// <summary>
/// Takes some strips off a roll, and rebuilds their parts on one sheet that is a little shorter. Plans with strips
/// across the roll and along it have nothing in common, so each direction goes on with a plan of its own for as long as
/// the other is ahead.
/// </summary>
internal sealed class ShortenRoll(Workbench bench, bool isLengthwise) : IImprovement
{
    private PlanDraft? own;
    private Attempt? attempt;

    public int Weight =>
        isLengthwise ? Rolls.WeightLengthwise
        : bench.Task.IsDeep && !bench.Task.HasManyCopies ? Rebuilds.Weight
        : Rebuilds.WeightInTwoStages;

    public PlanDraft? Try(long bound, Random random)
    {
        var plan = Follow(random);
        if (
            attempt is null
            || attempt.Cost != plan.Cost
            || attempt.Annealer.Steps >= Rolls.StepsPerPart * attempt.Parts
        )
        {
            attempt = Begin(plan, random);
        }

        if (attempt is not var (kept, frame, annealer, _, _))
        {
            return plan;
        }

        annealer.Complete(Rolls.Steps, bench.Workspace);
        var rebuilt = new PlanDraft(bench.Task).Then(kept);
        foreach (var tree in annealer.Layouts.SelectMany(layout => Split(layout.Tree)))
        {
            rebuilt.Cut(CostedLayout.Of(bench.Task, frame, tree), times: 1);
        }

        bench.Remember(rebuilt.Layouts.Keys);
        attempt = annealer.IsComplete ? null : attempt;
        return own = rebuilt.Beats(plan) ? rebuilt : plan;
    }

    private bool IsMine(CostedLayout layout) =>
        bench.Task.Frames[layout.Frame] is { IsRoll: true } roll && roll.IsLengthwise == isLengthwise;

    private IEnumerable<CutTree<Shape>> Split(CutTree<Shape> tree) =>
        isLengthwise ? [tree] : tree.Children.Select(strip => new CutTree<Shape>([strip]));

    private PlanDraft Follow(Random random)
    {
        var current = bench.Current;
        if (current.Layouts.Keys.Any(IsMine) && own?.Beats(current) != true)
        {
            own = current;
        }

        var frames = bench.Task.LengthwiseFrames.ToList();
        if (own is null || (isLengthwise && bench.Task.SheetsInStock.Count() > 1 && random.Happens(Rolls.ShareAfresh)))
        {
            var fresh = new PlanDraft(bench.Task);
            fresh.Cut(
                isLengthwise
                    ? Lengthwise.FirstFit(bench.Task, frames[random.Next(frames.Count)], bench.Workspace)
                    : null,
                times: 1
            );
            fresh.Then(Sequential.FirstFit(fresh.Rest, bench.Workspace));
            own = own?.Beats(fresh) == true ? own : fresh;
        }

        return own;
    }

    private Attempt? Begin(PlanDraft plan, Random random)
    {
        var freed = Free(plan, random);
        var kept = plan.Without(freed);
        var parts = kept.Rest.Demand.Sum();
        if (freed.Sheets == 0 || parts > RebuildTuning.MostOnSheet)
        {
            return null;
        }

        // A plan that is short of parts may take any length.
        var frame = freed.Layouts.Keys.First().Frame;
        var roll = bench.Task.Frames[frame];
        var taken = freed.Layouts.Sum(entry => entry.Value * roll.TakenBy(entry.Key.Tree));
        var waste = taken - (kept.UncutArea / roll.SizeAcrossRoll);
        var gain = 1 + (long)(Rolls.MostGain * waste * Math.Pow(random.NextDouble(), Rolls.GainPower));
        var sheet = roll.CutTo(plan.Rest.IsDone ? taken - gain : Limits.Steps);
        var stock = new int[bench.Task.Stock.Length];
        stock[roll.Stock] = 1;
        var task = kept.Rest with
        {
            Parts = new(bench.Task.Parts.Parts, kept.Rest.Demand, bench.Task.Areas, [sheet]),
            Stock = stock,
        };
        var aim = new Aim(long.MaxValue, Rolls.Heat / parts, CutCharge: 0, Rolls.Gathering);
        ScaledLayout[] start = Shorten(freed, sheet) is { } tree ? [new(task.Material, 0, 1, tree)] : [];
        return new Attempt(kept, frame, new OrderAnnealer(task, start, aim, random), parts, plan.Cost);
    }

    /// <summary>Some strips of one roll, and the wasteful ones more often.</summary>
    private PlanDraft Free(PlanDraft plan, Random random)
    {
        var strips = plan
            .Layouts.Where(entry => IsMine(entry.Key))
            .SelectMany(entry =>
                Enumerable.Repeat(entry.Key, Math.Min(entry.Value, 1 + random.Next(Rolls.MostRepeats)))
            )
            .OrderByDescending(strip => (Rolls.LeastWaste + 1 - strip.Fill) * random.NextDouble())
            .ToList();
        var freed = new PlanDraft(bench.Task);
        var parts = random.Next(Rolls.PartsFreed);
        foreach (var strip in strips.Where(strip => strip.Frame == strips[0].Frame).TakeWhile(_ => parts > 0))
        {
            freed.Cut(strip, times: 1);
            parts -= strip.Tree.Parts;
        }

        return freed;
    }

    /// <summary>
    /// What still fits the shorter sheet: the fullest strips across it, or the start of each strip along it.
    /// </summary>
    private CutTree<Shape>? Shorten(PlanDraft freed, Frame sheet)
    {
        var strips = freed
            .Layouts.OrderByDescending(entry => entry.Key.Fill)
            .SelectMany(entry => Enumerable.Repeat(entry.Key.Tree.Children, entry.Value))
            .SelectMany(children => children);
        var kept = isLengthwise
            ? strips
                .Select(strip =>
                    Within(strip.Children.SelectMany(Singly), sheet.Length, piece =>
                        sheet.Shapes.Measure(piece, isAlong: false).Length
                    )
                )
                .Where(strip => strip.Children.Length > 0)
            : strips;
        return Within(kept, sheet.Width, strip => sheet.StripWidth(strip)) is { Children.Length: > 0 } tree
            ? tree
            : null;

        static IEnumerable<CutTree<Shape>> Singly(CutTree<Shape> piece) =>
            piece.IsPart ? Enumerable.Repeat(new CutTree<Shape>(piece.Part), piece.Count) : [piece];

        static CutTree<Shape> Within(
            IEnumerable<CutTree<Shape>> pieces,
            long room,
            Func<CutTree<Shape>, long> sizeOf
        ) => new([.. pieces.TakeWhile(piece => (room -= sizeOf(piece)) >= 0)]);
    }

    /// <summary>The layouts that stay as they are, the rebuilding of the others' parts, and the cost to beat.</summary>
    private sealed record Attempt(PlanDraft Kept, int Frame, OrderAnnealer Annealer, int Parts, long Cost);
}
