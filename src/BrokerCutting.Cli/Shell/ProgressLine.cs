using BrokerCutting.Formats;
using BrokerCutting.Peers;

namespace BrokerCutting.Cli;

/// <summary>Progress on standard error: one live line on a terminal, and otherwise a plain line a second.</summary>
internal sealed class ProgressLine : IDisposable
{
    private const string EraseLine = "\r\e[K";

    private readonly bool live = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
    private long shownAt = Environment.TickCount64;
    private string shown = "";

    /// <param name="current">Gives where the job stands. It is asked only when a line is due.</param>
    /// <param name="peers">The peers of a fleet, if that is known.</param>
    /// <param name="blocked">Why the broker takes no messages, if it does not.</param>
    public void Show(Func<JobState> current, int? peers = null, string? blocked = null)
    {
        if (Environment.TickCount64 - shownAt < (live ? 100 : 1000) || current() is not { End: null } state)
        {
            return;
        }

        var line = blocked ?? state.Obstacle?.Printable() ?? Describe(state, peers);
        if (line != shown)
        {
            Terminal.Err.Write(
                live
                    ? EraseLine + line[..Math.Min(line.Length, Math.Max(Console.WindowWidth, 40) - 1)]
                    : line + Environment.NewLine
            );
        }

        shown = line;
        shownAt = Environment.TickCount64;
    }

    public void Dispose()
    {
        if (live && shown.Length > 0)
        {
            Terminal.Err.Write(EraseLine);
        }
    }

    private static string Describe(JobState state, int? peers)
    {
        if (peers == 0)
        {
            return "waiting for a peer: start one with 'brokercut peer'";
        }

        var fleet = peers is { } count ? $"  {Words.Count(count, "peer")}" : "";
        var progress = state.Progress;
        var seconds = Math.Max(progress.Elapsed.TotalSeconds, 1e-3);
        return !state.IsStarted
            ? $"waiting for its turn{fleet}"
            : $"{seconds, 5:0.0} s  best {progress.Total.Text()}  bound {progress.Bound.Text()}  gap "
                + $"{Words.Percent(progress.Gap)}  {progress.Nodes / seconds:0} nodes/s{fleet}";
    }
}
