using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace BrokerCutting.Web.Api;

/// <summary>Keeps other machines and other sites' pages from using the server.</summary>
internal sealed class Guard(string? token)
{
    private const string Cookie = "brokercut-session";

    /// <summary>Makes it slow to guess a weak token from a cookie.</summary>
    private const int Iterations = 100_000;

    /// <summary>
    /// A browser sends a cookie to every port of a host, so it holds this and never the token. It is derived from the
    /// token alone, so a login holds on every server that has the same one, and until the token is changed.
    /// </summary>
    private readonly string session = token is null
        ? ""
        : Convert.ToHexString(
            Rfc2898DeriveBytes.Pbkdf2(token, Encoding.UTF8.GetBytes(Cookie), Iterations, HashAlgorithmName.SHA256, 32)
        );

    /// <exception cref="InvalidJobException">
    /// An address is wrong, or reaches beyond this machine with no token.
    /// </exception>
    public static void CheckAddresses(string[] urls, string? token)
    {
        InvalidJobException.Require(urls.Length > 0, "--urls: give an address.");
        foreach (var url in urls)
        {
            InvalidJobException.Require(
                Uri.TryCreate(
                    url.Replace("//*", "//0.0.0.0").Replace("//+", "//0.0.0.0"),
                    UriKind.Absolute,
                    out var address
                )
                    && address.Scheme == "http"
                    && address.PathAndQuery == "/"
                    && address.UserInfo == "",
                $"--urls: '{url}' is not an address such as http://127.0.0.1:8080."
            );
            InvalidJobException.Require(
                token is not null || IsLoopback(BindingAddress.Parse(url).Host),
                $"--urls: other machines could reach {url}, so it needs an access token: set BROKERCUT_TOKEN or "
                    + "give --token."
            );
        }
    }

    public Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy =
            "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'";
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";

        // Another site can point its own name at this machine, but its pages cannot bring the token.
        var refusal =
            token is null && !IsLoopback(request.Host.Host)
                ? Problems.Of(
                    StatusCodes.Status400BadRequest,
                    "Without a token, the Host must be localhost or a loopback address."
                )
            : request.Headers.Origin is { Count: > 0 } origin
            && origin != $"http://{request.Host}"
            && origin != $"https://{request.Host}"
                ? Problems.Of(StatusCodes.Status403Forbidden, "Requests from other sites' pages are refused.")
            : request.Path.StartsWithSegments("/api") && !IsAdmitted(request)
                ? Problems.Of(
                    StatusCodes.Status401Unauthorized,
                    "Send the access token as 'Authorization: Bearer TOKEN'."
                )
            : null;
        return refusal?.ExecuteAsync(context) ?? next(context);
    }

    /// <summary>
    /// Lets the page trade the token for a cookie, which pictures, downloads and event streams can carry.
    /// </summary>
    public void Map(IEndpointRouteBuilder routes) =>
        routes
            .MapPost("/api/session", (HttpResponse response) =>
            {
                response.Cookies.Append(
                    Cookie,
                    session,
                    new CookieOptions { HttpOnly = true, SameSite = SameSiteMode.Strict }
                );
                return TypedResults.NoContent();
            })
            .WithSummary("Trades the bearer token for a cookie.");

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static bool Matches(string secret, string given) =>
        CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(secret)),
            SHA256.HashData(Encoding.UTF8.GetBytes(given))
        );

    private bool IsAdmitted(HttpRequest request) =>
        token is null
        || (
            request.Headers.Authorization.ToString().Split(' ', 2) is ["Bearer" or "bearer", var given]
                ? Matches(token, given)
                : Matches(session, request.Cookies[Cookie] ?? "")
        );
}
