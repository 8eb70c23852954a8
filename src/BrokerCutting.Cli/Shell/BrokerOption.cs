using System.CommandLine;
using BrokerCutting.Formats;
using BrokerCutting.RabbitMq;
using Microsoft.Extensions.Logging;

namespace BrokerCutting.Cli;

/// <summary>The option that names a broker. A local run never loads the assemblies behind it.</summary>
internal static class BrokerOption
{
    public static readonly Setting Setting = new(
        "broker",
        "url",
        "The fleet's AMQP URL, or a cluster's with commas between them; also BROKERCUT_BROKER."
    )
    {
        Group = SettingGroups.Fleet,
    };

    public static string? BrokerUrl(this ParseResult parsed) =>
        (parsed.Given("broker") ?? Environment.GetEnvironmentVariable("BROKERCUT_BROKER")) is { Length: > 0 } url
            ? url
            : null;

    public static string RequireBroker(this ParseResult parsed) =>
        parsed.BrokerUrl() ?? throw new InvalidJobException("Give --broker URL, or set BROKERCUT_BROKER.");

    /// <summary>Connects as a client, which does not wait for a broker that is absent at the start.</summary>
    public static T OnFleet<T>(this ParseResult parsed, Func<FleetClient, Task<T>> work)
    {
        return RunAsync(parsed.RequireBroker()).GetAwaiter().GetResult();

        async Task<T> RunAsync(string url)
        {
            await using var fleet = await FleetClient.ConnectAsync(url, new Warnings());
            return await work(fleet);
        }
    }

    private sealed class Warnings : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        ) => Terminal.Warn(formatter(state, exception));
    }
}
