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

    public void Show(Ledger ledger) => Show(ledger, peers: null);

    public void Show(Ledger ledger, int? peers)
    {
        if (Environment.TickCount64 - shownAt < (live ? 100 : 1000) || ledger.End is not null)
        {
            return;
        }

        var line = Describe(ledger, peers);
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

    private static string Describe(Ledger ledger, int? peers)
    {
        if (peers == 0)
        {
            return "waiting for a peer: start one with 'brokercut peer'";
        }

        var fleet = peers is { } count ? $"  {Words.Count(count, "peer")}" : "";
        var progress = ledger.Progress;
        var seconds = Math.Max(progress.Elapsed.TotalSeconds, 1e-3);
        return !ledger.IsStarted
            ? $"waiting for its turn{fleet}"
            : $"{seconds, 5:0.0} s  best {progress.Total.Text()}  bound {progress.Bound.Text()}  gap "
                + $"{Words.Percent(progress.Gap)}  {progress.Nodes / seconds:0} nodes/s{fleet}";
    }
}
