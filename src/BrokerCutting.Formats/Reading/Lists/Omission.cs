namespace BrokerCutting.Formats.Reading;

/// <summary>Why a row of a list is no item.</summary>
/// <param name="Cause">What the user is told.</param>
internal sealed record Omission(string Cause)
{
    public static readonly Omission Comment = Of("a comment");
    public static readonly Omission NoSizes = Of("no sizes");
    public static readonly Omission Total = Of("a total");

    public static readonly Omission Unmeasured = new("left out, since a size is not given as a number")
    {
        IsDoubt = true,
    };

    public static readonly Omission NoBars = new("left out, since there is no width, and the stock has no bars")
    {
        IsDoubt = true,
        Remedy = new Remedy("to cut such rows from bars, give", "bar", "LENGTH"),
    };

    /// <summary>Whether the row may be a part after all.</summary>
    public bool IsDoubt { get; init; }

    public Remedy? Remedy { get; init; }

    public static Omission Of(string reason) => new($"left out ({reason})");

    public void Report(int line, Remarks remarks)
    {
        if (IsDoubt)
        {
            remarks.Doubt(line, Cause, Remedy);
        }
        else
        {
            remarks.Warn(line, Cause);
        }
    }
}
