using System.Net.Security;
using RabbitMQ.Client;

namespace BrokerCutting.RabbitMq;

/// <summary>Where the broker is and who logs in. Its text never holds the password.</summary>
internal sealed class BrokerAddress
{
    /// <summary>The broker frees the unit of a frozen peer after two to three of these.</summary>
    public static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(4);

    public BrokerAddress(string url)
    {
        const string Form =
            "The broker's URL must be amqp://host:port/vhost or amqps://host:port/vhost, with any user and "
            + "password before the host and their special characters percent-encoded.";
        InvalidJobException.Require(
            Uri.TryCreate(url, UriKind.Absolute, out var uri)
                && uri.Scheme is "amqp" or "amqps"
                && uri.Host.Length > 0
                && uri.Query + uri.Fragment == ""
                && !uri.AbsolutePath.Contains('@'),
            Form
        );
        try
        {
            Factory = new ConnectionFactory
            {
                Uri = uri,
                RequestedHeartbeat = Heartbeat,
                RequestedConnectionTimeout = TimeSpan.FromSeconds(5),
                AutomaticRecoveryEnabled = false,
            };
        }
        catch (ArgumentException)
        {
            throw new InvalidJobException(Form);
        }

        // The client would otherwise accept a certificate made out to any name.
        Factory.Ssl.AcceptablePolicyErrors = SslPolicyErrors.None;
        Factory.Ssl.ServerName = Factory.HostName;
    }

    public ConnectionFactory Factory { get; }

    public override string ToString()
    {
        var scheme = Factory.Ssl.Enabled ? "amqps" : "amqp";
        return $"{scheme}://{Factory.HostName}:{Factory.Endpoint.Port}/{Factory.VirtualHost.TrimStart('/')}";
    }
}

/// <summary>The broker cannot be used, for a reason that the message gives.</summary>
internal sealed class BrokerException(string message) : Exception(message);
