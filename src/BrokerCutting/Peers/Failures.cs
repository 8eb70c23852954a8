namespace BrokerCutting.Peers;

internal static class Failures
{
    /// <summary>
    /// The error's cause in a sentence. The runtime's own words for a lack of memory are only a type's name.
    /// </summary>
    public static string Describe(Exception error) =>
        error.GetBaseException() is OutOfMemoryException ? "A peer ran out of memory." : error.Message;
}
