using System.Runtime.InteropServices;
using BrokerCutting.Scaling;
using BrokerCutting.Tools.Linear;

namespace BrokerCutting.Searches.Exact;

/// <summary>
/// The program over strips s, each cut y(s) times:
/// <code>
/// max Σ value(s)·y(s)
///     Σ width(s)·y(s) ≤ W
///     Σ ⌊copies(s, i) / q⌋·y(s) ≤ ⌊demand(i) / q⌋    q = 1 is the demand, and each larger q a rounding cut
///     least ≤ Σ { y(s) : width(s) ≥ w } ≤ most       where a node has branched on w
/// </code>
/// A row is added only once a solution breaks it, so the program stays small however many parts there are.
/// </summary>
internal sealed class StripProgram
{
    private const int MaxRows = 1200;
    private const int LargestDivisor = 6;

    /// <summary>A cut makes a part's price depend on its number of copies, which costs a pass for each.</summary>
    private const int MostCopiesWithCuts = 40;

    private readonly SheetTask task;
    private readonly Dictionary<Strip, int> columns = [];
    private readonly List<int> active = [];
    private readonly List<PartRow>?[] partRows;
    private readonly List<StripRow> stripRows = [];
    private readonly List<Tally> limited = [];
    private readonly double[] activities;

    public StripProgram(SheetTask task, ILinearProgram program)
    {
        this.task = task;
        partRows = new List<PartRow>?[task.Demand.Length];
        activities = new double[task.Demand.Length];
        long pieces = 0;
        long total = 1;
        var shortest = task.Frame.Length;
        foreach (var shape in task.Frame.Shapes.ByWidth)
        {
            var demand = task.Demand[shape.Part];
            pieces += demand;
            shortest = demand > 0 ? Math.Min(shortest, task.Frame.Shapes.Length(shape)) : shortest;
            total += !shape.IsTurned ? demand * task.Values[shape.Part] : 0;
        }

        // A column has one term for the width, one for each limit on strips, and under three for each piece.
        var terms = 1 + Math.Min(MaxRows, task.Frame.Width) + (3 * Math.Min(pieces, task.Frame.Length / shortest));
        Relaxation = new Relaxation(program, Math.Min(total, task.Ceiling + 1), terms);
        Relaxation.AddRow([], Interval.AtMost(task.Frame.Width), size: Math.Max(1, task.Frame.Width));
    }

    public Relaxation Relaxation { get; }

    public List<Strip> Strips { get; } = [];

    /// <summary>The strips that the last solution cuts, widest first.</summary>
    public List<Use> Support { get; } = [];

    /// <summary>The strips that are in play.</summary>
    public IEnumerable<Strip> Active => active.Select(column => Strips[column]);

    public bool IsFull => Relaxation.Rows >= MaxRows;

    /// <summary>Returns false if the strip was in play already.</summary>
    public bool Add(Strip strip)
    {
        if (columns.TryGetValue(strip, out var column))
        {
            var resting = Relaxation.ColumnLimits(column).Most == 0;
            if (resting)
            {
                Relaxation.LimitColumn(column, Interval.AtLeast(0));
                active.Add(column);
            }

            return resting;
        }

        active.Add(columns[strip] = Strips.Count);
        var terms = new List<Term> { new(0, strip.Width) };
        foreach (var (width, row) in stripRows)
        {
            if (strip.Width >= width)
            {
                terms.Add(new Term(row, 1));
            }
        }

        foreach (var run in strip.Runs)
        {
            foreach (var (divisor, row) in CollectionsMarshal.AsSpan(partRows[run.Part]))
            {
                if (run.Count >= divisor)
                {
                    terms.Add(new Term(row, run.Count / divisor));
                }
            }
        }

        Strips.Add(strip);
        Relaxation.AddColumn(strip.Value, [.. terms]);
        return true;
    }

    /// <summary>
    /// Takes the columns that lose most out of play, since every pivot looks at all the others. Pricing can bring them
    /// back.
    /// </summary>
    public void RestColumns()
    {
        var keep = 60 + (3 * Relaxation.Rows / 2);
        if (active.Count < 3 * keep / 2)
        {
            return;
        }

        int[] ranked = [.. active];
        Array.Sort(
            Array.ConvertAll(ranked, column =>
                Relaxation.Value(column) > 0
                    ? double.NegativeInfinity
                    : -(double)Relaxation.ReducedProfit(column) / Strips[column].Width
            ),
            ranked
        );
        active.Clear();
        active.AddRange(ranked.AsSpan(0, keep));
        foreach (var column in ranked.AsSpan(keep))
        {
            Relaxation.LimitColumn(column, new Interval(0, 0));
        }
    }

    /// <summary>Lifts the limits of the last node, and sets those of this one.</summary>
    public void Impose(TreeNode node)
    {
        limited.ForEach(tally => Relaxation.LimitRow(RowOf(tally), Natural(tally)));
        limited.Clear();
        for (var index = 0; index < node.Count; index++)
        {
            var (tally, limits) = node[index];
            limited.Add(tally);
            Relaxation.LimitRow(
                RowOf(tally),
                Natural(tally)
                    .Within(
                        new Interval(
                            limits.Least > 0 ? limits.Least : long.MinValue,
                            limits.Most < int.MaxValue ? limits.Most : long.MaxValue
                        )
                    )
            );
        }
    }

    public int RowOf(Tally tally)
    {
        if (!tally.IsOfStrips)
        {
            return RowOf(-tally.Key, 1);
        }

        var at = stripRows.FindIndex(row => row.Width == tally.Key);
        if (at < 0)
        {
            stripRows.Add(new StripRow(tally.Key, AddRow(strip => strip.Width >= tally.Key ? 1 : 0, Interval.Any)));
        }

        return stripRows[at < 0 ? ^1 : at].Row;
    }

    /// <summary>
    /// Reads the last solution, and adds the demand rows that it breaks or, if there are none, the cuts.
    /// </summary>
    public bool Separate()
    {
        Support.Clear();
        foreach (var column in active)
        {
            if (Relaxation.Value(column) is var times and > IntegerSearch.Tolerance)
            {
                Support.Add(new Use(Strips[column], times));
            }
        }

        Support.Sort((a, b) => b.Strip.Width - a.Strip.Width);
        var rows = Relaxation.Rows;
        for (var divisor = 1; divisor <= LargestDivisor && (divisor != 2 || Relaxation.Rows == rows); divisor++)
        {
            SumCopies(divisor);
            foreach (var use in Support)
            {
                foreach (var run in use.Strip.Runs)
                {
                    var demand = task.Demand[run.Part];
                    if (
                        activities[run.Part] > (demand / divisor) + (divisor == 1 ? IntegerSearch.Tolerance : 0.02)
                        && (divisor == 1 || demand <= MostCopiesWithCuts)
                        && !IsFull
                    )
                    {
                        RowOf(run.Part, divisor);
                    }
                }
            }
        }

        return Relaxation.Rows > rows;
    }

    /// <summary>
    /// The fractional count of strips that is most worth branching on: one at a wide gap between the widths in use,
    /// taken in its middle, so that the program cannot escape to a strip of nearly the same width.
    /// </summary>
    public (Tally Tally, double Count)? FractionalStrips()
    {
        (Tally, double)? choice = null;
        double count = 0;
        double best = 0;
        for (var index = 0; index < Support.Count; index++)
        {
            var width = Support[index].Strip.Width;
            var next = index + 1 < Support.Count ? Support[index + 1].Strip.Width : 0;
            count += Support[index].Times;
            var score = Math.Abs(count - Math.Round(count)) * (width - next);
            if (width > next && IntegerSearch.IsFractional(count) && score > best)
            {
                choice = (Tally.OfStrips(next + ((width - next + 1) / 2)), count);
                best = score;
            }
        }

        return IsFull ? null : choice;
    }

    /// <summary>The most valuable part of which the last solution cuts a fraction.</summary>
    public (Tally Tally, double Count)? FractionalPart()
    {
        SumCopies(1);
        (Tally, double)? choice = null;
        double best = 0;
        for (var part = 0; part < activities.Length; part++)
        {
            var score = Math.Abs(activities[part] - Math.Round(activities[part])) * task.Values[part];
            if (score > best && IntegerSearch.IsFractional(activities[part]))
            {
                choice = (Tally.OfPart(part), activities[part]);
                best = score;
            }
        }

        return IsFull ? null : choice;
    }

    /// <summary>What the multipliers charge a strip for its width.</summary>
    public long Toll(int width)
    {
        var toll = Relaxation.Multiplier(0) * width;
        foreach (var row in stripRows)
        {
            toll += width >= row.Width ? Relaxation.Multiplier(row.Row) : 0;
        }

        return toll;
    }

    /// <summary>Each part's value less what the multipliers charge for it.</summary>
    public void Price(long[] each, long[]?[] byCopies)
    {
        for (var part = 0; part < each.Length; part++)
        {
            each[part] = task.Demand[part] == 0 ? 0 : task.Values[part] * Relaxation.Scale;
            byCopies[part] = null;
            foreach (var (divisor, row) in CollectionsMarshal.AsSpan(partRows[part]))
            {
                if (divisor == 1)
                {
                    each[part] -= Relaxation.Multiplier(row);
                }
                else if (Relaxation.Multiplier(row) != 0)
                {
                    var worths = byCopies[part] ??= new long[Math.Min(task.Demand[part], task.MostInStrip(part)) + 1];
                    for (var copies = 1; copies < worths.Length; copies++)
                    {
                        worths[copies] -= Relaxation.Multiplier(row) * (copies / divisor);
                    }
                }
            }

            for (var copies = 1; copies < byCopies[part]?.Length; copies++)
            {
                byCopies[part]![copies] += each[part] * copies;
            }
        }
    }

    private Interval Natural(Tally tally) => tally.IsOfStrips ? Interval.Any : Interval.AtMost(task.Demand[-tally.Key]);

    private void SumCopies(int divisor)
    {
        Array.Clear(activities);
        foreach (var (strip, times) in Support)
        {
            foreach (var run in strip.Runs)
            {
                activities[run.Part] += times * (run.Count / divisor);
            }
        }
    }

    private int RowOf(int part, int divisor)
    {
        var rows = partRows[part] ??= [];
        var at = rows.FindIndex(row => row.Divisor == divisor);
        if (at < 0)
        {
            rows.Add(
                new PartRow(
                    divisor,
                    AddRow(strip => strip.Copies(part) / divisor, Interval.AtMost(task.Demand[part] / divisor))
                )
            );
        }

        return rows[at < 0 ? ^1 : at].Row;
    }

    private int AddRow(Func<Strip, int> coefficient, Interval limits)
    {
        var terms = new List<Term>();
        for (var column = 0; column < Strips.Count; column++)
        {
            if (coefficient(Strips[column]) is var value and > 0)
            {
                terms.Add(new Term(column, value));
            }
        }

        return Relaxation.AddRow(CollectionsMarshal.AsSpan(terms), limits);
    }

    private readonly record struct PartRow(int Divisor, int Row);

    private readonly record struct StripRow(int Width, int Row);
}

internal sealed record Use(Strip Strip, double Times);
