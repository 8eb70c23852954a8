namespace BrokerCutting.Formats.Reading;

/// <summary>Why a row of a list is no item.</summary>
/// <param name="Cause">What the user is told.</param>
internal sealed record Omission(string Cause)
{
    public static readonly Omission Comment = Of("a comment");
    public static readonly Omission NoSizes = Of("no sizes");
    public static readonly Omission Total = Of("a total");

    public static readonly Omission NotCut = Of("hardware, or other goods that are not cut");
    public static readonly Omission NoSheetGoods = Of("not sheet goods") with
    {
        Remedy = new Remedy("to cut such rows from bars, give", "bar", "LENGTH"),
    };

    public static readonly Omission NoSheets = new("left out, since these are panels, and the stock has no sheets")
    {
        IsDoubt = true,
        Remedy = new Remedy("to cut them too, give", "sheet", "LxW"),
    };

    public static readonly Omission Fitting = new("left out, since it has one size and the name of a fitting")
    {
        IsDoubt = true,
    };

    public static readonly Omission Unmeasured = new("left out, since a size is not given as a number")
    {
        IsDoubt = true,
    };

    public static readonly Omission NoBars = new("left out, since there is no width, and the stock has no bars")
    {
        IsDoubt = true,
        Remedy = NoSheetGoods.Remedy,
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
            remarks.Warn(line, Cause, Remedy);
        }
    }
}
