using System.Text;
using System.Text.RegularExpressions;
using BrokerCutting.Formats;

namespace BrokerCutting.Cli;

/// <summary>The two output streams, always in UTF-8. Opening them directly also spares the console's slow set-up.</summary>
internal static partial class Terminal
{
    public static TextWriter Out => field ??= Open(Console.OpenStandardOutput());

    public static TextWriter Err => field ??= Open(Console.OpenStandardError());

    public static void Error(string message) => Err.WriteLine($"error: {message.Printable()}");

    public static void Warn(string message) => Err.WriteLine($"warning: {message.Printable()}");

    /// <summary>For messages that may repeat an argument, which may be a broker's URL.</summary>
    public static string WithoutPasswords(string message) => Credentials().Replace(message, "://***@");

    private static TextWriter Open(Stream stream)
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = new UTF8Encoding(false);
        }

        return TextWriter.Synchronized(new StreamWriter(stream, new UTF8Encoding(false)) { AutoFlush = true });
    }

    [GeneratedRegex(@"://\S*@")]
    private static partial Regex Credentials();
}
