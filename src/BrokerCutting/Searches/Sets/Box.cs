namespace BrokerCutting.Searches.Sets;

/// <summary>A rectangle that holds a set of parts.</summary>
internal readonly record struct Box(int Length, int Width)
{
    public bool Holds(Box other) => other.Length <= Length && other.Width <= Width;

    /// <summary>The box around two that follow each other along the length, or else across it.</summary>
    public Box Beside(Box other, bool isAlong) =>
        isAlong
            ? new(Length + other.Length, Math.Max(Width, other.Width))
            : new(Math.Max(Length, other.Length), Width + other.Width);
}
