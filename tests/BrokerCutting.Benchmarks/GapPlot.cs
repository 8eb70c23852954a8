using BrokerCutting.Formats.Drawing;
using BrokerCutting.Peers;

namespace BrokerCutting.Benchmarks;

/// <summary>
/// Draws the gap between value and bound against time, one line for each instance, on logarithmic axes.
/// </summary>
internal static class GapPlot
{
    private const double Proved = 1e-6;

    private static readonly Box Plot = new(70, 46, 700, 290);

    public static bool Run(Arguments arguments)
    {
        var instances = Instance.List(arguments);
        Trace(instances[3]);
        var lines = instances.ConvertAll(Trace);
        using var file = File.Create(arguments["out"]);
        var canvas = new SvgCanvas();
        canvas.Text(
            $"Gap between value and bound on the {instances.Count} rows of "
                + $"'{Path.GetFileNameWithoutExtension(arguments.Subject)}'",
            Plot.Left,
            20,
            new Lettering(15)
        );
        foreach (
            var (gap, label) in new[]
            {
                (0.1, "10%"),
                (0.01, "1%"),
                (1e-3, "0.1%"),
                (1e-4, "0.01%"),
                (1e-5, "0.001%"),
                (Proved, "proved"),
            }
        )
        {
            canvas.Line(Plot.Left, Y(gap), Plot.Right, Y(gap), Ink.Offcut, 1);
            canvas.Text(label, Plot.Left - 8, Y(gap), new Lettering(12, Ink.Faint, Anchor.End));
        }

        foreach (var milliseconds in (int[])[1, 3, 10, 30, 100, 300, 1000])
        {
            canvas.Line(X(milliseconds), Plot.Top, X(milliseconds), Plot.Bottom, Ink.Offcut, 1);
            canvas.Text(
                $"{milliseconds}",
                X(milliseconds),
                Plot.Bottom + 14,
                new Lettering(12, Ink.Faint, Anchor.Middle)
            );
        }

        canvas.Text(
            "milliseconds of search, in a process that has already started",
            Plot.MiddleX,
            Plot.Bottom + 35,
            new Lettering(12, Ink.Faint, Anchor.Middle)
        );
        foreach (var line in lines)
        {
            foreach (var (from, to) in line.Zip(line.Skip(1)))
            {
                canvas.Line(from.X, from.Y, to.X, from.Y, "#1f6feb", 1.2);
                canvas.Line(to.X, from.Y, to.X, to.Y, "#1f6feb", 1.2);
            }

            canvas.Rectangle(new Box(line[^1].X - 3, line[^1].Y - 3, 6, 6), "#1f6feb");
        }

        canvas.Save(file, 800, 385, "Gap against time");
        return true;
    }

    private static List<(double X, double Y)> Trace(Instance instance)
    {
        var points = new List<(double X, double Y)>();
        var settings = new PeerSettings { ReportInterval = TimeSpan.FromMilliseconds(2) };
        LocalFleet.Run(
            Submission.Of(instance.Read(), new()),
            settings,
            ledger =>
                points.AddRange(
                    ledger.Best.Score > 0 ? [(X(ledger.Elapsed.TotalMilliseconds), Y(ledger.Progress.Gap))] : []
                ),
            default
        );
        return [.. points.Where((point, index) => index == 0 || point.Y != points[index - 1].Y)];
    }

    private static double X(double milliseconds) =>
        Plot.Left + (Plot.Width * Math.Log10(Math.Clamp(milliseconds, 1, 1000)) / 3);

    private static double Y(double gap) =>
        Plot.Top + (Plot.Height * -Math.Log10(Math.Clamp(gap, Proved, 0.1) / 0.1) / 5);
}
