using System.Text;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;

namespace BrokerCutting.Tests.RabbitMq;

internal static class LaterJobs
{
    /// <summary>
    /// Submits a job as a later release might, on the queues of today's peers: with one text in its messages replaced.
    /// </summary>
    public static string SubmitAltered(this Fleet fleet, string today, string later, bool isInRoot = false)
    {
        var submission = Submission.Of(Jobs.Weighted(1, 5) with { Name = "later.csv" }, new());
        fleet.OnChannel(channel => Topology.DeclareLogAsync(channel, submission.Job, default));
        var root = submission.Root with { Submission = isInRoot ? submission : null };
        foreach (var message in (Message[])[submission, new Watch(submission.Job, Watch.UsualKeep), root])
        {
            var text = Encoding.UTF8.GetString(Wire.Encode(message)).Replace(today, later);
            fleet.Publish(Encoding.UTF8.GetBytes(text), Topology.RouteOf(message));
        }

        fleet.Publish(new Submitted(submission.Job));
        return submission.Job;
    }
}
