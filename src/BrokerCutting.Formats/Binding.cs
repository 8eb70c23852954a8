namespace BrokerCutting.Formats;

/// <summary>Where the value of a column or an option lives in a part, a sheet, a job or a search.</summary>
/// <param name="Get">Takes it from there. Null stands for an empty cell, or an option that is not given.</param>
/// <param name="Set">Puts it there. This is null if the reader has other uses for the value.</param>
internal sealed record Binding<TItem, TOut, TIn>(Func<TItem, TOut>? Get, Func<TItem, TIn, TItem>? Set = null)
{
    public Binding<TItem> Untyped() =>
        new(Get is null ? null : item => Get(item), Set is null ? null : (item, value) => Set(item, (TIn)value));
}

/// <summary>
/// A binding as the loops over a table use it. Virtual members for each type of value would have to be compiled at
/// every start.
/// </summary>
internal sealed record Binding<TItem>(Func<TItem, object?>? Get, Func<TItem, object, TItem>? Set);
