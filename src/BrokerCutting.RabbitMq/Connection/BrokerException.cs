namespace BrokerCutting.RabbitMq;

/// <summary>The broker cannot be reached, or refuses. The message says why, and never holds a password.</summary>
public sealed class BrokerException : Exception
{
    internal BrokerException(string message, Exception? cause = null)
        : base(message, cause) { }
}
