namespace BrokerCutting;

/// <summary>
/// Gives cut trees their coordinates, from the trimmed corner of the sheet on. In a tree, the first part of a matched
/// set stands for the set's blank.
/// </summary>
internal sealed class Placer
{
    private readonly decimal kerf;
    private readonly MatchedSets sets;
    private readonly Dictionary<string, Part> parts;
    private readonly Dictionary<string, Sheet> stock;

    public Placer(Job job)
    {
        kerf = job.Kerf;
        sets = new MatchedSets(job);
        parts = sets.OfBlanks.Parts.ToDictionary(part => part.Id);
        stock = job.Stock.ToDictionary(sheet => sheet.Id);
    }

    /// <summary>All that one material takes off a roll becomes one layout, after those on sheets.</summary>
    public Layout[] Place(StoredPlan plan)
    {
        var onSheets = Array.ConvertAll(Array.FindAll(plan.Layouts, layout => !stock[layout.Stock].IsRoll), Place);
        return onSheets.Length == plan.Layouts.Length ? onSheets : [.. onSheets, .. PlaceOnRolls(plan)];
    }

    public Layout Place(StoredLayout layout)
    {
        var sheet = stock[layout.Stock];
        var alongX = layout.FirstCut == FirstCut.Vertical;
        var placements = new List<Placement>();
        var strips = Cut(Piece.Inside(sheet), Measure(layout.Tree, alongX), alongX, placements, SpotsOf(layout.Tree));
        var placed = new Layout(
            sheet.Id,
            sheet.Length.Plain(),
            sheet.Width.Plain(),
            layout.Count,
            layout.FirstCut,
            placements
        );
        return sets.Open(placed with { Pieces = strips });
    }

    private static Queue<Spot>? SpotsOf(CutTree<StoredPart> root) => root.Spots is { } spots ? new(spots[1..]) : null;

    private IEnumerable<Layout> PlaceOnRolls(StoredPlan plan) =>
        plan
            .Layouts.Where(layout => stock[layout.Stock].IsRoll)
            .GroupBy(layout => (layout.Stock, parts[layout.Tree.FirstPart.Id].Material))
            .Select(alike => PlaceOnRoll(stock[alike.Key.Stock], [.. alike]));

    /// <summary>The layouts follow each other along the roll, a kerf apart.</summary>
    private Layout PlaceOnRoll(Sheet roll, StoredLayout[] layouts)
    {
        var placements = new List<Placement>();
        var strips = new List<Piece>();
        var start = roll.Trim.Left;
        foreach (var (_, firstCut, count, tree) in layouts)
        {
            var alongX = firstCut == FirstCut.Vertical;
            var root = Measure(tree, alongX);
            var length = tree.Spots?[0].Size ?? root.Length;
            for (var copy = 0; copy < count; copy++)
            {
                var whole = Piece.Inside(roll).Slice(alongX: true, start, length);
                strips.AddRange(Cut(whole, root, alongX, placements, SpotsOf(tree)));
                start += length + kerf;
            }
        }

        var taken = start - kerf + roll.Trim.Right;
        var placed = new Layout(roll.Id, taken.Plain(), roll.Width.Plain(), Count: 1, layouts[0].FirstCut, placements);
        return sets.Open(placed with { Pieces = strips });
    }

    /// <summary>
    /// The node with its least size. If it is a row, its children follow each other along x, or else along y.
    /// </summary>
    private Measured Measure(CutTree<StoredPart> node, bool alongX)
    {
        if (node.IsPart)
        {
            var part = parts[node.Part.Id];
            var length = (node.Part.IsTurned ? part.Width : part.Length).Plain();
            var width = (node.Part.IsTurned ? part.Length : part.Width).Plain();
            return new Measured(node, length, width, []);
        }

        var children = Array.ConvertAll(node.Children, child => Measure(child, !alongX));
        var along = -kerf;
        decimal across = 0;
        foreach (var child in children)
        {
            along += child.Node.Count * (child.Size(alongX) + kerf);
            across = Math.Max(across, child.Size(!alongX));
        }

        return alongX ? new Measured(node, along, across, children) : new Measured(node, across, along, children);
    }

    /// <summary>Cuts a row's children off a piece: at their spots, or else one after the other.</summary>
    private List<Piece> Cut(Piece whole, Measured row, bool alongX, List<Placement> placements, Queue<Spot>? spots)
    {
        var pieces = new List<Piece>(row.Children.Length);
        decimal next = 0;
        foreach (var child in row.Children)
        {
            for (var copy = 0; copy < child.Node.Count; copy++)
            {
                var (start, size, shift) = spots is null ? new Spot(next, child.Size(alongX), 0) : spots.Dequeue();
                var piece = whole.Slice(alongX, whole.Start(alongX) + start, size);
                pieces.Add(
                    child.Node.IsPart
                        ? Narrow(piece, child, shift, !alongX, placements)
                        : piece.CutInto(Cut(piece, child, !alongX, placements, spots))
                );
                next = start + size + kerf;
            }
        }

        return pieces;
    }

    /// <summary>Puts a part in its piece, so far from the piece's edge.</summary>
    private static Piece Narrow(Piece piece, Measured part, decimal shift, bool alongX, List<Placement> placements)
    {
        var (id, isTurned) = part.Node.Part;
        var freed = piece.Slice(alongX, piece.Start(alongX) + shift, part.Size(alongX));
        var placed = new Placement(id, freed.X.Plain(), freed.Y.Plain(), part.Length, part.Width, isTurned);
        placements.Add(placed);
        return piece.Is(placed) ? piece : piece with { Pieces = [freed] };
    }

    private sealed record Measured(CutTree<StoredPart> Node, decimal Length, decimal Width, Measured[] Children)
    {
        public decimal Size(bool alongX) => alongX ? Length : Width;
    }
}
