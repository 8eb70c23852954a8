namespace BrokerCutting.Scaling;

/// <summary>
/// The parts of one material in one direction. A shape is a part in one orientation: part i as given is
/// shape 2i, and turned it is shape 2i + 1.
/// </summary>
internal sealed class Shapes
{
    /// <param name="lengths">Each part's size along a strip.</param>
    /// <param name="widths">Each part's size across a strip.</param>
    /// <param name="turns">Whether each part may be turned.</param>
    public Shapes(int[] lengths, int[] widths, bool[] turns)
    {
        Length = new int[2 * lengths.Length];
        Width = new int[Length.Length];
        Twin = new int[Length.Length];
        var shapes = new List<int>();
        for (var part = 0; part < lengths.Length; part++)
        {
            var turned = turns[part] && lengths[part] != widths[part];
            Length[2 * part] = Width[(2 * part) + 1] = lengths[part];
            Width[2 * part] = Length[(2 * part) + 1] = widths[part];
            Twin[2 * part] = turned ? (2 * part) + 1 : -1;
            Twin[(2 * part) + 1] = 2 * part;
            shapes.Add(2 * part);
            if (turned)
            {
                shapes.Add((2 * part) + 1);
            }
        }

        ByWidth = NarrowestFirst(shapes);
    }

    /// <summary>The same shapes, with other sizes.</summary>
    public Shapes(Shapes other, Converter<int, int> length, Converter<int, int> width)
    {
        Length = Array.ConvertAll(other.Length, length);
        Width = Array.ConvertAll(other.Width, width);
        Twin = other.Twin;
        ByWidth = NarrowestFirst([.. other.ByWidth]);
    }

    public int[] Length { get; }

    public int[] Width { get; }

    /// <summary>The same part's other orientation, or -1.</summary>
    public int[] Twin { get; }

    /// <summary>The shapes that may be cut, narrowest first.</summary>
    public int[] ByWidth { get; }

    public long Area(int shape) => (long)Length[shape] * Width[shape];

    private int[] NarrowestFirst(List<int> shapes)
    {
        shapes.Sort((a, b) => Width[a] != Width[b] ? Width[a] - Width[b] : a - b);
        return [.. shapes];
    }
}
