namespace BrokerCutting.Tools.Linear;

/// <summary>
/// max { c·x : each row's a·x and each x within its limits }, changed and solved again many times. Nothing rests
/// on its answers being right: they only suggest multipliers and branches to <see cref="Relaxation"/>.
/// </summary>
internal interface ILinearProgram
{
    /// <summary>Adds a row without limits, with its entries by column.</summary>
    void AddRow(ReadOnlySpan<Coefficient> entries);

    /// <summary>Adds a column from 0 to infinity, with its entries by row.</summary>
    void AddColumn(double profit, ReadOnlySpan<Coefficient> entries);

    void LimitRow(int row, double least, double most);

    void LimitColumn(int column, double least, double most);

    /// <summary>
    /// Returns false if it finds no solution. The duals then are a direction that shows why, as in Farkas's lemma.
    /// </summary>
    bool Solve();

    double Value(int column);

    double Dual(int row);
}

internal readonly record struct Coefficient(int Index, double Value);

internal delegate ILinearProgram LinearProgramFactory(Action poll);
