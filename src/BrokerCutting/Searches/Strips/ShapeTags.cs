using BrokerCutting.Scaling;
using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Searches.Strips;

/// <summary>Knapsacks know nothing of shapes, so <see cref="Sweep"/> tags each item with its shape's number.</summary>
internal static class ShapeTags
{
    public static Shape ToShape(this in Item item) => new(item.Tag);

    public static Run ToRun(this in Item item, int copies) => new(item.ToShape(), copies);

    public static Run ToRun(this Pick pick) => new(new Shape(pick.Tag), pick.Copies);
}
