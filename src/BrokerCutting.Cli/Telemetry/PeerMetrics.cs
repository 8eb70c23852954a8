using System.Diagnostics;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;
using Prometheus;

namespace BrokerCutting.Cli.Telemetry;

/// <summary>
/// A process's peers as Prometheus metrics. A peer is labelled by its number in the process, and a job has series
/// only while it is some peer's latest, so there are never more of either than there are peers.
/// </summary>
internal sealed class PeerMetrics
{
    private static readonly string[] OfPeer = ["peer"],
        OfJob = ["job_id", "trace_id"];

    private readonly Dictionary<string, Worker> workers = [];
    private readonly Counter nodes = Metrics.CreateCounter("brokercut_nodes_total", "Nodes expanded.", OfPeer);
    private readonly Counter busy = Metrics.CreateCounter(
        "brokercut_busy_seconds_total",
        "Time spent searching.",
        OfPeer
    );
    private readonly Counter transfers = Metrics.CreateCounter(
        "brokercut_transfers_total",
        "Transfers to other peers over Q2."
    );
    private readonly Counter recoveries = Metrics.CreateCounter(
        "brokercut_recoveries_total",
        "Units resumed from a backup."
    );
    private readonly Counter rejected = Metrics.CreateCounter(
        "brokercut_rejected_messages_total",
        "Messages set aside."
    );
    private readonly Counter sent = Metrics.CreateCounter(
        "brokercut_sent_messages_total",
        "Messages that the broker has confirmed.",
        "exchange"
    );
    private readonly Gauge ready = Metrics.CreateGauge("brokercut_peers_ready", "Peers of this process that consume.");
    private readonly Gauge lists = Metrics.CreateGauge("brokercut_list_nodes", "Nodes in a list.", "peer", "list");
    private readonly Gauge backupAge = Metrics.CreateGauge(
        "brokercut_backup_age_seconds",
        "Time since the work was last made safe; 0 when idle.",
        OfPeer
    );
    private readonly Gauge backupPeriod = Metrics.CreateGauge(
        "brokercut_backup_period_seconds",
        "The backup period of the latest job.",
        OfPeer
    );
    private readonly Gauge best = Metrics.CreateGauge(
        "brokercut_job_best",
        "The value or cost of the best plan.",
        OfJob
    );
    private readonly Gauge bound = Metrics.CreateGauge("brokercut_job_bound", "The bound on it.", OfJob);
    private readonly Gauge gap = Metrics.CreateGauge("brokercut_job_gap_ratio", "The gap between the two.", OfJob);
    private readonly Counter jobBusy = Metrics.CreateCounter(
        "brokercut_job_busy_seconds_total",
        "Time that this process has spent on the job.",
        OfJob
    );

    public PeerMetrics(List<string> peers, Func<int> countReady)
    {
        Metrics.SuppressDefaultMetrics(
            new SuppressDefaultMetricOptions
            {
                SuppressDebugMetrics = true,
                SuppressEventCounters = true,
                SuppressMeters = true,
            }
        );
        foreach (var peer in peers)
        {
            Show(workers[peer] = new Worker($"{workers.Count + 1}"), null);
        }

        Metrics.DefaultRegistry.AddBeforeCollectCallback(() =>
        {
            ready.Set(countReady());
            foreach (var worker in workers.Values)
            {
                backupAge
                    .WithLabels(worker.Number)
                    .Set(worker.SafeAt is var at and not 0 ? Stopwatch.GetElapsedTime(at).TotalSeconds : 0);
            }
        });
    }

    public void Observe(PeerEvent happening)
    {
        lock (workers)
        {
            Apply(workers[happening.Peer], happening);
        }
    }

    private void Apply(Worker worker, PeerEvent happening)
    {
        switch (happening)
        {
            case TurnStarted { Turn: var turn }:
                Switch(worker, turn.Job.Ledger.Submission);
                worker.Nodes = 0;
                worker.Busy = 0;
                worker.SafeAt = Stopwatch.GetTimestamp();
                recoveries.Inc(turn.IsResumed ? 1 : 0);
                Show(worker, turn);
                break;
            case TurnReported { Turn: var turn }:
                Show(worker, turn);
                break;
            case TurnStopped { Turn: var turn }:
                Show(worker, turn);
                Show(worker, null);
                worker.SafeAt = 0;
                break;
            case JobEnded { Ledger: var ledger } when worker.Job is [var job, _] && job == ledger.Submission.Job:
                Show(worker.Job, ledger.Progress);
                break;
            case MessageSent { Exchange: var exchange }:
                sent.WithLabels(exchange).Inc();
                worker.SafeAt =
                    exchange == Topology.Backups && worker.SafeAt != 0 ? Stopwatch.GetTimestamp() : worker.SafeAt;
                break;
            case NodesTransferred:
                transfers.Inc();
                break;
            case MessageRejected:
                rejected.Inc();
                break;
        }
    }

    private void Switch(Worker worker, Submission submission)
    {
        var former = worker.Job;
        worker.Job = [submission.Job, submission.TraceId];
        backupPeriod.WithLabels(worker.Number).Set(submission.Options.BackupPeriod.TotalSeconds);
        if (former.Length > 0 && !workers.Values.Any(other => other.Job.SequenceEqual(former)))
        {
            Array.ForEach([best, bound, gap], gauge => gauge.RemoveLabelled(former));
            jobBusy.RemoveLabelled(former);
        }
    }

    private void Show(Worker worker, Turn? turn)
    {
        lists.WithLabels(worker.Number, "primary").Set((turn?.Lists.Count - turn?.Lists.OverflowCount) ?? 0);
        lists.WithLabels(worker.Number, "overflow").Set(turn?.Lists.OverflowCount ?? 0);
        var moreNodes = turn is null ? 0 : turn.Expanded - worker.Nodes;
        var moreBusy = turn is null ? 0 : turn.Busy.TotalSeconds - worker.Busy;
        worker.Nodes += moreNodes;
        worker.Busy += moreBusy;
        nodes.WithLabels(worker.Number).Inc(moreNodes);
        busy.WithLabels(worker.Number).Inc(moreBusy);
        if (turn is not null)
        {
            jobBusy.WithLabels(worker.Job).Inc(moreBusy);
            Show(worker.Job, turn.Job.Ledger.Progress);
        }
    }

    private void Show(string[] job, SolveProgress progress)
    {
        best.WithLabels(job).Set((double)progress.Total);
        bound.WithLabels(job).Set((double)progress.Bound);
        gap.WithLabels(job).Set(progress.Gap);
    }

    /// <summary>A peer's latest job, and how much of its current turn is already counted.</summary>
    private sealed class Worker(string number)
    {
        public string Number => number;

        public string[] Job { get; set; } = [];

        public long Nodes { get; set; }

        public double Busy { get; set; }

        public long SafeAt { get; set; }
    }
}
