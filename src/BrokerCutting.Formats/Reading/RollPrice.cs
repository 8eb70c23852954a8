namespace BrokerCutting.Formats.Reading;

/// <summary>
/// A roll's price that does not say what it is for is that of one unit of length, as its list has lengths.
/// </summary>
internal static class RollPrice
{
    private const string Metre = "m";

    /// <summary>If the list's lengths have a unit, the price becomes that of a metre, which holds in any job.</summary>
    public static void Settle(Draft roll, ListRow row, Remarks remarks)
    {
        if (
            roll is { IsRoll: true }
            && roll[Fields.Per] == ""
            && roll[Fields.Cost] is { } price
            && row.Size(Fields.Length)?.Unit is { } unit
        )
        {
            if (Doubt(price, unit) is { } cause)
            {
                remarks.Doubt(row.Line, cause);
            }

            roll[Fields.Cost] = (price * 1000 / unit.Millimetres).Trimmed();
            roll[Fields.Per] = Metre;
        }
    }

    /// <summary>The doubts about the prices that are left to the job's unit.</summary>
    public static IEnumerable<Notice> Doubts(List<Draft> stock, LengthUnit? unit) =>
        stock
            .Where(roll => roll.IsRoll && roll[Fields.Per] == "")
            .Select(roll => Doubt(roll[Fields.Cost], unit))
            .OfType<string>()
            .Select(cause => new Notice(null, cause));

    /// <summary>Few things cost a whole unit of money for a millimetre or a centimetre.</summary>
    private static string? Doubt(decimal? price, LengthUnit? unit) =>
        price >= 1 && unit is { Name: "mm" or "cm" }
            ? $"a roll costs {price.Value.Text()} for each {unit.Name} of its length; if that is the price of a "
                + $"metre, write m in a column '{Fields.Per.Heading}'"
            : null;
}
