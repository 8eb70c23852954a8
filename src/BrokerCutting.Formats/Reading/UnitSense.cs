namespace BrokerCutting.Formats.Reading;

/// <summary>Doubts a size without a unit that makes no sense in the unit that it was taken in.</summary>
internal sealed class UnitSense(Job job, ListOptions options)
{
    /// <summary>In millimetres. No blade or cutter is wider, and no saw is finer.</summary>
    private const decimal WidestKerf = 13;
    private const decimal FinestKerf = 0.5m;

    /// <summary>Stock without a unit is in millimetres from this length on.</summary>
    private const decimal MetricLength = 1000;

    private readonly LengthUnit? unit = LengthUnit.Find(job.Unit);
    private readonly decimal longestStock = job.Stock.Max(sheet => Math.Max(sheet.Length, sheet.Width));

    private bool IsInMillimetres => unit == LengthUnit.Millimetre || (unit is null && longestStock >= MetricLength);

    /// <summary>For parts whose sizes have no unit.</summary>
    /// <param name="file">The parts list.</param>
    /// <param name="hasFractions">Whether it writes sizes as fractions.</param>
    public Notice? OfParts(string file, bool hasFractions)
    {
        var likely =
            IsInMillimetres ? UnitOfTinyParts(job.Parts.Max(LongerSide), hasFractions)
            : unit is not null
            && !job.Stock.Any(sheet => sheet.IsRoll)
            && 2 * job.Parts.Count(part => LongerSide(part) > longestStock) > job.Parts.Count
                ? LengthUnit.Millimetre
            : null;
        if (likely is null)
        {
            return null;
        }

        var name = likely == LengthUnit.Inch ? "inches" : likely.Name;
        var cause =
            $"the parts are {(IsInMillimetres ? "tiny" : "huge")} beside the stock, as if their sizes were in {name}";
        return new Notice(
            new InputPlace(file),
            cause,
            new Remedy("if they are, give", Settings.PartsUnit.Name, likely.Name)
        );
    }

    public Notice? OfKerf()
    {
        if (Settings.Kerf.In(options) is not { Unit: null, Amount: > 0 and var amount })
        {
            return null;
        }

        var taken = $"{amount.Text().In(job.Unit)} is";
        var millimetres = IsInMillimetres ? job.Kerf : job.Kerf * unit?.Millimetres;
        if (millimetres < FinestKerf && unit != LengthUnit.Inch && Ruler.AsFraction(amount) is { } fraction)
        {
            var meant = unit is null ? (amount * LengthUnit.Inch.Millimetres).Text() : $"{fraction}in";
            return Doubt(
                $"{taken} a very fine kerf",
                new Remedy($"if you mean {fraction} inch, give", Settings.Kerf.Name, meant)
            );
        }

        return millimetres > WidestKerf && !IsInMillimetres
                ? Doubt(
                    $"{taken} a very wide kerf",
                    new Remedy("if you mean millimetres, give", Settings.Kerf.Name, $"{amount.Text()}mm")
                )
            : unit is null
            && amount >= 2
            && job.Parts.Any(part => part.Name.Length > 0)
            && longestStock is 96 or 120 or 144 or 192 or 244 or 250 or 280
                ? Doubt(
                    $"{taken} a very wide kerf for stock that is {longestStock.Text()} long; all sizes without a "
                        + "unit must be in the same one",
                    null
                )
            : null;

        static Notice Doubt(string cause, Remedy? remedy) =>
            new(InputPlace.OfOption(Settings.Kerf.Name), cause, remedy);
    }

    private static decimal LongerSide(Part part) =>
        Math.Max(part.Length - part.ExtraLength, part.Width - part.ExtraWidth);

    /// <summary>
    /// Small parts do occur, and so do puzzles without a saw. It takes a sign such as sixteenths or a board of 1.8, or
    /// else a kerf and no part longer than a twentieth of the stock.
    /// </summary>
    private LengthUnit? UnitOfTinyParts(decimal longest, bool hasFractions)
    {
        var share = longest / longestStock;
        if (share > 0.1m)
        {
            return null;
        }
        var sizes = job.Parts.SelectMany(part => (decimal[])[part.Length, part.Width]).ToList();
        var thickest = job.Parts.Max(part => part.Material.Thickness ?? 0);
        var hasSixteenths = hasFractions || sizes.Exists(size => size * 16 % 1 == 0 && size * 2 % 1 != 0);
        var hasTenths =
            sizes.Exists(size => size * 10 % 1 == 0 && size * 2 % 1 != 0)
            || (thickest is > 1 and < 3 && thickest % 0.5m != 0);
        var isSawn = job.Kerf > 0;
        return share <= 0.002m && !hasFractions && (isSawn || longest % 1 != 0) ? LengthUnit.Find("m")
            : share <= 0.05m && (hasSixteenths || thickest is 0.25m or 0.5m or 0.75m) ? LengthUnit.Inch
            : (share <= 0.05m && isSawn) || hasTenths ? LengthUnit.Find("cm")
            : null;
    }
}
