using System.Text;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Tests.Support;

internal static class Outputs
{
    public static byte[] Bytes(PlanFormat format, Report report)
    {
        using var stream = new MemoryStream();
        format.Write(report, stream);
        return stream.ToArray();
    }

    public static string Text(PlanFormat format, Report report) => Encoding.UTF8.GetString(Bytes(format, report));
}
