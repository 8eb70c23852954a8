using Microsoft.Extensions.Logging;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// Passes MassTransit's logs on until its bus is told to stop. A message is only left unacknowledged by cancelling its
/// consumer, which MassTransit would log as a fault, with a stack trace.
/// </summary>
internal sealed class BusLogs(ILoggerFactory logs) : ILoggerFactory
{
    public bool IsMuted { get; set; }

    public ILogger CreateLogger(string categoryName) => new Logger(logs.CreateLogger(categoryName), this);

    public void AddProvider(ILoggerProvider provider) => logs.AddProvider(provider);

    public void Dispose() { }

    private sealed class Logger(ILogger log, BusLogs owner) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => log.BeginScope(state);

        public bool IsEnabled(LogLevel logLevel) => !owner.IsMuted && log.IsEnabled(logLevel);

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            if (!owner.IsMuted)
            {
                log.Log(logLevel, eventId, state, exception, formatter);
            }
        }
    }
}
