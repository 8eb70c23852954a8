using BrokerCutting.Formats;

namespace BrokerCutting.Web.Api;

/// <summary>What a row of a parts list says of its part's grain and edges.</summary>
/// <param name="Line">Its line in its file.</param>
/// <param name="Linear">Whether it is cut from a bar, and so has neither.</param>
/// <param name="Grain">Whether it must keep to the grain; null if the row does not say.</param>
/// <param name="Across">Whether that grain runs along its width.</param>
/// <param name="Banded">The headings of the edges that get tape, as the row has its sides.</param>
internal sealed record PartView(int Line, bool Linear, bool? Grain, bool Across, List<string> Banded)
{
    public static PartView Of(Draft row)
    {
        TextField[] asRead = row.IsTurned ? [Fields.W1, Fields.W2, Fields.L1, Fields.L2] : Fields.Edges;
        var banded = Fields.Edges.Where((_, index) => row[asRead[index]].Length > 0).Select(edge => edge.Heading!);
        return new(row.Line, row.IsBar, !row[Fields.Rotate] ?? row[Fields.Grain], row.IsTurned, [.. banded]);
    }
}
