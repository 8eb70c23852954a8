using System.Diagnostics;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;
using Prometheus;

namespace BrokerCutting.Cli.Telemetry;

/// <summary>
/// A process's peers as Prometheus metrics. A peer is labelled by its number in the process. Only the jobs
/// that its peers have lately worked on have series, so their number does not grow.
/// </summary>
internal sealed class PeerMetrics
{
    private static readonly string[] OfPeer = ["peer"];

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
    private readonly Counter jobBusy = Metrics.CreateCounter(
        "brokercut_job_busy_seconds_total",
        "Time that this process has spent on the job.",
        JobMetrics.OfJob
    );

    private readonly Gauge wanted = Metrics.CreateGauge(
        "brokercut_peers_wanted",
        "More peers that could be given nodes at once.",
        OfPeer
    );
    private readonly Counter replaced = Metrics.CreateCounter(
        "brokercut_replaced_units_total",
        "Units sent again as lost."
    );

    public PeerMetrics(PeerGroup group)
    {
        Probes.ShowAlarm(() => group.Blocked);
        foreach (var peer in group.PeerIds)
        {
            Show(workers[peer] = new Worker($"{workers.Count + 1}"), null);
        }

        Metrics.DefaultRegistry.AddBeforeCollectCallback(() =>
        {
            ready.Set(group.Consuming);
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
                Switch(worker, turn.Job.Submission);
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
            case UnitReplaced:
                replaced.Inc();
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
            jobBusy.RemoveLabelled(former);
        }
    }

    private void Show(Worker worker, Turn? turn)
    {
        lists.WithLabels(worker.Number, "primary").Set((turn?.Lists.Count - turn?.Lists.OverflowCount) ?? 0);
        lists.WithLabels(worker.Number, "overflow").Set(turn?.Lists.OverflowCount ?? 0);
        wanted.WithLabels(worker.Number).Set(turn?.SpareNodes ?? 0);
        var moreNodes = turn is null ? 0 : turn.Expanded - worker.Nodes;
        var moreBusy = turn is null ? 0 : turn.Busy.TotalSeconds - worker.Busy;
        worker.Nodes += moreNodes;
        worker.Busy += moreBusy;
        nodes.WithLabels(worker.Number).Inc(moreNodes);
        busy.WithLabels(worker.Number).Inc(moreBusy);
        if (turn is not null)
        {
            jobBusy.WithLabels(worker.Job).Inc(moreBusy);
        }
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
