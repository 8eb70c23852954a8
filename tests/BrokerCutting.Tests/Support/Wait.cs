using System.Diagnostics;

namespace BrokerCutting.Tests.Support;

internal static class Wait
{
    /// <summary>Only guards against a hang; no test measures speed.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    public static void Until(Func<bool> holds, Func<string> what)
    {
        for (var clock = Stopwatch.StartNew(); !holds(); Thread.Sleep(20))
        {
            if (clock.Elapsed > Patience)
            {
                throw new TimeoutException($"Gave up waiting for {what()}");
            }
        }
    }
}
