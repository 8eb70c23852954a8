namespace BrokerCutting.Tools.Linear;

/// <summary>
/// Depth-first branch-and-bound over a fixed set of columns, each with an upper limit. It prunes and fixes columns
/// by <see cref="Relaxation"/>'s exact bounds alone, so a search that completes is a proof.
/// </summary>
internal sealed class IntegerSearch(Relaxation relaxation, IIntegerProblem problem, long nodes)
{
    public const double Tolerance = 1e-6;

    private const int MaxDepth = 1000;

    /// <summary>Fractional columns score this or more as a choice to branch on, and whole ones less.</summary>
    private const double FractionalScore = 1;

    /// <summary>The limits that columns had before each change on the way to this node.</summary>
    private readonly List<(int Column, Interval Limits)> trail = [];

    /// <summary>The reduced profits behind the last <see cref="Bound"/>.</summary>
    private readonly long[] profits = new long[relaxation.Columns];

    /// <summary>Columns that are not fixed at 0 come first. Each node knows their count.</summary>
    private readonly int[] live = [.. Enumerable.Range(0, relaxation.Columns)];

    public static bool IsFractional(double value) => Math.Abs(value - Math.Round(value)) > Tolerance;

    /// <summary>Returns whether every solution above the cutoff was seen before the nodes ran out.</summary>
    public bool Run() => Explore(live.Length, depth: 0);

    private bool Explore(int count, int depth)
    {
        if (nodes <= 0)
        {
            return false;
        }

        nodes--;
        if (depth > MaxDepth)
        {
            return false;
        }

        var slack = Solve(count);
        if (slack < 0)
        {
            return true;
        }

        var mark = trail.Count;
        var stillLive = Fix(count, (long)Int128.Min(slack, long.MaxValue));
        var complete = Branch(stillLive, depth + 1);
        Undo(mark);
        return complete;
    }

    /// <summary>Returns the slack: how far the scaled bound is above the least value that would be of use.</summary>
    private Int128 Solve(int count)
    {
        while (true)
        {
            relaxation.Solve();
            var slack = Bound(count) - Math.BigMul(problem.Cutoff + 1, relaxation.Scale);
            if (slack < 0 || !relaxation.IsFeasible || !problem.Separate())
            {
                return slack;
            }
        }
    }

    private bool Branch(int count, int depth)
    {
        if (relaxation.IsFeasible && problem.FindFractionalRow() is { } fractional)
        {
            return BranchOnRow(fractional.Row, fractional.Activity, count, depth);
        }

        var cutoff = problem.Cutoff;
        if (ChooseColumn(count) is not { } choice)
        {
            return true;
        }

        // If the rounded values raised the cutoff, the node may now close without a branch.
        return problem.Cutoff > cutoff
            ? Explore(count, depth)
            : BranchOnColumn(choice.Column, choice.Value, count, depth);
    }

    private bool BranchOnRow(int row, double activity, int count, int depth)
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

    private bool BranchOnColumn(int column, double value, int count, int depth)
    {
        var complete = true;
        foreach (var side in Sides(value, upFirst: true))
        {
            var mark = trail.Count;
            Limit(column, side);
            complete &= Explore(count, depth);
            Undo(mark);
        }

        return complete;
    }

    private static Interval[] Sides(double value, bool upFirst)
    {
        var down = Interval.AtMost((long)Math.Floor(value));
        var up = Interval.AtLeast((long)Math.Floor(value) + 1);
        return upFirst ? [up, down] : [down, up];
    }

    private Int128 Bound(int count)
    {
        var bound = relaxation.RowTotal;
        foreach (var column in live.AsSpan(0, count))
        {
            var profit = relaxation.ReducedProfit(column);
            profits[column] = profit;
            var limits = relaxation.ColumnLimits(column);
            var copies = profit > 0 ? limits.Most : limits.Least;
            if (copies > 0)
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
            if (profits[column] < 0)
            {
                var affordable = slack / -profits[column];
                if (affordable < limits.Most - limits.Least)
                {
                    Limit(column, Interval.AtMost(limits.Least + affordable));
                }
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
    private (int Column, double Value)? ChooseColumn(int count)
    {
        (int Column, double Value)? choice = null;
        var best = double.NegativeInfinity;
        var counts = new List<Term>();
        foreach (var column in live.AsSpan(0, count))
        {
            var limits = relaxation.ColumnLimits(column);
            var solved = relaxation.Value(column);
            var value = Math.Clamp(double.IsFinite(solved) ? solved : 0, limits.Least, limits.Most);
            var score = Score(column, value);
            if (score > best && limits.Least < limits.Most)
            {
                // Both sides of the split must lie within the limits.
                var split = IsFractional(value) ? value : value - 0.5;
                choice = (column, Math.Clamp(split, limits.Least, limits.Most - 0.5));
                best = score;
            }

            if (value >= 0.5)
            {
                counts.Add(new Term(column, (int)(value + 0.5)));
            }
        }

        if (best < FractionalScore && relaxation.Evaluate(counts) > problem.Cutoff)
        {
            problem.Accept(counts);
        }

        return choice;
    }

    private double Score(int column, double value)
    {
        if (value > Tolerance && IsFractional(value))
        {
            var fraction = value - Math.Floor(value);
            return FractionalScore + (problem.Weight(column) * Math.Min(fraction, 1 - fraction));
        }

        return value / (value + 1);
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
