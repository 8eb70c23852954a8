namespace BrokerCutting.Scaling;

/// <summary>
/// The one step from a search's tree to a layout that keeps to its frame's rules. Nothing reaches a pool or a peer
/// without it. If the <see cref="Fitter"/> finds no places for all parts, one pass in the tree's own order keeps those
/// that have one.
/// </summary>
internal sealed class Settler
{
    /// <summary>This is several times what a search lets the fitter try, so what has fitted there fits here.</summary>
    private const int MostTries = 2000;

    private const int TriesForOnePiece = 200;
    private const int TriesForTwoFlaws = 4;

    private readonly Frame frame;
    private readonly Outline outline = new();
    private readonly Fitter fitter;

    public Settler(Frame frame)
    {
        this.frame = frame.IsRoll ? frame.CutTo(Limits.Steps) : frame;
        fitter = new Fitter(outline);
    }

    /// <summary>The tree with its places, less the parts that have none; null if no part is left.</summary>
    public static CutTree<Shape>? Settle(Frame frame, CutTree<Shape> tree) =>
        !frame.Rules.IsAny || tree.Spots is not null ? tree : new Settler(frame).Settle(tree);

    /// <summary>False only if the fitter has tried every place for the shape as the only part.</summary>
    public bool MayFitAlone(Shape shape) => FitsWhole(Alone(shape)) || fitter.Tries <= 0;

    private static CutTree<Shape> Alone(Shape shape) => CutTree<Shape>.OfStrips([new(shape)]);

    private CutTree<Shape>? Settle(CutTree<Shape> tree)
    {
        // Among flaws, the order that a search has found is worth more than a neat one.
        if (FitsWhole(frame.Rules.Flaws.Length > 0 ? tree : frame.Shapes.Arrange(tree)))
        {
            return frame.Rules.NeedsSpots ? Export() : tree;
        }

        // What is salvaged from a roll is fitted once more, since it may now need less length.
        var (length, width) = outline.Room(spare: frame.Rules.LeastGap);
        var isSalvaged = Salvage(0, width, length) && (!frame.IsRoll || FitsWhole(new(Export(0, width, length, []))));
        return isSalvaged || FitsAnyAlone(tree) ? Export() : null;
    }

    private bool FitsWhole(CutTree<Shape> tree, int tries = MostTries)
    {
        outline.Load(frame, tree);
        return fitter.FitAll(tries);
    }

    /// <summary>A lone part may have to try the corner of every two flaws.</summary>
    private bool FitsAnyAlone(CutTree<Shape> node)
    {
        var flaws = frame.Rules.Flaws.Length;
        var tries = MostTries + (TriesForTwoFlaws * flaws * flaws);
        return node.IsPart
            ? Array.Exists(frame.Shapes.Of(node.Part.Part), shape =>
                frame.Fits(shape) && FitsWhole(Alone(shape), tries)
            )
            : Array.Exists(node.Children, FitsAnyAlone);
    }

    /// <summary>
    /// Lays a row's children in their order, and drops what has no place. Returns whether any is kept.
    /// </summary>
    private bool Salvage(int row, Extent along, Extent across)
    {
        var later = outline[row].Reach.Least;
        var start = along.Start;
        foreach (var child in outline.Children(row))
        {
            later -= outline[child].Thickness.Least;
            outline[child].IsDropped = !SalvageOne(child, along with { Start = start }, later, across);
            start = outline[child].IsDropped ? start : outline[child].Place.End;
        }

        return start > along.Start;
    }

    /// <summary>
    /// A piece is kept whole if that leaves the room which the later ones need. Otherwise a row loses some parts, and a
    /// part takes its place at their cost.
    /// </summary>
    private bool SalvageOne(int piece, Extent room, long later, Extent across)
    {
        fitter.Tries = TriesForOnePiece;
        var isPart = outline[piece].Shape is not null;
        if (fitter.FitEarliest(piece, isPart ? room : room with { End = room.End - later }, across))
        {
            return true;
        }

        var thickness = outline.BareThickness(piece);
        var depth = outline[piece].Depth;
        if (isPart || (depth == 1 && thickness > frame.Rules.MaxStrip))
        {
            return false;
        }

        // Deeper rows do not slide, or the tries would multiply with each level.
        var starts = frame
            .Rules.Flaws.Where(flaw => depth <= 2 && room.Meets(flaw.Along(depth)) && across.Meets(flaw.Across(depth)))
            .Select(flaw => Math.Max(flaw.Along(depth).End, room.Start + frame.Rules.LeastGap))
            .Append(room.Start);
        foreach (
            var start in starts.Distinct().Order().Where(start => frame.Rules.AllowsGap(room.End - start - thickness))
        )
        {
            (outline[piece].Place, outline[piece].IsClear) = (new Extent(start, start + thickness), false);
            Revive(piece);
            if (Salvage(piece, across, outline[piece].Place))
            {
                return true;
            }
        }

        return false;
    }

    private void Revive(int row)
    {
        foreach (var child in outline.Children(row))
        {
            outline[child].IsDropped = false;
            Revive(child);
        }
    }

    private CutTree<Shape> Export()
    {
        var (length, width) = outline.Room();
        List<Spot> spots = [frame.IsRoll ? SpotOf(frame.Vertical ? width : length, start: 0, shift: 0) : default];
        var strips = Export(0, width, length, spots);
        return new CutTree<Shape>(strips) { Spots = frame.Rules.NeedsSpots ? [.. spots] : null };
    }

    private CutTree<Shape>[] Export(int row, Extent along, Extent across, List<Spot> spots)
    {
        if (outline[row].IsClear)
        {
            fitter.Pack(outline.Children(row), along);
        }

        var trees = new List<CutTree<Shape>>();
        foreach (var index in outline.Children(row))
        {
            var piece = outline[index];
            if (!piece.IsDropped)
            {
                spots.Add(SpotOf(piece.Place, along.Start, piece.Shift));
                trees.Add(piece.Shape is { } shape ? new(shape) : new(Export(index, across, piece.Place, spots)));
            }
        }

        return [.. trees];
    }

    private Spot SpotOf(Extent place, long start, long shift)
    {
        var step = frame.Rules.Step;
        return new Spot(
            ((place.Start - start) * step).Plain(),
            ((place.Size * step) - frame.Rules.Kerf).Plain(),
            (shift * step).Plain()
        );
    }
}
