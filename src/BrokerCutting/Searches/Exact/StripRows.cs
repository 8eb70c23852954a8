using System.Runtime.InteropServices;
using BrokerCutting.Scaling;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Exact;

/// <summary>The row of a part's demand if the divisor is 1, and otherwise that of a rounding cut.</summary>
internal readonly record struct PartRow(int Divisor, int Row);

/// <summary>The row that counts the strips at least so wide.</summary>
internal readonly record struct CountRow(int Width, int Row);

/// <summary>The rows of a <see cref="StripProgram"/>. All but the width's are added when first needed.</summary>
internal sealed class StripRows
{
    public const int WidthRow = 0;
    public const int DemandDivisor = 1;

    private readonly SheetTask task;
    private readonly Relaxation relaxation;
    private readonly List<Strip> strips;
    private readonly List<PartRow>?[] partRows;
    private readonly List<CountRow> countRows = [];
    private TallyLimit[] imposed = [];

    /// <param name="task">The frame.</param>
    /// <param name="relaxation">A program with no rows yet.</param>
    /// <param name="strips">Its columns, as they come.</param>
    public StripRows(SheetTask task, Relaxation relaxation, List<Strip> strips)
    {
        this.task = task;
        this.relaxation = relaxation;
        this.strips = strips;
        partRows = new List<PartRow>?[task.Demand.Length];
        relaxation.AddRow([], Interval.AtMost(task.Frame.Width), size: Math.Max(1, task.Frame.Width));
    }

    public bool IsFull => relaxation.Rows >= ExactTuning.Programs.MostRows;

    public ReadOnlySpan<CountRow> CountRows => CollectionsMarshal.AsSpan(countRows);

    public ReadOnlySpan<PartRow> PartRows(int part) => CollectionsMarshal.AsSpan(partRows[part]);

    /// <summary>A strip's entries in the rows so far.</summary>
    public Term[] TermsOf(Strip strip)
    {
        var terms = new List<Term> { new(WidthRow, strip.Width) };
        foreach (var (width, row) in countRows)
        {
            if (strip.Width >= width)
            {
                terms.Add(new Term(row, Value: 1));
            }
        }

        foreach (var run in strip.Runs)
        {
            foreach (var (divisor, row) in PartRows(run.Part))
            {
                if (run.Count >= divisor)
                {
                    terms.Add(new Term(row, run.Count / divisor));
                }
            }
        }

        return [.. terms];
    }

    /// <summary>Lifts the limits of the last node, and sets those of this one.</summary>
    public void Impose(TallyLimit[] limits)
    {
        foreach (var limit in imposed)
        {
            relaxation.LimitRow(RowOf(limit.Tally), NaturalLimits(limit.Tally));
        }

        imposed = limits;
        foreach (var limit in imposed)
        {
            relaxation.LimitRow(RowOf(limit.Tally), NaturalLimits(limit.Tally).Within(limit.ToInterval()));
        }
    }

    /// <summary>The row that counts a tally. It is added if there is none.</summary>
    public int RowOf(Tally tally) =>
        tally.IsOfStrips ? EnsureCountRow(tally.Width) : EnsurePartRow(tally.Part, DemandDivisor);

    /// <summary>
    /// Adds the demand rows that a solution breaks or, if there are none, the cuts. Returns whether it added any.
    /// </summary>
    public bool Separate(StripSolution solution)
    {
        var before = relaxation.Rows;
        AddBrokenRows(solution, DemandDivisor, IntegerSearch.Tolerance, mostDemand: int.MaxValue);
        if (relaxation.Rows > before)
        {
            return true;
        }

        for (var divisor = DemandDivisor + 1; divisor <= ExactTuning.Cuts.LargestDivisor; divisor++)
        {
            AddBrokenRows(solution, divisor, ExactTuning.Cuts.LeastBreach, ExactTuning.Cuts.MostDemand);
        }

        return relaxation.Rows > before;
    }

    private void AddBrokenRows(StripSolution solution, int divisor, double tolerance, int mostDemand)
    {
        var activities = solution.SumCopies(divisor);
        foreach (var use in solution.Uses)
        {
            foreach (var run in use.Strip.Runs)
            {
                var demand = task.Demand[run.Part];
                var isBroken = activities[run.Part] > (demand / divisor) + tolerance;
                if (isBroken && demand <= mostDemand && !IsFull)
                {
                    EnsurePartRow(run.Part, divisor);
                }
            }
        }
    }

    /// <summary>The limits that hold with no branching.</summary>
    private Interval NaturalLimits(Tally tally) =>
        tally.IsOfStrips ? Interval.Any : Interval.AtMost(task.Demand[tally.Part]);

    private int EnsureCountRow(int width)
    {
        foreach (var known in countRows)
        {
            if (known.Width == width)
            {
                return known.Row;
            }
        }

        var row = AddRow(strip => strip.Width >= width ? 1 : 0, Interval.Any);
        countRows.Add(new CountRow(width, row));
        return row;
    }

    private int EnsurePartRow(int part, int divisor)
    {
        foreach (var known in PartRows(part))
        {
            if (known.Divisor == divisor)
            {
                return known.Row;
            }
        }

        var row = AddRow(strip => strip.Copies(part) / divisor, Interval.AtMost(task.Demand[part] / divisor));
        partRows[part] ??= [];
        partRows[part]!.Add(new PartRow(divisor, row));
        return row;
    }

    private int AddRow(Func<Strip, int> coefficientOf, Interval limits)
    {
        var terms = new List<Term>();
        for (var column = 0; column < strips.Count; column++)
        {
            var coefficient = coefficientOf(strips[column]);
            if (coefficient > 0)
            {
                terms.Add(new Term(column, coefficient));
            }
        }

        return relaxation.AddRow(CollectionsMarshal.AsSpan(terms), limits);
    }
}
