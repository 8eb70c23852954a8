using System.Net.Security;
using System.Text.RegularExpressions;
using RabbitMQ.Client;

namespace BrokerCutting.RabbitMq;

/// <summary>Where the broker's nodes are and who logs in. Its text never holds the password.</summary>
internal sealed partial class BrokerAddress
{
    /// <summary>The broker frees the unit of a frozen peer after two to three of these.</summary>
    public static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(4);

    private const string Form =
        "The broker's URL must be amqp://host:port/vhost or amqps://host:port/vhost, with any user and password before "
        + "the host and their special characters percent-encoded. A cluster's URLs have commas between them.";

    /// <param name="urls">A URL for each node, with commas between them.</param>
    public BrokerAddress(string urls) => Nodes = Array.ConvertAll(BetweenUrls().Split(urls.Trim()), Parse);

    public ConnectionFactory[] Nodes { get; }

    public static string Describe(ConnectionFactory node)
    {
        var scheme = node.Ssl.Enabled ? "amqps" : "amqp";
        return $"{scheme}://{node.HostName}:{node.Endpoint.Port}/{node.VirtualHost.TrimStart('/')}";
    }

    public override string ToString() => string.Join(", ", Nodes.Select(Describe));

    /// <summary>A password may hold a comma too.</summary>
    [GeneratedRegex(@"\s*,\s*(?=\w+://)")]
    private static partial Regex BetweenUrls();

    private static ConnectionFactory Parse(string url)
    {
        var isUrl = Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri.Scheme is "amqp" or "amqps";
        InvalidJobException.Require(
            isUrl && uri!.Host.Length > 0 && uri.Fragment == "" && !uri.PathAndQuery.Contains('@'),
            Form
        );
        try
        {
            var node = new ConnectionFactory
            {
                Uri = new Uri(url.Split('?')[0]),
                RequestedHeartbeat = Heartbeat,
                RequestedConnectionTimeout = TimeSpan.FromSeconds(5),
                AutomaticRecoveryEnabled = false,
            };

            // The client would otherwise accept a certificate made out to any name.
            node.Ssl.AcceptablePolicyErrors = SslPolicyErrors.None;
            node.Ssl.ServerName = node.HostName;
            if (uri!.Query != "")
            {
                ClientCertificate.Apply(uri.Query, node);
            }

            return node;
        }
        catch (ArgumentException)
        {
            throw new InvalidJobException(Form);
        }
    }
}
