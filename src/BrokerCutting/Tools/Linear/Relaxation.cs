using System.Runtime.InteropServices;

namespace BrokerCutting.Tools.Linear;

/// <summary>Whole-number limits. The extremes of the type mean that there is none.</summary>
internal readonly record struct Interval(long Least, long Most)
{
    public static readonly Interval Any = new(long.MinValue, long.MaxValue);

    public static Interval AtMost(long most) => new(long.MinValue, most);

    public static Interval AtLeast(long least) => new(least, long.MaxValue);

    public Interval Within(Interval other) => new(Math.Max(Least, other.Least), Math.Min(Most, other.Most));
}

/// <summary>A whole-number entry of a row or a column.</summary>
internal readonly record struct Term(int Index, int Value);

/// <summary>
/// An integer program, kept in whole numbers, with its linear relaxation. For any multipliers y of the right sign,
/// c·x ≤ Σ y·limit + Σ (c − y·A)·x. The solver's duals are rounded to fixed point and that sum is taken exactly,
/// so a solver's error can weaken a bound but never falsify it.
/// </summary>
/// <param name="program">An empty program.</param>
/// <param name="magnitude">About the largest objective value, by which the solver's profits are divided.</param>
/// <param name="mostTerms">
/// No column, present or future, has coefficients that add up to more, each over its row's size.
/// </param>
internal sealed class Relaxation(ILinearProgram program, long magnitude, long mostTerms)
{
    private const double Headroom = 1L << 60;

    /// <summary>Whole bounds are kept between these, so that callers can add to them.</summary>
    private const long LowestBound = long.MinValue / 2;
    private const long HighestBound = long.MaxValue / 2;

    private readonly List<Row> rows = [];
    private readonly List<Column> columns = [];
    private long[] multipliers = [];

    public int Rows => rows.Count;

    public int Columns => columns.Count;

    /// <summary>
    /// Multipliers, reduced profits and bounds are in units of 1 / Scale. It is 0 after a solve with no solution:
    /// profits then drop out, and a bound below 0 proves that there is none.
    /// </summary>
    public long Scale { get; private set; }

    /// <summary>Σ y·limit.</summary>
    public Int128 RowTotal { get; private set; }

    /// <summary>
    /// False if the values are so large that multipliers do not fit in 64 bits. Bounds are then valid but useless.
    /// </summary>
    public bool HasRoom => Room >= 1;

    /// <summary>Whether the last solve found a solution.</summary>
    public bool IsFeasible { get; private set; }

    private double Room => Headroom / ((mostTerms + 1.0) * magnitude);

    /// <param name="entries">By column.</param>
    /// <param name="limits">The row's limits.</param>
    /// <param name="size">About its largest coefficient.</param>
    public int AddRow(ReadOnlySpan<Term> entries, Interval limits, int size = 1)
    {
        var scaled = new Coefficient[entries.Length];
        for (var entry = 0; entry < entries.Length; entry++)
        {
            var (column, value) = entries[entry];
            columns[column].Terms = [.. columns[column].Terms, new Term(rows.Count, value)];
            scaled[entry] = new Coefficient(column, (double)value / size);
        }

        program.AddRow(scaled);
        rows.Add(new Row(size));
        LimitRow(rows.Count - 1, limits);
        return rows.Count - 1;
    }

    public void AddColumn(long profit, Term[] entries)
    {
        var scaled = Array.ConvertAll(entries, Scaled);
        program.AddColumn((double)profit / magnitude, scaled);
        columns.Add(new Column(profit, entries));

        Coefficient Scaled(Term entry) => new(entry.Index, (double)entry.Value / rows[entry.Index].Size);
    }

    public Interval RowLimits(int row) => rows[row].Limits;

    public Interval ColumnLimits(int column) => columns[column].Limits;

    public void LimitRow(int row, Interval limits)
    {
        rows[row].Limits = limits;
        program.LimitRow(row, Real(limits.Least) / rows[row].Size, Real(limits.Most) / rows[row].Size);
    }

    public void LimitColumn(int column, Interval limits)
    {
        columns[column].Limits = limits;
        program.LimitColumn(column, Real(limits.Least), Real(limits.Most));
    }

    public double Value(int column) => program.Value(column);

    public long Multiplier(int row) => multipliers[row];

    /// <summary>Solves the linear program, and rounds its duals to the multipliers.</summary>
    public void Solve()
    {
        IsFeasible = program.Solve();
        if (multipliers.Length < rows.Count)
        {
            multipliers = new long[2 * rows.Count];
        }

        // The scale is as fine as it can be while every reduced profit fits in 64 bits.
        double largest = 1;
        for (var row = 0; row < rows.Count; row++)
        {
            largest = Math.Max(largest, Math.Abs(SignedDual(row)));
        }

        var finest = Room / largest;
        Scale = IsFeasible ? (long)Math.Max(1, finest) : 0;
        var unit = magnitude * (IsFeasible ? Math.Min(Scale, finest) : finest);
        RowTotal = 0;
        for (var row = 0; row < rows.Count; row++)
        {
            var multiplier = (long)(SignedDual(row) * unit / rows[row].Size);
            multipliers[row] = multiplier;
            RowTotal += Math.BigMul(multiplier, multiplier > 0 ? rows[row].Limits.Most : rows[row].Limits.Least);
        }
    }

    /// <summary>c − y·A for a column.</summary>
    public long ReducedProfit(int column)
    {
        var entry = CollectionsMarshal.AsSpan(columns)[column];
        var profit = entry.Profit * Scale;
        foreach (var term in entry.Terms)
        {
            profit -= multipliers[term.Index] * term.Value;
        }

        return profit;
    }

    /// <summary>The largest whole objective value that a scaled bound allows.</summary>
    public long Floor(Int128 bound)
    {
        if (Scale == 0)
        {
            return bound < 0 ? LowestBound : HighestBound;
        }

        var (quotient, remainder) = Int128.DivRem(bound, Scale);
        var floor = remainder < 0 ? quotient - 1 : quotient;
        return (long)Int128.Clamp(floor, LowestBound, HighestBound);
    }

    /// <summary>The objective value of whole counts, or null if they break a row.</summary>
    public long? Evaluate(List<Term> counts)
    {
        var activities = new long[rows.Count];
        long value = 0;
        foreach (var (column, count) in counts)
        {
            value += columns[column].Profit * count;
            foreach (var term in columns[column].Terms)
            {
                activities[term.Index] += (long)term.Value * count;
            }
        }

        for (var row = 0; row < rows.Count; row++)
        {
            if (activities[row] < rows[row].Limits.Least || activities[row] > rows[row].Limits.Most)
            {
                return null;
            }
        }

        return value;
    }

    private static double Real(long limit) =>
        limit switch
        {
            long.MaxValue => double.PositiveInfinity,
            long.MinValue => double.NegativeInfinity,
            _ => limit,
        };

    /// <summary>The solver's dual, or 0 if that would lean on a limit that the row does not have.</summary>
    private double SignedDual(int row)
    {
        var dual = program.Dual(row);
        var limits = rows[row].Limits;
        var hasLimit = dual > 0 ? limits.Most != long.MaxValue : limits.Least != long.MinValue;
        return hasLimit && double.IsFinite(dual) ? dual : 0;
    }

    private sealed class Row(int size)
    {
        public readonly int Size = size;
        public Interval Limits;
    }

    private sealed class Column(long profit, Term[] terms)
    {
        public readonly long Profit = profit;
        public Term[] Terms = terms;
        public Interval Limits = Interval.AtLeast(0);
    }
}
