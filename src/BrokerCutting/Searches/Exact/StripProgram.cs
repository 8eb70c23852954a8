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
    private const int MostTermsPerPiece = 3;

    public StripProgram(SheetTask task, ILinearProgram program)
    {
        Relaxation = NewRelaxation(task, program);
        Columns = new StripColumns(Relaxation);
        Rows = new StripRows(task, Relaxation, Columns.Strips);
        Solution = new StripSolution(task.Demand.Length);
        Prices = new StripPrices(task, Relaxation, Rows);
        Task = task;
    }

    public SheetTask Task { get; }

    public Relaxation Relaxation { get; }

    public StripColumns Columns { get; }

    public StripRows Rows { get; }

    /// <summary>The solution as <see cref="Separate"/> last read it.</summary>
    public StripSolution Solution { get; }

    public StripPrices Prices { get; }

    /// <summary>Returns false if the strip was in play already.</summary>
    public bool Add(Strip strip)
    {
        if (Columns.Find(strip) is { } column)
        {
            return Columns.Wake(column);
        }

        Columns.Add(strip, Rows.TermsOf(strip));
        return true;
    }

    /// <summary>Solves again and again, until there is no solution or it breaks no further row.</summary>
    public void Solve()
    {
        do
        {
            Relaxation.Solve();
        } while (Relaxation.IsFeasible && Separate());
    }

    /// <summary>Reads the last solution, and adds rows that it breaks. Returns whether there were any.</summary>
    public bool Separate()
    {
        Solution.Read(Columns);
        return Rows.Separate(Solution);
    }

    private static Relaxation NewRelaxation(SheetTask task, ILinearProgram program)
    {
        var frame = task.Frame;
        long pieces = 0;
        long totalValue = 0;
        var shortest = frame.Length;
        foreach (var shape in frame.Shapes.ByWidth)
        {
            var demand = task.Demand[shape.Part];
            pieces += demand;
            if (demand > 0)
            {
                shortest = Math.Min(shortest, frame.Shapes.Length(shape));
            }

            if (!shape.IsTurned)
            {
                totalValue += demand * task.Values[shape.Part];
            }
        }

        // A column has one term for the width, one for each limit on strips, and under three for each piece.
        var mostLimits = Math.Min(ExactTuning.Programs.MostRows, frame.Width);
        var mostPieces = Math.Min(pieces, frame.Length / shortest);
        var mostTerms = 1 + mostLimits + (MostTermsPerPiece * mostPieces);
        return new Relaxation(program, magnitude: Math.Min(totalValue + 1, task.Ceiling + 1), mostTerms);
    }
}
