using System.Text.Encodings.Web;
using Microsoft.Extensions.Logging;

namespace BrokerCutting.Cli.Telemetry;

internal static class Logs
{
    /// <summary>Logs on standard error: a line of text each on a terminal, and otherwise a line of JSON.</summary>
    public static ILoggerFactory Create() =>
        LoggerFactory.Create(logging =>
        {
            logging
                .SetMinimumLevel(LogLevel.Warning)
                .AddFilter("brokercut", LogLevel.Information)
                // A host that fails to start throws, and the command reports that without a stack trace.
                .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
                .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
            if (Console.IsErrorRedirected)
            {
                logging.AddJsonConsole(json =>
                {
                    json.UseUtcTimestamp = true;
                    json.TimestampFormat = "O";
                    json.JsonWriterOptions = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
                });
            }
            else
            {
                logging.AddSimpleConsole(text =>
                {
                    text.SingleLine = true;
                    text.TimestampFormat = "HH:mm:ss ";
                });
            }
        });
}
