namespace BrokerCutting.Peers;

internal static class Ids
{
    /// <summary>Twelve random hexadecimal digits.</summary>
    public static string New() => Random.Shared.NextInt64(1L << 48).ToString("x12");

    public static bool IsJob(string id) => id.Length == 12 && id.All(char.IsAsciiHexDigitLower);
}
