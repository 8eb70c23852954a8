using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Why a row of a list is no item.</summary>
/// <param name="Cause">What the user is told.</param>
internal sealed record Omission(string Cause)
{
    public static readonly Omission Comment = Of("a comment");
    public static readonly Omission NoSizes = Of("no sizes");
    public static readonly Omission Total = Of("a total");

    public static readonly Omission Merged = Of("merged with the row above, and counted there");
    public static readonly Omission MergedApart = Merged with
    {
        Cause = "it has a name of its own, but its quantity is merged with the row above, and was counted once",
        IsDoubt = true,
    };

    public static readonly Omission NotCut = Of("hardware, or other goods that are not cut") with { IsOfGoods = true };
    public static readonly Omission Unmeasured = Doubt("a size is not given as a number");
    public static readonly Omission Assembly = Doubt(
        "it looks like a whole cabinet, since the parts below it fit inside it"
    );
    public static readonly Omission Fitting = Doubt(
        "it looks like hardware, by its name and since it has only one size"
    );

    public static readonly Omission NoBars = Doubt("there is no width, and the stock has no bars") with
    {
        Remedy = new Remedy("to cut such rows from bars, give", "bar", "LENGTH"),
    };

    public static readonly Omission NoSheetGoods = Of("not sheet goods") with
    {
        IsOfGoods = true,
        Remedy = NoBars.Remedy,
    };

    public static readonly Omission NoSheets = Doubt("these are panels, and the stock has no sheets") with
    {
        Remedy = new Remedy("to cut them too, give", "sheet", "LxW"),
    };

    /// <summary>Whether the row surely stands for something that the project needs.</summary>
    public bool IsOfGoods { get; init; }

    /// <summary>Whether the row may be a part after all.</summary>
    public bool IsDoubt { get; init; }

    public Remedy? Remedy { get; init; }

    public static Omission Of(string reason) => new($"left out ({reason})");

    public static Omission Doubt(string reason) =>
        new($"left out, since {reason}") { IsDoubt = true, IsOfGoods = true };

    /// <summary>
    /// The row as an entry of the list of what is not cut; null if it is only a title, a sum or the like.
    /// </summary>
    public Extra? ExtraOf(Cell[] cells)
    {
        var quantity = cells[Fields.Quantity.Index];
        if (!IsOfGoods && !(this == NoSizes && quantity.HasDigit))
        {
            return null;
        }

        var label = Texts(Fields.Name, Fields.Id, Fields.Note, Fields.Number).Take(1);
        var sizes = Texts(Fields.Length, Fields.Width).Where(size => size.Any(digit => digit is >= '1' and <= '9'));
        string[] facts = [.. label, .. Texts(Fields.Material, Fields.Section), string.Join(" × ", sizes.Distinct())];
        var name = string.Join(", ", facts.Where(fact => fact.Length > 0)).Printable().Shortened();
        return name.Length == 0
            ? null
            : new Extra(name, quantity.IsEmpty ? "1" : quantity.Text.Printable().Shortened());

        IEnumerable<string> Texts(params Field[] fields) =>
            fields
                .Select(field => cells[field.Index])
                .Where(cell => !cell.IsEmpty && !cell.IsUnsavedFormula)
                .Select(cell => cell.Text);
    }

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
