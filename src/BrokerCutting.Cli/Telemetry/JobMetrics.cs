using System.Diagnostics;
using BrokerCutting.Peers;
using Prometheus;

namespace BrokerCutting.Cli.Telemetry;

/// <summary>
/// The jobs that a process's peers keep, as Prometheus metrics. Each job has one keeper, so a sum over the fleet counts
/// it once. Only the jobs that were lately kept have series of their own, so their number does not grow.
/// </summary>
internal sealed class JobMetrics
{
    public static readonly string[] OfJob = ["job_id", "trace_id"];

    /// <summary>A job that has gone silent for this long has another keeper now.</summary>
    private static readonly TimeSpan Silence = 10 * Keeper.Interval;

    private static readonly HistogramConfiguration Seconds = new()
    {
        Buckets = [0.1, 0.25, 0.5, 1, 2.5, 5, 10, 15, 30, 60, 120, 300, 900, 3600],
    };

    private readonly Gauge best = Metrics.CreateGauge(
        "brokercut_job_best",
        "The value or cost of the best plan.",
        OfJob
    );
    private readonly Gauge bound = Metrics.CreateGauge("brokercut_job_bound", "The bound on it.", OfJob);
    private readonly Gauge gap = Metrics.CreateGauge("brokercut_job_gap_ratio", "The gap between the two.", OfJob);
    private readonly Counter ended = Metrics.CreateCounter(
        "brokercut_jobs_ended_total",
        "Jobs that have ended.",
        "state"
    );
    private readonly Histogram waits = Metrics.CreateHistogram(
        "brokercut_job_wait_seconds",
        "The time from a job's submission to its end in which no peer worked on it.",
        Seconds
    );
    private readonly Histogram results = Metrics.CreateHistogram(
        "brokercut_job_result_seconds",
        "The time from a job's submission to its end.",
        Seconds
    );
    private readonly Gauge longestWait = Metrics.CreateGauge(
        "brokercut_longest_wait_seconds",
        "The longest that a job which has not ended has waited so far."
    );

    /// <summary>The jobs that have series. One that has ended has them until the next ends.</summary>
    private readonly Dictionary<string, Kept> kept = [];

    public JobMetrics()
    {
        // A series that first appears at 1 has no increase.
        Array.ForEach(Enum.GetValues<EndReason>(), reason => ended.WithLabels(reason.Name()));
        Metrics.DefaultRegistry.AddBeforeCollectCallback(() =>
        {
            lock (kept)
            {
                Forget(job => !job.HasEnded && Stopwatch.GetElapsedTime(job.At) > Silence);
                longestWait.Set(kept.Values.Where(job => !job.HasEnded).Max(job => job.Wait) ?? 0);
            }
        });
    }

    public void Observe(PeerEvent happening)
    {
        if (happening is JobKept job)
        {
            lock (kept)
            {
                Show(job.State, (DateTimeOffset.UtcNow - job.SubmittedAt)?.TotalSeconds);
            }
        }
    }

    private void Show(JobState state, double? age)
    {
        string[] labels = [state.Submission.Job, state.Submission.TraceId];
        var progress = state.Progress;

        // The submitter's clock may be ahead of this one.
        var spent = progress.Elapsed.TotalSeconds;
        double? wait = age is null ? null : Math.Max(0, age.Value - spent);
        if (state.End is not null && kept.GetValueOrDefault(state.Submission.Job) is not { HasEnded: true })
        {
            Forget(job => job.HasEnded);
            ended.WithLabels(state.State).Inc();
            if (wait is not null)
            {
                waits.Observe(wait.Value);
                results.Observe(wait.Value + spent);
            }
        }

        kept[state.Submission.Job] = new Kept(labels, state.End is not null, wait, Stopwatch.GetTimestamp());
        best.WithLabels(labels).Set((double)progress.Total);
        bound.WithLabels(labels).Set((double)progress.Bound);
        gap.WithLabels(labels).Set(progress.Gap);
    }

    private void Forget(Predicate<Kept> isStale)
    {
        foreach (var (id, job) in kept.Where(job => isStale(job.Value)))
        {
            Array.ForEach([best, bound, gap], gauge => gauge.RemoveLabelled(job.Labels));
            kept.Remove(id);
        }
    }

    private sealed record Kept(string[] Labels, bool HasEnded, double? Wait, long At);
}
