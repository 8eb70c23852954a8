namespace BrokerCutting.Tools.Linear;

/// <summary>What a branch-and-bound needs to know of the problem behind its columns.</summary>
internal interface IIntegerProblem
{
    /// <summary>Solutions must be worth more than this.</summary>
    long Cutoff { get; }

    /// <summary>Adds rows that the last solution breaks. Returns whether there were any.</summary>
    bool Separate();

    /// <summary>
    /// A row of whole coefficients whose activity is fractional, and better to branch on than a column.
    /// </summary>
    (int Row, double Activity)? FindFractionalRow();

    /// <summary>How much it matters to settle a column.</summary>
    double Weight(int column);

    /// <summary>Takes whole counts that keep to every row.</summary>
    void Accept(List<Term> counts);
}

/// <summary>
/// Depth-first branch-and-bound over a fixed set of columns, each with an upper limit. It prunes and fixes columns
/// by <see cref="Relaxation"/>'s exact bounds alone, so a search that completes is a proof.
/// </summary>
internal sealed class IntegerSearch(Relaxation relaxation, IIntegerProblem problem, long nodes)
{
    public const double Tolerance = 1e-6;

    private const int MaxDepth = 1000;

    private readonly List<(int Column, Interval Limits)> trail = [];
    private readonly long[] profits = new long[relaxation.Columns];

    /// <summary>Columns that are not fixed at 0 come first.</summary>
    private readonly int[] live = [.. Enumerable.Range(0, relaxation.Columns)];

    public static bool IsFractional(double value) => Math.Abs(value - Math.Round(value)) > Tolerance;

    /// <summary>Returns whether every solution above the cutoff was seen before the nodes ran out.</summary>
    public bool Run() => Explore(live.Length, 0);

    private bool Explore(int count, int depth)
    {
        if (nodes-- <= 0 || depth > MaxDepth)
        {
            return false;
        }

        Int128 slack;
        do
        {
            relaxation.Solve();
            slack = Bound(count) - Math.BigMul(problem.Cutoff + 1, relaxation.Scale);
        } while (slack >= 0 && relaxation.IsFeasible && problem.Separate());

        if (slack < 0)
        {
            return true;
        }

        var mark = trail.Count;
        var complete = Branch(Fix(count, (long)Int128.Min(slack, long.MaxValue)), depth + 1);
        Undo(mark);
        return complete;
    }

    private bool Branch(int count, int depth)
    {
        if (relaxation.IsFeasible && problem.FindFractionalRow() is var (row, activity))
        {
            var limits = relaxation.RowLimits(row);
            var complete = true;
            foreach (var side in Sides(activity, upFirst: activity % 1 > 0.5))
            {
                relaxation.LimitRow(row, limits.Within(side));
                complete &= Explore(count, depth);
            }

            relaxation.LimitRow(row, limits);
            return complete;
        }

        var cutoff = problem.Cutoff;
        var (column, value) = ChooseColumn(count);
        if (column >= 0 && problem.Cutoff > cutoff)
        {
            return Explore(count, depth);
        }

        var done = true;
        foreach (var side in column < 0 ? [] : Sides(value, upFirst: true))
        {
            var mark = trail.Count;
            Limit(column, side);
            done &= Explore(count, depth);
            Undo(mark);
        }

        return done;
    }

    private static Interval[] Sides(double value, bool upFirst)
    {
        Interval down = Interval.AtMost((long)Math.Floor(value));
        Interval up = Interval.AtLeast((long)Math.Floor(value) + 1);
        return upFirst ? [up, down] : [down, up];
    }

    private Int128 Bound(int count)
    {
        var bound = relaxation.RowTotal;
        foreach (var column in live.AsSpan(0, count))
        {
            var profit = profits[column] = relaxation.ReducedProfit(column);
            var limits = relaxation.ColumnLimits(column);
            if ((profit > 0 ? limits.Most : limits.Least) is var copies and > 0)
            {
                bound += Math.BigMul(profit, copies);
            }
        }

        return bound;
    }

    /// <summary>A column can lose no more than the slack. Returns how many columns stay live.</summary>
    private int Fix(int count, long slack)
    {
        for (var index = count - 1; index >= 0; index--)
        {
            var column = live[index];
            var limits = relaxation.ColumnLimits(column);
            if (profits[column] < 0 && slack / -profits[column] is var more && more < limits.Most - limits.Least)
            {
                Limit(column, Interval.AtMost(limits.Least + more));
            }

            if (relaxation.ColumnLimits(column).Most == 0)
            {
                live[index] = live[count - 1];
                live[count - 1] = column;
                count--;
            }
        }

        return count;
    }

    /// <summary>
    /// The weightiest fractional column. If there is none, the rounded values are offered, and any column that is
    /// not fixed will do, since rounding errors may have kept the bound above them.
    /// </summary>
    private (int Column, double Value) ChooseColumn(int count)
    {
        (int Column, double Value) choice = (-1, 0);
        var best = double.NegativeInfinity;
        var counts = new List<Term>();
        foreach (var column in live.AsSpan(0, count))
        {
            var limits = relaxation.ColumnLimits(column);
            var value = Math.Clamp(
                relaxation.Value(column) is var real && double.IsFinite(real) ? real : 0,
                limits.Least,
                limits.Most
            );
            var fraction = value - Math.Floor(value);
            var score =
                value > Tolerance && IsFractional(value)
                    ? 1 + (problem.Weight(column) * Math.Min(fraction, 1 - fraction))
                    : value / (value + 1);
            if (score > best && limits.Least < limits.Most)
            {
                choice = (
                    column,
                    Math.Clamp(IsFractional(value) ? value : value - 0.5, limits.Least, limits.Most - 0.5)
                );
                best = score;
            }

            if (value >= 0.5)
            {
                counts.Add(new Term(column, (int)(value + 0.5)));
            }
        }

        if (best < 1 && relaxation.Evaluate(counts) > problem.Cutoff)
        {
            problem.Accept(counts);
        }

        return choice;
    }

    private void Limit(int column, Interval limits)
    {
        trail.Add((column, relaxation.ColumnLimits(column)));
        relaxation.LimitColumn(column, relaxation.ColumnLimits(column).Within(limits));
    }

    private void Undo(int mark)
    {
        for (var index = trail.Count - 1; index >= mark; index--)
        {
            relaxation.LimitColumn(trail[index].Column, trail[index].Limits);
        }

        trail.RemoveRange(mark, trail.Count - mark);
    }
}
