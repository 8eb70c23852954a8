using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Exact;

/// <summary>Something that a layout has a whole number of: strips at least so wide, or copies of a part.</summary>
/// <param name="Key">The width if it is above 0, and otherwise the part, negated.</param>
internal readonly record struct Tally(int Key)
{
    public bool IsOfStrips => Key > 0;

    public static Tally OfStrips(int width) => new(width);

    public static Tally OfPart(int part) => new(-part);
}

/// <summary>
/// A node of the exact search: material, frame, effort, and then a key, a least and a most for each tally that is
/// limited. The effort says how often closing the node has been tried.
/// </summary>
internal readonly struct TreeNode(int[] data)
{
    private const int Header = 3;

    public int Material => data[0];

    public int Frame => data[1];

    public int Effort => data[2];

    public int Count => (data.Length - Header) / 3;

    public (Tally Tally, Interval Limits) this[int index] =>
        (
            new Tally(data[Header + (3 * index)]),
            new Interval(data[Header + (3 * index) + 1], data[Header + (3 * index) + 2])
        );

    public static int[] Root(int material, int frame) => [material, frame, 0];

    public int[] WithEffort(int effort) => [Material, Frame, effort, .. data.AsSpan(Header)];

    public int[] With(Tally tally, int least, int most)
    {
        for (var at = Header; at < data.Length; at += 3)
        {
            if (data[at] == tally.Key)
            {
                int[] tightened = [.. data];
                tightened[at + 1] = Math.Max(data[at + 1], least);
                tightened[at + 2] = Math.Min(data[at + 2], most);
                return tightened;
            }
        }

        return [.. data, tally.Key, least, most];
    }
}
