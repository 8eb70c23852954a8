using System.Net;
using System.Net.Sockets;

namespace BrokerCutting.Tests.Support;

internal static class Ports
{
    /// <summary>Below the range that the system hands out, and different for each test run.</summary>
    private static int next = Random.Shared.Next(12_000, 30_000);

    /// <summary>The first of so many loopback ports in a row that are free.</summary>
    public static int Free(int count = 1)
    {
        var first = Interlocked.Add(ref next, count) - count;
        return Enumerable.Range(first, count).All(IsFree) ? first : Free(count);
    }

    private static bool IsFree(int port)
    {
        try
        {
            using var listener = new TcpListener(IPAddress.Loopback, port);
            listener.Start();
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
