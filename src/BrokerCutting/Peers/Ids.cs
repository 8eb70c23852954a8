namespace BrokerCutting.Peers;

internal static class Ids
{
    /// <summary>Random hexadecimal digits.</summary>
    public static string New(int digits = 12) => Random.Shared.GetHexString(digits, lowercase: true);

    public static bool IsJob(string id) => id.Length == 12 && id.All(char.IsAsciiHexDigitLower);
}
