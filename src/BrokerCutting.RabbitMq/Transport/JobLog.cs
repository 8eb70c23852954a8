using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq;

internal static class JobLog
{
    /// <summary>
    /// The entries in a job's log. The first is a <see cref="Submission"/> that this release can search, or else
    /// <see cref="Unreadable"/>.
    /// </summary>
    public static IAsyncEnumerable<Entry> EntriesOf(this IAsyncEnumerable<Message> log, string job) =>
        log.OfType<Entry>()
            .Select(entry => entry is Unreadable ? entry with { Job = job } : entry)
            .Where(entry => entry.Job == job)
            .Select((entry, index) => index == 0 ? Vet(entry) : entry);

    /// <summary>
    /// Without the job that it brings, unless that can be searched here. The log then says what is wrong.
    /// </summary>
    public static Unit Vetted(this Unit unit) =>
        unit.Submission is { } job && (job.Job != unit.Job || Vet(job) is Unreadable)
            ? unit with
            {
                Submission = null,
            }
            : unit;

    /// <summary>A job that is beyond this release's limits was within those of the one that submitted it.</summary>
    private static Entry Vet(Entry first)
    {
        if (first is not Submission submission)
        {
            return first as Unreadable ?? new Unreadable(first.Job, "", "finds no job at the start of its log");
        }

        try
        {
            submission.Options.Check();
            _ = submission.Problem;
            return submission;
        }
        catch (InvalidJobException error)
        {
            return new Unreadable(first.Job, submission.Name, $"would refuse it: {error.Message.TrimEnd('.')}");
        }
    }
}
