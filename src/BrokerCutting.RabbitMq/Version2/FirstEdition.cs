using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq.Version2;

/// <summary>Brings a message without a minor version up to today's.</summary>
internal static class FirstEdition
{
    public static Message Complete(Message message) =>
        message switch
        {
            Submission submission => WithGrain(submission),
            JobState result => FirstPlacing.Restore(result) with { Submission = WithGrain(result.Submission) },
            _ => message,
        };

    /// <summary>It did not say why a part may not turn. Where others may, the reason is its grain.</summary>
    private static Submission WithGrain(Submission submission)
    {
        var parts = submission.Spec.Parts;
        return parts.Any(part => part.CanRotate)
            ? submission with
            {
                Spec = submission.Spec with
                {
                    Parts = [.. parts.Select(part => part with { HasGrain = !part.CanRotate })],
                },
            }
            : submission;
    }
}
