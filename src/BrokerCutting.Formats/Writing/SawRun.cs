namespace BrokerCutting.Formats.Writing;

/// <summary>
/// Goes through a layout's cut tree in the order to saw it. The two edges that sizes are measured from are trimmed
/// first. The far ones go with the last cut of each piece.
/// </summary>
internal sealed class SawRun
{
    private const int Letters = 26;

    private readonly decimal kerf;
    private readonly Area usable;
    private readonly MinOffcut least;
    private readonly MaterialKind kind;
    private readonly IReadOnlyList<Defect> defects;

    /// <summary>The index of each part's placement, if the passes are listed and not only counted.</summary>
    private readonly Dictionary<Area, int>? places;

    public SawRun(Layout layout, Sheet stock, Job job, bool isListed)
    {
        var sheet = stock.TakenBy(layout);
        kerf = job.Kerf;
        least = MinOffcut.For(stock, job.MinOffcut);
        defects = sheet.Defects;
        kind = sheet.Material.Kind;
        places = isListed
            ? layout.Placements.Index().ToDictionary(placed => Area.Of(placed.Item), placed => placed.Index)
            : null;
        var trim = sheet.Trim;
        usable = new Area(
            trim.Left,
            trim.Bottom,
            sheet.Length - trim.Left - trim.Right,
            sheet.Width - trim.Bottom - trim.Top
        );
        var alongX = layout.FirstCut == FirstCut.Vertical;
        var whole = stock.IsRoll ? Unroll(layout) : Area.Of(layout);
        var piece = Trim(whole, alongX: false, "bottom", usable.Y, usable.Y + usable.Width + trim.Top);
        piece = Trim(piece, alongX: true, "left", usable.X, whole.Length);

        // One pass serves all the strips that reach the trim, where each would else need its own.
        if (layout.Pieces.Count(strip => Area.Of(Within(strip)[^1]).End(!alongX) == usable.End(!alongX)) > 1)
        {
            piece = Trim(piece, !alongX, alongX ? "top" : "right", usable.Start(!alongX), usable.End(!alongX));
        }

        Saw(layout.Pieces, new Yield(piece), alongX, stage: 1);
    }

    public int Passes { get; private set; }

    public decimal CutLength { get; private set; }

    public List<Leftover> Offcuts { get; } = [];

    public List<Cut> Cuts { get; } = [];

    public List<Yield> Strips { get; } = [];

    public List<int> Order { get; } = [];

    /// <summary>The number of the strip with this name, from 1.</summary>
    public static int NumberOf(string strip) =>
        strip.Aggregate(0, (number, letter) => (Letters * number) + letter - 'A' + 1);

    /// <summary>
    /// What is cut from a piece. A part is cut from itself, if a far edge of the sheet is still on it.
    /// </summary>
    private static IReadOnlyList<Piece> Within(Piece piece) => piece.Pieces.Count > 0 ? piece.Pieces : [piece];

    /// <summary>Whether what is freed for a piece is a part already.</summary>
    private static bool IsFinished(Piece piece, Area freed) =>
        piece.Length == freed.Length
        && piece.Width == freed.Width
        && (piece.Pieces.Count == 0 || (piece.Pieces is [var only] && IsFinished(only, freed)));

    /// <summary>Strips are A, B … Z, AA; their pieces A1, A2; and those pieces' A1.1.</summary>
    private static string NameOf(string parent, int number) =>
        parent.Length == 0 ? InLetters(number)
        : char.IsDigit(parent[^1]) ? $"{parent}.{number}"
        : $"{parent}{number}";

    private static string InLetters(int number) =>
        number == 0 ? "" : InLetters((number - 1) / Letters) + (char)('A' + ((number - 1) % Letters));

    /// <summary>
    /// Strips across a roll come straight off it, and so it goes on beyond the last. For strips along it, their length
    /// is cut off first.
    /// </summary>
    private Area Unroll(Layout layout)
    {
        var endless = Area.Of(layout) with { Length = layout.Length + kerf + 1 };
        if (layout.FirstCut == FirstCut.Vertical)
        {
            return endless;
        }

        Pass(CutKind.Length, new Yield(endless), new Yield(Area.Of(layout)), alongX: true, at: layout.Length);
        return Area.Of(layout);
    }

    private Area Trim(Area piece, bool alongX, string edge, decimal start, decimal end)
    {
        var size = piece.Size(alongX) - (end - start);
        if (size > 0)
        {
            var isNear = start > piece.Start(alongX);
            var waste = isNear
                ? piece.Slice(alongX, piece.Start(alongX), start)
                : piece.Slice(alongX, end, piece.End(alongX));
            Pass(CutKind.Edge, new Yield(piece), new Yield(waste, edge), alongX, at: isNear ? start : end);
        }

        return piece.Slice(alongX, start, end);
    }

    /// <summary>Cuts all the pieces of one stage off what holds them, and then goes on with each.</summary>
    private void Saw(IReadOnlyList<Piece> pieces, Yield whole, bool alongX, int stage)
    {
        var area = whole.Area;
        if (pieces is [var only] && (alongX ? only.Length : only.Width) == area.Size(alongX))
        {
            Finish(only, whole, alongX, stage);
            return;
        }

        var purpose =
            whole.Name.Length == 0 ? CutKind.Strip
            : stage > 2 && pieces is [{ Pieces.Count: 0 }] ? CutKind.Narrow
            : CutKind.Piece;
        var unfinished = new List<Unfinished>();
        var edge = area.Start(alongX);
        foreach (var piece in pieces)
        {
            var slice = alongX
                ? area with
                {
                    X = piece.X,
                    Length = piece.Length,
                }
                : area with
                {
                    Y = piece.Y,
                    Width = piece.Width,
                };
            if (slice.Start(alongX) > edge)
            {
                CutOutGap(purpose, whole, area.Slice(alongX, edge, slice.Start(alongX)), alongX);
            }

            if (IsFinished(piece, slice))
            {
                CutOff(purpose, whole, Free(slice), alongX);
            }
            else
            {
                unfinished.Add(new Unfinished(piece, new Yield(slice, NameOf(whole.Name, unfinished.Count + 1))));
                CutOff(purpose, whole, unfinished[^1].Yield, alongX);
            }

            edge = slice.End(alongX) + kerf;
        }

        Leave(area.Slice(alongX, edge, area.End(alongX)));
        foreach (var (piece, yield) in unfinished)
        {
            if (whole.Name.Length == 0)
            {
                Strips.Add(yield);
            }

            Saw(Within(piece), yield, !alongX, stage + 1);
        }
    }

    /// <summary>A gap that is no wider than the blade leaves nothing to set the fence to, and so is a trim.</summary>
    private void CutOutGap(CutKind purpose, Yield whole, Area gap, bool alongX)
    {
        if (gap.Size(alongX) <= kerf)
        {
            Pass(CutKind.Edge, whole, new Yield(gap, alongX ? "left" : "bottom"), alongX, at: gap.End(alongX));
            return;
        }

        var waste = gap.Slice(alongX, gap.Start(alongX), gap.End(alongX) - kerf);
        CutOff(purpose, whole, new Yield(waste), alongX);
        Leave(waste);
    }

    /// <summary>Goes on with a piece that took no cut to free.</summary>
    private void Finish(Piece piece, Yield yield, bool alongX, int stage)
    {
        if (IsFinished(piece, yield.Area))
        {
            Free(yield.Area);
        }
        else
        {
            Saw(Within(piece), yield, !alongX, stage + 1);
        }
    }

    private Yield Free(Area part)
    {
        if (places is null)
        {
            return new Yield(part);
        }

        Order.Add(places[part]);
        return new Yield(part, Place: Order[^1]);
    }

    /// <summary>No cut is needed where the piece ends anyway.</summary>
    private void CutOff(CutKind purpose, Yield piece, Yield yield, bool alongX)
    {
        var end = yield.Area.End(alongX);
        if (end < piece.Area.End(alongX))
        {
            Pass(purpose, piece, yield, alongX, at: end);
        }
        else if (places is not null)
        {
            Cuts[^1] = Cuts[^1] with { Rest = yield };
        }
    }

    private void Pass(CutKind purpose, Yield piece, Yield yield, bool alongX, decimal at)
    {
        Passes++;
        CutLength += piece.Area.Size(!alongX);
        if (places is not null)
        {
            Cuts.Add(new Cut(purpose, piece.Name, piece.Area.Slice(alongX, at, at), yield.Area.Size(alongX), yield));
        }
    }

    private void Leave(Area whole)
    {
        // Most are too small even with the trims on them, which is quicker to see.
        if (
            least.Admits(whole.Length, whole.Width, kind)
            && whole.Within(usable) is { Length: > 0, Width: > 0 } clean
            && least.Admits(clean.Length, clean.Width, kind)
            && defects.All(defect => IsSoundBeside(clean, Area.Of(defect)))
        )
        {
            Offcuts.Add(
                new Leftover(clean, whole, [.. defects.Select(Area.Of).Where(clean.Meets).Select(whole.Within)])
            );
        }
    }

    /// <summary>Whether a leftover is still worth keeping on some side of a defect.</summary>
    private bool IsSoundBeside(Area leftover, Area defect) =>
        !leftover.Meets(defect)
        || ((bool[])[true, false])
            .SelectMany(alongX =>
                (Area[])
                    [
                        leftover.Slice(alongX, leftover.Start(alongX), defect.Start(alongX)),
                        leftover.Slice(alongX, defect.End(alongX), leftover.End(alongX)),
                    ]
            )
            .Any(side => side is { Length: > 0, Width: > 0 } && least.Admits(side.Length, side.Width, kind));

    private sealed record Unfinished(Piece Piece, Yield Yield);
}
