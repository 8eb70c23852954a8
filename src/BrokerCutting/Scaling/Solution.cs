namespace BrokerCutting.Scaling;

/// <summary>A plan in the searches' terms. A higher score is always better.</summary>
internal sealed record Solution(long Score, Pattern[] Patterns);

/// <summary>The strips of one layout, cut <paramref name="Count"/> times from a group's frame.</summary>
internal sealed record Pattern(int Group, int Frame, int Count, Run[][] Strips);

/// <summary>Copies of one shape, side by side in a strip.</summary>
internal readonly record struct Run(int Shape, int Count)
{
    [System.Text.Json.Serialization.JsonIgnore]
    public int Part => Shape >> 1;
}
