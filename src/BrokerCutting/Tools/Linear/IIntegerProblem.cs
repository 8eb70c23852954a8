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
