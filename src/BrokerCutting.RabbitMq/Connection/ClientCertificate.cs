using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Web;
using RabbitMQ.Client;

namespace BrokerCutting.RabbitMq;

/// <summary>
/// A certificate by which the broker knows this process, named in the URL as RabbitMQ's own clients take it.
/// </summary>
internal static class ClientCertificate
{
    private const string Form =
        "After the '?', the broker's URL takes certfile=FILE, and with that keyfile=FILE and auth_mechanism=external. "
        + "They need amqps://.";

    /// <summary>Sets a node up as its URL's query says.</summary>
    /// <exception cref="InvalidJobException">The query is wrong, or the files cannot be read.</exception>
    public static void Apply(string query, ConnectionFactory node)
    {
        var given = HttpUtility.ParseQueryString(query);
        var (certificate, key, mechanism) = (given["certfile"], given["keyfile"], given["auth_mechanism"]);
        InvalidJobException.Require(
            node.Ssl.Enabled
                && certificate is not null
                && given.AllKeys.All(name => name is "certfile" or "keyfile" or "auth_mechanism")
                && mechanism?.ToLowerInvariant() is null or "external",
            Form
        );
        Load(certificate!, key).Dispose();

        // The files are read for each connection, so a renewed certificate needs no restart.
        node.Ssl.CertificateSelectionCallback = (_, _, _, _, _) => Load(certificate!, key);
        if (mechanism is not null)
        {
            node.AuthMechanisms = [new ExternalMechanismFactory()];
        }
    }

    /// <summary>Whether the certificate stands in for the user name and password.</summary>
    public static bool IsLogin(ConnectionFactory node) => node.AuthMechanisms.First() is ExternalMechanismFactory;

    private static X509Certificate2 Load(string certificate, string? key)
    {
        try
        {
            // Windows cannot use a key that was read from PEM as it is.
            using var read = X509Certificate2.CreateFromPemFile(certificate, key);
            return X509CertificateLoader.LoadPkcs12(read.Export(X509ContentType.Pkcs12), password: null);
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException)
        {
            throw new InvalidJobException(
                $"The client certificate '{certificate}' and its key cannot be read as PEM files: {error.Message}"
            );
        }
    }
}
