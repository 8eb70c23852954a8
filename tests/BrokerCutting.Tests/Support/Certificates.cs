using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace BrokerCutting.Tests.Support;

internal static class Certificates
{
    /// <summary>
    /// Writes a self-signed certificate for localhost and its key, as localhost.pem and localhost.key.
    /// </summary>
    public static void WriteForLocalhost(Scratch scratch)
    {
        using var key = RSA.Create(2048);
        var request = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName("localhost");
        request.CertificateExtensions.Add(names.Build());
        using var certificate = request.CreateSelfSigned(
            DateTimeOffset.UtcNow.AddDays(-1),
            DateTimeOffset.UtcNow.AddDays(1)
        );
        scratch.Write("localhost.pem", certificate.ExportCertificatePem());
        scratch.Write("localhost.key", key.ExportPkcs8PrivateKeyPem());
    }
}
