using System.Diagnostics;
using System.Text.Json;

namespace BrokerCutting.Cli.Speedup;

/// <summary>
/// A peer that <c>speedup</c> starts as a process. It prints its spans, and stops when its standard input closes, so it
/// cannot be orphaned.
/// </summary>
internal sealed class PeerProcess : IDisposable
{
    public const string Flag = "for-speedup";

    private readonly Process process;
    private readonly Task reading;

    public PeerProcess(string broker, Action<Span> hear)
    {
        var host = Environment.ProcessPath!;
        string[] program =
            Path.GetFileNameWithoutExtension(host) == "dotnet" ? [typeof(PeerProcess).Assembly.Location] : [];
        process = Process.Start(
            new ProcessStartInfo(host, [.. program, "peer", "--threads", "1", $"--{Flag}"])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["BROKERCUT_BROKER"] = broker },
            }
        )!;
        process.BeginErrorReadLine();
        _ = process.StandardOutput.ReadLine() ?? throw new InvalidOperationException("A peer process did not start.");
        reading = Task.Run(async () =>
        {
            while (await process.StandardOutput.ReadLineAsync() is { } line)
            {
                hear(JsonSerializer.Deserialize<Span>(line)!);
            }
        });
    }

    /// <summary>The peer's own side.</summary>
    public static IDisposable ServeParent(Interrupt interrupt)
    {
        _ = Console
            .OpenStandardInput()
            .CopyToAsync(Stream.Null)
            .ContinueWith(_ => interrupt.Raise(), TaskScheduler.Default);
        return Span.Listen(span => Terminal.Out.WriteLine(JsonSerializer.Serialize(span)));
    }

    /// <summary>Returns once the peer has stopped and all its spans are heard.</summary>
    public void Dispose()
    {
        process.StandardInput.Close();
        reading.Wait();
        process.Dispose();
    }
}
