using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace BrokerCutting.Tests.Support;

/// <summary>
/// A process that a test has started, with all that it has printed. Disposing of it ends it, and leaves its output
/// readable.
/// </summary>
internal sealed class Child : IDisposable
{
    /// <summary>The tool as built beside the tests, unless a published one is named.</summary>
    public static readonly string ToolPath = Environment.GetEnvironmentVariable("BROKERCUT_TOOL")
        ?? Path.Join(AppContext.BaseDirectory, "brokercut.dll");

    private readonly Process process;
    private readonly Scratch data;
    private readonly StringBuilder output = new();
    private readonly StringBuilder errors = new();
    private readonly ConcurrentDictionary<string, long> arrivals = [];

    public Child(string program, IEnumerable<string> arguments, Dictionary<string, string> environment = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            RedirectStandardInput = true,
        };
        foreach (
            var name in start
                .Environment.Keys.Where(name =>
                    name.StartsWith("OTEL_", StringComparison.Ordinal)
                    || name.StartsWith("BROKERCUT_", StringComparison.Ordinal)
                )
                .ToList()
        )
        {
            start.Environment.Remove(name);
        }

        // No test may touch the data of whoever runs it.
        if (arguments.Contains("serve"))
        {
            data = new Scratch();
            start.Environment["BROKERCUT_DATA"] = data.Folder;
        }

        foreach (var (name, value) in environment ?? [])
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start);
        process.OutputDataReceived += (_, line) => Append(output, line.Data);
        process.ErrorDataReceived += (_, line) => Append(errors, line.Data);
        process.ErrorDataReceived += (_, line) => arrivals.TryAdd(line.Data ?? "", Stopwatch.GetTimestamp());
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public string Output => Read(output);

    public string Errors => Read(errors);

    public string Printed => Output + Errors;

    public int Id => process.Id;

    public bool HasExited => process.HasExited;

    public int ExitCode => process.ExitCode;

    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    public static Child Tool(params string[] arguments) => Tool(null, arguments);

    public static Child Tool(Dictionary<string, string> environment, params string[] arguments) =>
        new("dotnet", [ToolPath, .. arguments], environment);

    /// <summary>Where a program is installed, or null.</summary>
    public static string Find(string program) =>
        $"{Environment.GetEnvironmentVariable("PATH")}{Path.PathSeparator}/usr/sbin"
            .Split(Path.PathSeparator)
            .Select(folder => Path.Join(folder, program))
            .FirstOrDefault(File.Exists);

    /// <summary>Runs the tool to its end.</summary>
    public static Child Run(params string[] arguments) => Tool(arguments).Finish();

    /// <summary>Gives it all of its standard input.</summary>
    public Child Type(string text)
    {
        process.StandardInput.Write(text);
        process.StandardInput.Close();
        return this;
    }

    public Child Finish()
    {
        Wait.Until(() => process.WaitForExit(100), () => $"the process to end:\n{Printed}");
        process.WaitForExit();
        return this;
    }

    /// <summary>Waits for the end, and requires exit code 0.</summary>
    public Child Succeed() =>
        Finish().ExitCode == 0 ? this : throw new InvalidOperationException($"Exit code {ExitCode}:\n{Printed}");

    public Child Await(string text)
    {
        Wait.Until(() => Printed.Contains(text) || HasExited, () => $"'{text}' in:\n{Printed}");
        return Printed.Contains(text) || Finish().Printed.Contains(text)
            ? this
            : throw new InvalidOperationException($"The process ended without '{text}':\n{Printed}");
    }

    /// <summary>The time between two lines of standard error, taken as they arrived.</summary>
    public TimeSpan Between(string first, string second) => Stopwatch.GetElapsedTime(arrivals[first], arrivals[second]);

    public void Signal(string name) => Process.Start("sh", ["-c", $"kill -{name} {Id}"]).WaitForExit();

    public void Dispose()
    {
        if (!process.HasExited)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }

        if (Directory.Exists(data?.Folder))
        {
            data.Dispose();
        }
    }

    private static void Append(StringBuilder text, string line)
    {
        lock (text)
        {
            text.Append(line is null ? "" : line + "\n");
        }
    }

    private static string Read(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString();
        }
    }
}
