namespace BrokerCutting;

/// <summary>Gives cut trees their coordinates, from the trimmed corner of the sheet on.</summary>
internal sealed class Placer(Job job)
{
    private readonly Dictionary<string, Part> parts = job.Parts.ToDictionary(part => part.Id);
    private readonly Dictionary<string, Sheet> stock = job.Stock.ToDictionary(sheet => sheet.Id);

    /// <remarks>
    /// The saw makes every cut that runs through, which in a deep tree may be more than the tree has, and would leave
    /// waste between parts. So the tree that the saw finds is placed in turn, until nothing moves.
    /// </remarks>
    public Layout Place(StoredLayout layout)
    {
        var placed = PlaceOnce(layout);
        var mayMove = layout.Tree.Depth > 2;
        while (mayMove)
        {
            var sawn = Dissection.Of(placed, job.Kerf).Select(part => new StoredPart(part.Part, part.Rotated));
            var again = PlaceOnce(layout with { Tree = sawn });
            mayMove = !again.Placements.SequenceEqual(placed.Placements);
            placed = again;
        }

        return placed;
    }

    private Layout PlaceOnce(StoredLayout layout)
    {
        var sheet = stock[layout.Stock];
        var placements = new List<Placement>();
        var root = Measure(layout.Tree, alongX: layout.FirstCut == FirstCut.Vertical);
        Put(root, sheet.Trim.Left, sheet.Trim.Bottom, placements);
        return new Layout(
            sheet.Id,
            sheet.Length.Plain(),
            sheet.Width.Plain(),
            layout.Count,
            layout.FirstCut,
            placements
        );
    }

    /// <summary>
    /// The node with its size. If it is a row, its children follow each other along x, or else along y.
    /// </summary>
    private Piece Measure(CutTree<StoredPart> node, bool alongX)
    {
        if (node.IsPart)
        {
            var part = parts[node.Part.Id];
            var length = (node.Part.IsTurned ? part.Width : part.Length).Plain();
            var width = (node.Part.IsTurned ? part.Length : part.Width).Plain();
            return new Piece(node, length, width, [], alongX);
        }

        var children = new List<Piece>();
        var along = -job.Kerf;
        decimal across = 0;
        foreach (var child in node.Children)
        {
            var piece = Measure(child, !alongX);
            children.Add(piece);
            along += child.Count * ((alongX ? piece.Length : piece.Width) + job.Kerf);
            across = Math.Max(across, alongX ? piece.Width : piece.Length);
        }

        return alongX
            ? new Piece(node, along, across, children, alongX)
            : new Piece(node, across, along, children, alongX);
    }

    private void Put(Piece piece, decimal x, decimal y, List<Placement> placements)
    {
        if (piece.Node.IsPart)
        {
            var part = piece.Node.Part;
            placements.Add(new Placement(part.Id, x.Plain(), y.Plain(), piece.Length, piece.Width, part.IsTurned));
        }

        foreach (var child in piece.Children)
        {
            for (var copy = 0; copy < child.Node.Count; copy++)
            {
                Put(child, x, y, placements);
                x += piece.AlongX ? child.Length + job.Kerf : 0;
                y += piece.AlongX ? 0 : child.Width + job.Kerf;
            }
        }
    }

    private sealed record Piece(
        CutTree<StoredPart> Node,
        decimal Length,
        decimal Width,
        List<Piece> Children,
        bool AlongX
    );
}
