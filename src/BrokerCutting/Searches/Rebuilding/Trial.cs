using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Rebuilding;

/// <summary>Tries whether a sheet with obstacles still has a place for all its parts if one more is put in.</summary>
internal sealed class Trial
{
    private readonly Outline outline = new();
    private readonly Fitter fitter;

    public Trial() => fitter = new Fitter(outline);

    /// <summary>The sheet with the part, in the order in which its pieces have found places.</summary>
    public Outline Fitted => outline;

    /// <summary>The tree itself is not changed.</summary>
    public bool Fits(SheetTree tree, int host, Shape shape)
    {
        outline.Begin(tree.Frame);
        var pieces = tree.Pieces;
        for (var index = 0; index < pieces.Length; index++)
        {
            var depth = pieces[index].Depth;
            var isWrapped = !pieces[index].IsRow && (index == host || depth == 1);
            if (index > 0)
            {
                outline.Add(pieces[index].IsRow || isWrapped ? null : pieces[index].Shape, depth);
            }

            if (isWrapped)
            {
                outline.Add(pieces[index].Shape, depth + 1);
            }

            if (index == host)
            {
                AddPart(shape, depth + 1);
            }
        }

        outline.Measure();
        return fitter.FitAll(RebuildTuning.Fitting.Tries);
    }

    /// <summary>Every strip of an outline is a row, even of one part.</summary>
    private void AddPart(Shape shape, int depth)
    {
        if (depth == 1)
        {
            outline.Add(shape: null, depth);
        }

        outline.Add(shape, Math.Max(depth, 2));
    }
}
