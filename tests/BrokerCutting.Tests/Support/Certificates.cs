using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace BrokerCutting.Tests.Support;

/// <summary>Each certificate is written as NAME.pem, with its key as NAME.key.</summary>
internal static class Certificates
{
    private static readonly DateTimeOffset Now = DateTimeOffset.UtcNow;

    /// <summary>Writes a self-signed certificate for localhost.</summary>
    public static void WriteForLocalhost(Scratch scratch)
    {
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName("localhost");
        WriteSelfSigned(scratch, "localhost", names.Build()).Dispose();
    }

    /// <summary>Writes the certificate "authority", and one that it has signed for each user.</summary>
    public static void WriteForUsers(Scratch scratch, params string[] users)
    {
        using var authority = WriteSelfSigned(
            scratch,
            "authority",
            X509BasicConstraintsExtension.CreateForCertificateAuthority()
        );
        foreach (var user in users)
        {
            using var key = RSA.Create(2048);
            using var certificate = Request(user, key)
                .Create(authority, Now.AddDays(-1), Now.AddDays(1), [1, .. Guid.NewGuid().ToByteArray()]);
            Write(scratch, user, certificate, key);
        }
    }

    private static X509Certificate2 WriteSelfSigned(Scratch scratch, string name, X509Extension extension)
    {
        using var key = RSA.Create(2048);
        var request = Request(name, key);
        request.CertificateExtensions.Add(extension);
        var certificate = request.CreateSelfSigned(Now.AddDays(-2), Now.AddDays(2));
        Write(scratch, name, certificate, key);
        return certificate;
    }

    private static CertificateRequest Request(string name, RSA key) =>
        new($"CN={name}", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);

    private static void Write(Scratch scratch, string name, X509Certificate2 certificate, RSA key)
    {
        scratch.Write($"{name}.pem", certificate.ExportCertificatePem());
        scratch.Write($"{name}.key", key.ExportPkcs8PrivateKeyPem());
    }
}
