using Microsoft.Extensions.Logging;

namespace BrokerCutting.RabbitMq;

internal static partial class BrokerLog
{
    [LoggerMessage(LogLevel.Warning, "Waiting for the broker at {Address}: {Cause}")]
    public static partial void Waiting(this ILogger log, BrokerAddress address, string cause);

    [LoggerMessage(LogLevel.Warning, "A message from {Source} was set aside: {Cause}")]
    public static partial void SetAside(this ILogger log, string source, string cause);

    [LoggerMessage(LogLevel.Information, "The result of job {Job} has expired, and its log is deleted")]
    public static partial void Deleted(this ILogger log, string job);
}
