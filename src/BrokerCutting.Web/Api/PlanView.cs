using BrokerCutting.Formats;
using BrokerCutting.Formats.Drawing;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Web.Api;

/// <summary>A plan in a workshop's words, with all that it takes to draw it and to step through its cuts.</summary>
/// <param name="Headline">Such as "10 sheets, for 441".</param>
/// <param name="Verdict">What the bound says, as a sentence.</param>
/// <param name="Sections">What to buy, the figures, the tape and the offcuts.</param>
/// <param name="Uncut">The parts that an order leaves uncut.</param>
/// <param name="Doubts">About how the lists were read.</param>
/// <param name="Layouts">The drawings.</param>
internal sealed record PlanView(
    string Headline,
    string Verdict,
    List<SectionView> Sections,
    List<string> Uncut,
    List<string> Doubts,
    List<LayoutView> Layouts
)
{
    /// <summary>The headline with its currency and two decimals.</summary>
    public string Heading { get; init; } = "";

    /// <summary>The verdict in the same way, and what the plan assumes of the saw.</summary>
    public string Lead { get; init; } = "";

    /// <summary>What the sections say, as tables with prices and totals.</summary>
    public List<PlanTable> Tables { get; init; } = [];

    public static PlanView Of(Report report)
    {
        var tables = new PlanTables(report);
        var summary = new Summary(report);
        return new PlanView(
            summary.Headline,
            Words.Sentence(summary.Verdict),
            summary.Topics.ConvertAll(topic => new SectionView(topic.Title, topic.Lines)),
            summary.Uncut.Lines,
            summary.Doubts.ConvertAll(PlainWords.Of),
            report.Patterns.ConvertAll(pattern => LayoutView.Of(report, pattern))
        )
        {
            Heading = tables.Heading,
            Lead = $"{tables.Verdict} {tables.Saw}",
            Tables = tables.All,
        };
    }
}

internal sealed record SectionView(string Title, List<string> Lines);

/// <summary>One drawing. Its areas are on the untrimmed sheet, with y upwards.</summary>
internal sealed record LayoutView(
    string Title,
    Area Sheet,
    List<PlaceView> Parts,
    List<PlaceView> Offcuts,
    List<StepView> Steps
)
{
    /// <summary>Such as "Layout 2, sheets 3–4".</summary>
    public string ShortTitle { get; init; } = "";

    public string Material { get; init; } = "";

    /// <summary>The strips and the pieces of them that are cut further, each before those within it.</summary>
    public List<PieceView> Pieces { get; init; } = [];

    /// <summary>Whether it is a bar.</summary>
    public bool Linear { get; init; }

    /// <summary>Whether it is a length of roll.</summary>
    public bool Roll { get; init; }

    public List<Area> Defects { get; init; } = [];

    /// <summary>The area of each matched set.</summary>
    public List<Area> Sets { get; init; } = [];

    public static LayoutView Of(Report report, Pattern pattern) =>
        new(
            report.Title(pattern),
            Area.Of(pattern.Layout),
            [.. pattern.Layout.Placements.Select((placed, place) => PlaceView.Of(report, pattern, placed, place))],
            pattern.Sawing.Offcuts.ConvertAll(offcut => new PlaceView(
                offcut.Usable,
                "offcut",
                report.Ruler.Size(pattern.Material, offcut.Usable.Length, offcut.Usable.Width),
                Ink.Offcut,
                [],
                []
            )),
            new CutList(report, pattern)
                .Steps()
                .ConvertAll(step => new StepView(
                    step.Text,
                    step.Cuts.ConvertAll(cut => cut.Line),
                    step.Cuts.ConvertAll(cut => cut.Yield.Area),
                    [.. step.Cuts.Select(cut => cut.From).Where(name => name.Length > 0).Distinct()]
                ))
        )
        {
            ShortTitle = report.ShortTitle(pattern),
            Material = report.Ruler.Name(pattern.Material),
            Pieces = pattern.Sawing.Pieces.ConvertAll(piece => new PieceView(piece.Name, piece.Area)),
            Linear = pattern.IsBar,
            Roll = report.IsRoll(pattern.Layout),
            Defects = [.. report.Sheet(pattern.Layout).Defects.Select(Area.Of)],
            Sets = report.Matches.On(pattern.Layout).ConvertAll(set => set.Blank),
        };
}

/// <summary>A part or an offcut, with the ids of the parts that come from there, and its edges that get tape.</summary>
internal sealed record PlaceView(Area Area, string Name, string Size, string Colour, List<string> Ids, List<Area> Tape)
{
    /// <summary>Whether it must lie with the grain, which runs along x.</summary>
    public bool Grain { get; init; }

    /// <summary>Its place in a matched set, or empty.</summary>
    public string InSet { get; init; } = "";

    public static PlaceView Of(Report report, Pattern pattern, Placement placed, int place) =>
        new(
            Area.Of(placed),
            report.NameAt(pattern, place),
            report.Ruler.Size(pattern.Material, placed.Length, placed.Width) + (placed.Rotated ? " ↻" : ""),
            Ink.Part(report.IndexOf(placed.Part)),
            pattern.IdsAt(place),
            report.BandedLines(placed)
        )
        {
            Grain = report.Part(placed.Part).ShowsGrain(),
            InSet = report.Matches.MarkOf(placed.Part),
        };
}

internal sealed record PieceView(string Name, Area Area);

/// <summary>
/// A line of the cut list, with its passes, what they free, and the names of the pieces that they cut.
/// </summary>
internal sealed record StepView(string Text, List<Area> Lines, List<Area> Freed, List<string> From);
