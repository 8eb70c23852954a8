using System.Text.Json.Serialization;
using BrokerCutting.Peers;

namespace BrokerCutting.RabbitMq;

/// <summary>Makes the peer that takes it the job's keeper. It stays unacknowledged until the result is filed.</summary>
/// <param name="Job">The job.</param>
/// <param name="Keep">How long the result is kept.</param>
internal sealed record Watch(string Job, TimeSpan Keep) : Message
{
    public static readonly TimeSpan UsualKeep = TimeSpan.FromDays(1);
    public static readonly TimeSpan LongestKeep = TimeSpan.FromDays(30);

    /// <summary>Only peers of this edition or a later one may get it.</summary>
    public int Edition { get; init; }

    /// <summary>By the submitter's clock, and so only good for metrics. Older releases do not say.</summary>
    public DateTimeOffset? SubmittedAt { get; init; }
}

/// <summary>In the index: a job was submitted, and has a log until its result is filed.</summary>
internal sealed record Submitted(string Job) : Message;

/// <summary>In the index: a job has ended. This is enough to list it, and says where its whole record is.</summary>
/// <param name="Job">The job.</param>
/// <param name="Summary">What a list shows of it.</param>
/// <param name="Shelf">The stream that holds the record.</param>
/// <param name="Offset">The record's place in that stream.</param>
/// <param name="KeptUntil">After this the job counts as gone, though the broker drops its bytes only later.</param>
internal sealed record Filed(string Job, JobSummary Summary, string Shelf, long Offset, DateTimeOffset KeptUntil)
    : Message
{
    [JsonIgnore]
    public bool IsKept => KeptUntil > DateTimeOffset.UtcNow;
}

/// <summary>A line in the list of jobs.</summary>
internal sealed record JobSummary(string Job, string Name, string State, SolveProgress Progress)
{
    [JsonIgnore]
    public string? Obstacle { get; private init; }

    public static JobSummary Of(JobState job) =>
        new(job.Submission.Job, job.Submission.Name, job.State, job.Progress) { Obstacle = job.Obstacle };
}

/// <summary>Put at the end of a stream by a reader, to know when it has read all that came before.</summary>
internal sealed record Marker(string Id) : Message;
