using BrokerCutting.Formats;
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

    /// <exception cref="InvalidJobException">An option is wrong, or asks for more time than the cap.</exception>
    public SolveOptions WithinCaps(ListOptions given)
    {
        var options = given.ForSearch();
        InvalidJobException.Require(
            !given.Has(Settings.TimeLimit) || options.TimeLimit <= MaxTimeLimit,
            $"The time limit is over this server's cap of {MaxTimeLimit.TotalSeconds} seconds."
        );
        return options with
        {
            TimeLimit = options.TimeLimit < MaxTimeLimit ? options.TimeLimit : MaxTimeLimit,
            Threads = Math.Min(given.Has(Settings.Threads) ? options.Threads : int.MaxValue, Threads),
        };
    }
}

/// <summary>What a server tells those who monitor it.</summary>
/// <param name="WhyNotReady">Why it cannot take a job now, or null.</param>
/// <param name="OwnJobs">The state of each job that it has taken and that has not ended.</param>
internal sealed record ServerHealth(Func<string?> WhyNotReady, Func<List<string>> OwnJobs);
