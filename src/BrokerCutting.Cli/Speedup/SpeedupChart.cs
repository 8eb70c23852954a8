using BrokerCutting.Formats;
using BrokerCutting.Formats.Drawing;

namespace BrokerCutting.Cli.Speedup;

/// <summary>The speed-up curve and, below it on one time axis, when each peer of each trial was busy.</summary>
internal static class SpeedupChart
{
    private const string Blue = "#1f6feb";
    private const double Lane = 16;
    private const double Heading = 34;

    private static readonly Box Curve = new(70, 50, 700, 240);
    private static readonly Lettering Small = new(12, Ink.Faint, Anchor.Middle);

    public static void Write(List<Trial> trials, Stream stream)
    {
        var top = Curve.Bottom + 60;
        var canvas = new SvgCanvas();
        DrawCurve(canvas, trials);
        var scale = Curve.Width / trials.Max(trial => trial.Job.Seconds);
        foreach (var trial in trials)
        {
            canvas.Text(
                $"{Words.Count(trial.Peers, "peer")}: {trial.Job.Seconds:0.00} s, busy {trial.BusyShare:0%} of the "
                    + "time (blue)",
                Curve.Left,
                top + (0.6 * Heading),
                new Lettering(13)
            );
            top += Heading;
            var peers = trial.Units.Select(unit => unit.Peer).Distinct().ToList();
            for (var lane = 0; lane < trial.Peers; lane++, top += Lane)
            {
                canvas.Text(
                    $"peer {lane + 1}",
                    Curve.Left - 8,
                    top + (Lane / 2) - 1,
                    Small with
                    {
                        Anchor = Anchor.End,
                    }
                );
                canvas.Rectangle(new Box(Curve.Left, top, trial.Job.Seconds * scale, Lane - 3), Ink.Offcut);
                foreach (var unit in trial.Units.Where(unit => peers.IndexOf(unit.Peer) == lane))
                {
                    var start = (unit.Start - trial.Job.Start).TotalSeconds + unit.Seconds - unit.Busy;
                    canvas.Rectangle(
                        new Box(Curve.Left + (start * scale), top, unit.Busy * scale, Lane - 3),
                        Blue,
                        Ink.Paper,
                        $"{unit.Nodes} nodes in {unit.Busy:0.000} s"
                    );
                }
            }
        }

        canvas.Save(stream, 800, top + 30, "Speed-up");
    }

    private static void DrawCurve(SvgCanvas canvas, List<Trial> trials)
    {
        var most = Math.Ceiling(Math.Max(trials[^1].Peers, trials.Max(trial => trial.SpeedUp(trials[0]))));
        double X(double peers) => Curve.Left + (Curve.Width * peers / trials[^1].Peers);
        double Y(double speedUp) => Curve.Bottom - (Curve.Height * speedUp / most);
        canvas.Text("Speed-up against peers; the dashed line is the ideal", Curve.Left, 22, new Lettering(15));
        for (var level = 0.0; level <= most; level += Math.Ceiling(most / 8))
        {
            canvas.Line(Curve.Left, Y(level), Curve.Right, Y(level), Ink.Offcut, 1);
            canvas.Text($"{level}", Curve.Left - 14, Y(level), Small);
        }

        canvas.Line(X(0), Y(0), X(trials[^1].Peers), Y(trials[^1].Peers), Ink.Faint, 1, dashed: true);
        canvas.Text("peers", Curve.MiddleX, Curve.Bottom + 34, Small);
        foreach (var (before, trial) in trials.Prepend(trials[0]).Zip(trials))
        {
            var x = X(trial.Peers);
            var y = Y(trial.SpeedUp(trials[0]));
            canvas.Line(X(before.Peers), Y(before.SpeedUp(trials[0])), x, y, Blue, 2);
            canvas.Rectangle(new Box(x - 4, y - 4, 8, 8), Blue);
            canvas.Text($"{trial.SpeedUp(trials[0]):0.00}", x, y + 16, Small with { Colour = Blue });
            canvas.Text($"{trial.Peers}", x, Curve.Bottom + 14, Small);
        }
    }
}
