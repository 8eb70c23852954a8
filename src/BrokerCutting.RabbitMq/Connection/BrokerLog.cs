using Microsoft.Extensions.Logging;

namespace BrokerCutting.RabbitMq;

internal static partial class BrokerLog
{
    [LoggerMessage(LogLevel.Warning, "Waiting for the broker at {Address}: {Cause}")]
    public static partial void Waiting(this ILogger log, BrokerAddress address, string cause);

    [LoggerMessage(
        LogLevel.Warning,
        "The broker is blocked: it is {Reason}. It takes no messages until that alarm clears"
    )]
    public static partial void Blocked(this ILogger log, string reason);

    [LoggerMessage(LogLevel.Warning, "The broker is no longer blocked")]
    public static partial void Unblocked(this ILogger log);

    [LoggerMessage(LogLevel.Warning, "{Peer} does not consume, and starts its consumers anew: {Cause}")]
    public static partial void Restarting(this ILogger log, string peer, string cause);

    [LoggerMessage(LogLevel.Warning, "A message from {Source} was set aside: {Cause}")]
    public static partial void SetAside(this ILogger log, string source, string cause);

    [LoggerMessage(LogLevel.Warning, "Peers of the first release still run. Their jobs are taken over once they stop")]
    public static partial void OldPeersRun(this ILogger log);

    [LoggerMessage(LogLevel.Information, "Took over {Jobs} jobs and {Units} units from the first release")]
    public static partial void TookOver(this ILogger log, int jobs, int units);
}
