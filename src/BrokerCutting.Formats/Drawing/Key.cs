using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>The lists beside a drawing, which name in full even the parts that are too small for a caption.</summary>
internal static class Key
{
    public static string Legend(Report report) =>
        "Saw the red lines first; blue ones narrow a part. Green is tape, ↔ grain, ↻ rotated, dark grey waste."
        + (report.Job.HasDefects() ? " A crossed orange box is a defect." : "")
        + (report.Matches.IsEmpty ? "" : " A purple frame holds a matched set.");

    /// <summary>A pattern's parts: on each sheet or, where its sheets differ in names, on all of them.</summary>
    public static IEnumerable<Paragraph> Of(Report report, Pattern pattern)
    {
        var isShared = pattern.Sawings.Count > 1;
        var copies = pattern.Sawings.SelectMany(sawing =>
            sawing.Layout.Placements.Select(
                (placed, place) => (placed.Part, Place: place, Count: isShared ? sawing.Layout.Count : 1)
            )
        );
        foreach (var same in copies.GroupBy(copy => copy.Part).OrderBy(same => report.IndexOf(same.Key)))
        {
            var colour = Ink.Part(report.IndexOf(pattern.Layout.Placements[same.First().Place].Part));
            yield return Line(
                report,
                report.Part(same.Key),
                $"{same.Sum(copy => copy.Count)}{(isShared ? " in all" : "")}",
                colour
            );
        }
    }

    /// <summary>
    /// What nobody should start sawing without having read: the doubts, and the parts that are left uncut.
    /// </summary>
    public static List<Paragraph> Warnings(Summary summary) =>
        [
            .. summary.Doubts.Select(doubt => new Paragraph($"Doubt: {PlainWords.Of(doubt)}", Ink.StripCut)),
            .. summary.Uncut.Lines.Select(line => new Paragraph($"NOT CUT: {line}", Ink.StripCut)),
        ];

    private static Paragraph Line(Report report, Part part, string count, string colour)
    {
        string[] facts = [$"{part.Caption()}: {count} of {report.Sizes(part)}", .. report.Remarks(part)];
        return new Paragraph(string.Join(" · ", facts), Swatch: colour);
    }
}
