using System.Text;
using BrokerCutting.Formats;

namespace BrokerCutting.Cli;

/// <summary>
/// The two output streams, always in UTF-8. Opening them directly also spares the console's slow set-up.
/// </summary>
internal static class Terminal
{
    public static TextWriter Out => field ??= Open(Console.OpenStandardOutput());

    public static TextWriter Err => field ??= Open(Console.OpenStandardError());

    public static void Error(string message) => Err.WriteLine($"error: {Words.WithoutPasswords(message).Printable()}");

    public static void Warn(string message) => Err.WriteLine($"warning: {message.Printable()}");

    private static TextWriter Open(Stream stream)
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = new UTF8Encoding(false);
        }

        return TextWriter.Synchronized(new StreamWriter(stream, new UTF8Encoding(false)) { AutoFlush = true });
    }
}
