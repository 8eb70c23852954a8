namespace BrokerCutting;

/// <summary>Gives cut trees their coordinates, from the trimmed corner of the sheet on.</summary>
internal sealed class Placer(Job job)
{
    private readonly Dictionary<string, Part> parts = job.Parts.ToDictionary(part => part.Id);
    private readonly Dictionary<string, Sheet> stock = job.Stock.ToDictionary(sheet => sheet.Id);

    public Layout Place(StoredLayout layout)
    {
        var sheet = stock[layout.Stock];
        var alongX = layout.FirstCut == FirstCut.Vertical;
        var placements = new List<Placement>();
        var strips = Cut(Piece.Inside(sheet), Measure(layout.Tree, alongX), alongX, placements);
        return new Layout(
            sheet.Id,
            sheet.Length.Plain(),
            sheet.Width.Plain(),
            layout.Count,
            layout.FirstCut,
            placements
        )
        {
            Pieces = strips,
        };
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
        var along = -job.Kerf;
        decimal across = 0;
        foreach (var child in children)
        {
            along += child.Node.Count * (child.Size(alongX) + job.Kerf);
            across = Math.Max(across, child.Size(!alongX));
        }

        return alongX ? new Measured(node, along, across, children) : new Measured(node, across, along, children);
    }

    /// <summary>Cuts a row's children off a piece, one after the other.</summary>
    private List<Piece> Cut(Piece whole, Measured row, bool alongX, List<Placement> placements)
    {
        var pieces = new List<Piece>(row.Children.Length);
        var start = whole.Start(alongX);
        foreach (var child in row.Children)
        {
            for (var copy = 0; copy < child.Node.Count; copy++)
            {
                var piece = whole.Slice(alongX, start, child.Size(alongX));
                pieces.Add(
                    child.Node.IsPart
                        ? Narrow(piece, child, placements)
                        : piece.CutInto(Cut(piece, child, !alongX, placements))
                );
                start += child.Size(alongX) + job.Kerf;
            }
        }

        return pieces;
    }

    /// <summary>Puts a part in the corner of its piece.</summary>
    private static Piece Narrow(Piece piece, Measured part, List<Placement> placements)
    {
        var (id, isTurned) = part.Node.Part;
        var placed = new Placement(id, piece.X.Plain(), piece.Y.Plain(), part.Length, part.Width, isTurned);
        placements.Add(placed);
        return piece.Is(placed)
            ? piece
            : piece with
            {
                Pieces = [piece with { Length = part.Length, Width = part.Width }],
            };
    }

    private sealed record Measured(CutTree<StoredPart> Node, decimal Length, decimal Width, Measured[] Children)
    {
        public decimal Size(bool alongX) => alongX ? Length : Width;
    }
}
