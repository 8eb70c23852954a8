using BrokerCutting.Peers;
using Microsoft.AspNetCore.Builder;

namespace BrokerCutting.Web;

/// <summary>How the server listens, and what it caps.</summary>
internal sealed record WebSettings
{
    public const int MaxUploadBytes = 16 << 20;

    public required string[] Urls { get; init; }

    /// <summary>Every API request must bring it. Without one, the server stays on loopback.</summary>
    public string? Token { get; init; }

    /// <summary>The most local peers for one job.</summary>
    public required int Threads { get; init; }

    public required TimeSpan MaxTimeLimit { get; init; }

    public required int MaxRunning { get; init; }

    /// <summary>Beyond so many jobs, the oldest that has ended is forgotten.</summary>
    public required int MaxKept { get; init; }

    /// <summary>Hears what local peers do.</summary>
    public Action<PeerEvent>? Observe { get; init; }

    /// <summary>Adds the probes and the metrics to the server, ahead of all else.</summary>
    public required Action<WebApplication, ServerHealth> Monitor { get; init; }

    /// <summary>Starts a job's span: returns the submission that belongs to it, and what ends it.</summary>
    public required Func<Submission, (Submission Traced, Action<JobState?> End)> Trace { get; init; }
}

/// <summary>What a server tells those who monitor it.</summary>
/// <param name="WhyNotReady">Why it cannot take a job now, or null.</param>
/// <param name="OwnJobs">The state of each job that it has taken and that has not ended.</param>
internal sealed record ServerHealth(Func<string?> WhyNotReady, Func<List<string>> OwnJobs);
