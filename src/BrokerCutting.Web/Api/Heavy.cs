using Microsoft.AspNetCore.Http;

namespace BrokerCutting.Web.Api;

/// <summary>Reading a list or drawing a plan can take much memory, so few are done at once.</summary>
internal static class Heavy
{
    private static readonly SemaphoreSlim Turns = new(2);

    public static async Task<T> InTurnAsync<T>(HttpRequest request, Func<T> work)
    {
        await Turns.WaitAsync(request.HttpContext.RequestAborted);
        try
        {
            return work();
        }
        finally
        {
            Turns.Release();
        }
    }
}
