using System.Text.Json;

namespace BrokerCutting.Tests.Support;

internal static class Http
{
    public static HttpClient Client { get; } = new();

    public static string Get(string url) => Client.GetStringAsync(url).Result;

    public static string Text(this JsonElement owner, string name) => owner.GetProperty(name).GetString();

    public static List<JsonElement> Items(this JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var list) ? [.. list.EnumerateArray()] : [];
}
