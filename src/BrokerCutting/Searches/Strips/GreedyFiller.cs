using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Strips;

/// <summary>
/// The bottom-left guillotine procedure (BLGP, section III.B): fills the end of a strip, or a whole rectangle,
/// greedily.
/// </summary>
internal sealed class GreedyFiller
{
    public const int StripsPerPoll = 64;

    private readonly Frame frame;
    private readonly long[] values;
    private readonly Action poll;
    private readonly Choice[] byValuePerLength;
    private readonly Choice[] byValuePerArea;
    private readonly int shortest = int.MaxValue;

    public GreedyFiller(SheetTask task, Action poll)
        : this(task, poll, shape => (double)task.Values[shape.Part] / task.Frame.Shapes.Length(shape)) { }

    private GreedyFiller(SheetTask task, Action poll, Func<Shape, double> perLength)
    {
        frame = task.Frame;
        values = task.Values;
        this.poll = poll;
        var shapes = frame.Shapes;
        var choices = new List<Choice>();
        foreach (var shape in shapes.ByWidth)
        {
            if (task.Demand[shape.Part] > 0 && values[shape.Part] > 0 && frame.Fits(shape))
            {
                choices.Add(new Choice(shape, shapes.Length(shape), shapes.Width(shape), perLength(shape)));
                shortest = Math.Min(shortest, shapes.Length(shape));
            }
        }

        choices.Sort((a, b) => Rank(a, b, a.PerLength, b.PerLength));
        byValuePerLength = [.. choices];
        choices.Sort((a, b) => Rank(a, b, (float)(a.PerLength / a.Width), (float)(b.PerLength / b.Width)));
        byValuePerArea = [.. choices];
    }

    /// <summary>A filler that takes no notice of value, and so is first-fit decreasing.</summary>
    public static GreedyFiller WidestFirst(SheetTask task, Action poll) =>
        new(task, poll, shape => Math.Pow(task.Frame.Shapes.Width(shape), 2));

    /// <summary>Adds parts to the open strip of the layout, takes them from the demand, and closes the strip.</summary>
    public void FinishStrip(StripList layout, int room, int width, int[] demand)
    {
        var least = frame.Rules.HasExactStrips ? width : 0;
        foreach (ref readonly var choice in byValuePerLength.AsSpan())
        {
            if (
                choice.Length <= room
                && choice.Width <= width
                && choice.Width >= least
                && demand[choice.Shape.Part] > 0
            )
            {
                room = Take(layout, choice, room, demand);
                if (room < shortest)
                {
                    break;
                }
            }
        }

        layout.Close(frame, values);
    }

    /// <summary>Fills the width that the layout leaves. Each strip is opened by the densest part that fits.</summary>
    public void FillRest(StripList layout, int[] demand, int mostStrips = int.MaxValue)
    {
        foreach (ref readonly var choice in byValuePerArea.AsSpan())
        {
            var width = frame.Rules.StripWidth(choice.Width);
            while (width <= frame.Width - layout.TotalWidth && demand[choice.Shape.Part] > 0)
            {
                var room = Take(layout, choice, frame.Length, demand);
                FinishStrip(layout, room, width, demand);
                if (layout.Count == mostStrips)
                {
                    return;
                }

                if (layout.Count % StripsPerPoll == 0)
                {
                    poll();
                }
            }
        }
    }

    /// <summary>Adds as many copies as fit and are wanted. Returns the room that is left.</summary>
    private static int Take(StripList layout, in Choice choice, int room, int[] demand)
    {
        var copies = Math.Min(demand[choice.Shape.Part], room / choice.Length);
        layout.Runs.Add(new Run(choice.Shape, copies));
        demand[choice.Shape.Part] -= copies;
        return room - (copies * choice.Length);
    }

    /// <summary>The larger key goes first, then the wider shape, then the longer.</summary>
    private static int Rank(Choice a, Choice b, double keyOfA, double keyOfB)
    {
        if (keyOfA != keyOfB)
        {
            return keyOfB.CompareTo(keyOfA);
        }

        if (a.Width != b.Width)
        {
            return b.Width - a.Width;
        }

        return a.Length != b.Length ? b.Length - a.Length : a.Shape.Number - b.Shape.Number;
    }

    private readonly record struct Choice(Shape Shape, int Length, int Width, double PerLength);
}
