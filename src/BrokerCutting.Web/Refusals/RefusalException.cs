namespace BrokerCutting.Web;

/// <summary>A request that cannot be served now or at all, for a reason that the message gives.</summary>
internal sealed class RefusalException(int status, string message) : Exception(message)
{
    public int Status => status;
}
