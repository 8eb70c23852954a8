using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>
/// A label for each part, in the order in which the parts leave the saw. It goes on with its text along the part's
/// length, and its bars then lie at the edges that get tape.
/// </summary>
internal sealed class LabelPdf(Report report, LabelPages pages)
{
    private const double Bar = 2.2;

    private readonly Dictionary<string, int> setsPrinted = [];

    public static void Write(Report report, Stream stream)
    {
        using var pages = new LabelPages(report.Settings, report.Job.Unit);
        report.Shown.ForEach(new LabelPdf(report, pages).Print);
        foreach (var part in report.Uncut)
        {
            pages.Fill(pages.Next(), ["NOT CUT", "", report.Shortfall(part)]);
        }

        if (pages.IsEmpty)
        {
            pages.Fill(pages.Next(), ["No part is cut"]);
        }

        pages.Canvas.Save(stream);
    }

    private void Print(Pattern pattern)
    {
        var sheet = pattern.FirstSheet;
        foreach (var sawing in pattern.Sawings)
        {
            for (var end = sheet + sawing.Layout.Count; sheet < end; sheet++)
            {
                var marks = MarkSets(sawing.Layout);
                foreach (var place in sawing.Order)
                {
                    Print(sawing.Layout, place, sheet, marks.GetValueOrDefault(place, ""));
                }
            }
        }
    }

    /// <summary>
    /// The mark at each place of a set. Copies of a set are numbered, so that their parts are not mixed up.
    /// </summary>
    private Dictionary<int, string> MarkSets(Layout layout)
    {
        var marks = new Dictionary<int, string>();
        foreach (var (name, _, places) in report.Matches.On(layout))
        {
            var number = setsPrinted[name] = setsPrinted.GetValueOrDefault(name) + 1;
            foreach (var place in places)
            {
                var part = report.Part(layout.Placements[place].Part);
                marks[place] = report.Matches.MarkOf(part.Id) + (part.Demand > 1 ? $", no. {number}" : "");
            }
        }

        return marks;
    }

    private void Print(Layout layout, int place, int sheet, string inSet)
    {
        var part = report.Part(layout.Placements[place].Part);
        var ruler = report.Ruler;
        var label = pages.Next();
        DrawBars(label, part.Banding);

        var size = part.Material.IsBar() ? part.Length.Text() : $"{part.Length.Text()}x{part.Width.Text()}";
        var sizes = report.Sizes(part).Split(", ");
        var grain = part.ShowsGrain() ? "grain ↔" : "";
        string[] lines =
        [
            part.Caption(),
            ruler.WithUnit(sizes[0]),
            .. sizes[1..],
            ruler.Name(part.Material),
            grain,
            inSet,
            .. part.Remarks(),
            $"{report.NounOf(layout)} {sheet}",
            report.JobName,
        ];
        pages.Fill(label.Shrink(2 * Bar), lines, code: $"{part.Id.Printable()};{size}{report.Job.Unit};{sheet}");
    }

    private void DrawBars(Box label, Banding banding)
    {
        foreach (var edge in banding.Edges())
        {
            var bar = edge.Name switch
            {
                "L1" => label with { Top = label.Bottom - Bar, Height = Bar },
                "L2" => label with { Height = Bar },
                "W1" => label with { Width = Bar },
                _ => label with { Left = label.Right - Bar, Width = Bar },
            };
            pages.Canvas.Rectangle(bar, LabelPages.Black);
        }
    }
}
