namespace BrokerCutting.Formats;

/// <summary>Where the value of a column or an option lives in a part, a sheet, a job or a search.</summary>
/// <param name="Get">Takes it from there. Null stands for an empty cell, or an option that is not given.</param>
/// <param name="Set">Puts it there. This is null if the reader has other uses for the value.</param>
internal sealed record Binding<TItem, TOut, TIn>(Func<TItem, TOut>? Get, Func<TItem, TIn, TItem>? Set = null);
