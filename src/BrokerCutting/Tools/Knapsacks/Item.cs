namespace BrokerCutting.Tools.Knapsacks;

/// <summary>Something to pack up to <paramref name="Copies"/> times.</summary>
/// <param name="Tag">The caller's name for the item.</param>
/// <param name="Size">The room that one copy takes.</param>
/// <param name="Copies">How many there are.</param>
/// <param name="Each">The worth of one copy.</param>
/// <param name="ByCopies">The worth of 0, 1, 2 … copies, where that is not a multiple of one.</param>
internal readonly record struct Item(int Tag, int Size, int Copies, long Each, long[]? ByCopies = null)
{
    public long Worth(int copies) => ByCopies is null ? Each * copies : ByCopies[copies];
}

/// <summary>So many copies of the item with a tag.</summary>
internal readonly record struct Pick(int Tag, int Copies);
