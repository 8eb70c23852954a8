using static BrokerCutting.InvalidJobException;

namespace BrokerCutting;

/// <summary>What a job may hold. Together these keep every sum within 64 bits and every plan within memory.</summary>
public static class Limits
{
    /// <summary>The most part types in a job.</summary>
    public const int PartTypes = 20_000;

    /// <summary>The most sizes of stock in a job, and the most materials.</summary>
    public const int StockTypes = 1_000;

    /// <summary>The most copies of one part.</summary>
    public const int Demand = 1_000_000;

    /// <summary>The most characters in an id, a name or a material.</summary>
    public const int TextLength = 200;

    /// <summary>The most decimals in a size.</summary>
    public const int Decimals = 9;

    /// <summary>The largest size.</summary>
    public const decimal Size = 1_000_000_000;

    /// <summary>The largest value or cost.</summary>
    public const decimal Worth = 1e18m;

    /// <summary>How deep the cut tree of any layout may be.</summary>
    public const int Stages = 400;

    /// <summary>The most defects on one sheet or bar.</summary>
    public const int Defects = 100;

    /// <summary>The most parts in a plan.</summary>
    internal const int Pieces = 100_000;

    /// <summary>A sheet's side, counted in the largest step that divides every size.</summary>
    internal const int Steps = 1_000_000_000;

    /// <summary>
    /// Whether some sizes have so many decimals that the searches cannot count a sheet in their steps.
    /// </summary>
    /// <param name="sizes">The parts' sizes and the kerf.</param>
    /// <param name="side">The longest side of any sheet.</param>
    /// <returns>True if they must be rounded.</returns>
    public static bool AreTooFine(ReadOnlySpan<decimal> sizes, decimal side)
    {
        decimal step = 0;
        foreach (var size in sizes)
        {
            step = Step.Common(size, step);
        }

        return side > step * Steps;
    }

    /// <summary>Checks a job without solving it.</summary>
    /// <param name="job">The job.</param>
    /// <exception cref="InvalidJobException">It is wrong or beyond the limits.</exception>
    public static void Check(Job job)
    {
        Require(
            job.Parts.Count is >= 1 and <= PartTypes,
            $"A job takes 1 to {PartTypes} part types, not {job.Parts.Count}."
        );
        Require(
            job.Stock.Count is >= 1 and <= StockTypes,
            $"A job takes 1 to {StockTypes} sheet sizes, not {job.Stock.Count}."
        );
        Require(
            job is { Goal: Goal.Value or Goal.Order, FirstCut: >= FirstCut.Best and <= FirstCut.Vertical },
            "The goal or the first cut is unknown."
        );
        Require(job.Stages >= 2, "A job takes 2 stages or more.");
        Require(IsMargin(job.Kerf), $"The kerf must be from 0 to {Size}, with at most {Decimals} decimals.");

        Require(
            job.MinOffcut is null or { Length: >= 0 and <= Size, Width: >= 0 and <= Size },
            $"The least offcut's sizes must be from 0 to {Size}."
        );

        RuleLimits.CheckSaw(job);
        var ids = new HashSet<string>();
        foreach (var part in job.Parts)
        {
            CheckRectangle("Part", part.Id, part.Length, part.Width, ids);
            Check(part.Demand is >= 1 and <= Demand, "Part", part.Id, "its demand must be from 1 to 1000000");
            Check(part.Value is >= 0 and <= Worth, "Part", part.Id, "its value must be from 0 to 10^18");
            Check(
                part.Name.Length <= TextLength
                    && part.Material.Name.Length <= TextLength
                    && part.Match.Length <= TextLength,
                "Part",
                part.Id,
                "its name, material or matched set is over 200 characters long"
            );
            Check(
                part.Material.Kind == MaterialKind.Sheet || part.Width == 1,
                "Part",
                part.Id,
                "a length of bar must be 1 wide"
            );
            Check(
                Math.Abs(part.ExtraLength) <= Size
                    && Math.Abs(part.ExtraWidth) <= Size
                    && part.ExtraLength < part.Length
                    && part.ExtraWidth < part.Width,
                "Part",
                part.Id,
                "its finished sizes must be above 0 and within the limit of a size"
            );
        }

        _ = new MatchedSets(job);
        ids.Clear();
        foreach (var sheet in job.Stock)
        {
            var trim = sheet.Trim;
            CheckRectangle("Sheet", sheet.Id, sheet.Length, sheet.Width, ids);
            Check(
                sheet.Material.Kind == MaterialKind.Sheet || sheet is { Width: 1, Trim: { Bottom: 0, Top: 0 } },
                "Sheet",
                sheet.Id,
                "a bar must be 1 wide, with trims only at its ends"
            );
            Check(sheet.Quantity is null or >= 0, "Sheet", sheet.Id, "its quantity must not be negative");
            Check(sheet.Cost is >= 0 and <= Worth, "Sheet", sheet.Id, "its cost must be from 0 to 10^18");
            Check(
                IsMargin(trim.Left) && IsMargin(trim.Right) && IsMargin(trim.Bottom) && IsMargin(trim.Top),
                "Sheet",
                sheet.Id,
                "a trim must be from 0 to 10^9, with at most 9 decimals"
            );
            RuleLimits.CheckRoll(job, sheet);
            RuleLimits.CheckDefects(sheet);
        }
    }

    internal static bool IsMargin(decimal size) => size is >= 0 and <= Size && decimal.Round(size, Decimals) == size;

    internal static void Check(bool holds, string kind, string id, string cause)
    {
        if (!holds)
        {
            throw new InvalidJobException($"{kind} '{id}': {cause}.");
        }
    }

    private static void CheckRectangle(string kind, string id, decimal length, decimal width, HashSet<string> ids)
    {
        Check(id.Length is >= 1 and <= TextLength, kind, id, "its id must have 1 to 200 characters");
        Check(ids.Add(id), kind, id, "its id is used twice");
        Check(
            length > 0 && width > 0 && IsMargin(length) && IsMargin(width),
            kind,
            id,
            "its sizes must be above 0 and at most 10^9, with at most 9 decimals"
        );
    }
}
