using System.Collections.Concurrent;

namespace BrokerCutting.Peers;

/// <summary>
/// The paper's processor (section IV.F): a state machine over any search and any link. It works on one unit at a
/// time: it claims the unit, reads the log up to that claim, resumes from a backup if the unit had an owner
/// before, and searches until its turn ends. Only <see cref="Post"/> may be called from other threads.
/// </summary>
internal sealed class Peer
{
    /// <summary>A unit whose search throws is tried so often before its job fails.</summary>
    private const int MaxFailures = 3;

    /// <summary>A unit that was claimed more often than this is taken to kill its peers.</summary>
    private const int MaxClaims = 12;

    private readonly ILink link;
    private readonly PeerSettings settings;
    private readonly JobShelf jobs;
    private readonly Neighbours neighbours;
    private readonly Searcher searcher;
    private readonly ConcurrentQueue<Message> inbox = new();
    private readonly List<Delivery> waiting = [];
    private Holding? held;
    private Turn? turn;
    private int turns;
    private bool leaving;

    public Peer(string id, ILink link, PeerSettings settings)
    {
        Id = id;
        this.link = link;
        this.settings = settings;
        jobs = new JobShelf(id, link, settings);
        neighbours = new Neighbours(id, link, settings);
        searcher = new Searcher(id, settings, Attend);
    }

    public string Id { get; }

    public bool HasMail => !inbox.IsEmpty;

    /// <summary>Once cancelled, makes the peer leave, even in the middle of a node.</summary>
    public CancellationToken Dismissal { get; init; }

    public void Post(Message message) => inbox.Enqueue(message);

    /// <summary>Reads the mail and expands at most one node. Returns false if there was nothing to do.</summary>
    public bool Step()
    {
        try
        {
            Attend();
            if (turn is not null)
            {
                Expand(turn);
                return true;
            }

            if (held is null && waiting.Count > 0 && !leaving)
            {
                Take();
                return true;
            }

            return false;
        }
        catch (OperationCanceledException) when (turn is null)
        {
            // The turn was stopped in the middle of a node.
        }
        catch (Exception error) when (turn is not null)
        {
            Fail(turn.Job, error);
        }

        return true;
    }

    /// <summary>Hands back all work, for others to finish.</summary>
    public void Leave()
    {
        if (turn is not null)
        {
            turn.Close();
            Release();
        }

        if (held is not null)
        {
            link.Send(held.Delivery.Unit);
            Release();
        }

        while (waiting.Count > 0)
        {
            PassOn(link.Send);
        }

        if (!leaving)
        {
            leaving = true;
            neighbours.Leave(searcher.Nodes);
        }
    }

    private void Expand(Turn working)
    {
        if (working.IsLong || working.Lists.Take(working.Job.Best.Score) is not { } node)
        {
            working.Close();
            Release();
            return;
        }

        searcher.Expand(working, node);
    }

    /// <summary>Everything but searching. It may end a turn, but starts one only between nodes.</summary>
    private void Attend()
    {
        while (inbox.TryDequeue(out var message))
        {
            Handle(message);
        }

        if (Dismissal.IsCancellationRequested)
        {
            Leave();
            return;
        }

        if (jobs.FindOverdue() is { } overdue)
        {
            if (turn?.Job == overdue)
            {
                turn.Report(final: false);
            }

            overdue.End(EndReason.TimeLimit);
        }

        if (held is not null && (!jobs.Follows(held.Claim.Job) || jobs.Find(held.Claim.Job) is { IsEnding: true }))
        {
            Release();
        }

        searcher.Tidy();
        var now = settings.Clock.GetTimestamp();
        if (turn is not null && turn.KeepUp(now, settings.ReportInterval))
        {
            settings.Observe?.Invoke(new TurnReported(Id, turn));
        }

        Help();
        neighbours.Announce(held?.Claim.Job ?? (waiting.Count > 0 ? waiting[0].Unit.Job : null), searcher.Nodes, now);
    }

    private void Handle(Message message)
    {
        switch (message)
        {
            case Delivery delivery:
                waiting.Add(delivery);
                break;
            case Revocation { Tag: var tag }:
                waiting.RemoveAll(delivery => delivery.Tag == tag);
                if (held?.Delivery.Tag == tag)
                {
                    Release();
                }

                break;
            case Status status:
                neighbours.Hear(status);
                break;
            case Incumbent incumbent:
                jobs.Hear(incumbent.Job, incumbent.Plan);
                break;
            case Logged logged:
                if (jobs.Read(logged) is { } job && logged.Entry == held?.Claim && turn is null)
                {
                    Claimed(held, job);
                }

                break;
            case Restoration { Backup: var backup } restoration
                when restoration.Claim == held?.Claim && turn is null && jobs.Find(held.Claim.Job) is { } resumed:
                Begin(held, resumed, backup is not null && jobs.Hear(resumed.Id, backup.Best) ? backup : null);
                break;
        }
    }

    private void Take()
    {
        var delivery = waiting[0];
        waiting.RemoveAt(0);
        held = new Holding(
            delivery,
            new Claim(delivery.Unit.Job, delivery.Unit.Id, $"{Id}/{++turns}"),
            settings.Clock.GetTimestamp()
        );
        jobs.Follow(delivery.Unit.Job);
        link.Send(held.Claim);
    }

    private void Claimed(Holding holding, FollowedJob job)
    {
        var units = job.Ledger.Units;
        var unit = holding.Claim.Unit;
        if (units.HasFinalReceipt(unit))
        {
            Release();
        }
        else if (units.Claims(unit) > MaxClaims)
        {
            job.End(EndReason.Failed, $"Unit {unit} was taken {MaxClaims} times, and no peer finished it.");
        }
        else if (units.Claims(unit) > 1)
        {
            link.FetchBackup(holding.Claim, job.Ledger.Submission.Spec);
        }
        else
        {
            Begin(holding, job, null);
        }
    }

    private void Begin(Holding holding, FollowedJob job, Backup? backup)
    {
        turn = new Turn(holding.Claim, job, holding.Delivery.Unit, backup, link, settings.Clock);
        settings.Observe?.Invoke(new TurnStarted(Id, turn, settings.Clock.GetElapsedTime(holding.Since)));
    }

    /// <summary>Gives peers that ask a unit that waits here or, failing that, half of this peer's nodes.</summary>
    private void Help()
    {
        while (neighbours.IsAsked && held is not null && (waiting.Count > 0 || turn is { CanShare: true }))
        {
            var asker = neighbours.TakeAsker();
            var job = waiting.Count > 0 ? waiting[0].Unit.Job : held.Claim.Job;
            if (waiting.Count > 0)
            {
                PassOn(unit => link.Transfer(unit, asker));
            }
            else
            {
                turn!.Share(asker);
            }

            settings.Observe?.Invoke(
                new NodesTransferred(Id, asker, job, jobs.Find(job)?.Ledger.Submission.TraceId ?? "")
            );
        }
    }

    private void PassOn(Action<Unit> send)
    {
        send(waiting[0].Unit);
        link.Acknowledge(waiting[0]);
        waiting.RemoveAt(0);
    }

    private void Fail(FollowedJob job, Exception error)
    {
        settings.Observe?.Invoke(new SearchFailed(Id, turn!, error));
        if (job.Ledger.Units.Claims(held!.Claim.Unit) >= MaxFailures)
        {
            job.End(EndReason.Failed, $"The search failed {MaxFailures} times: {error.Message}");
        }
        else
        {
            link.Send(held.Delivery.Unit);
        }

        Release();
    }

    private void Release()
    {
        if (turn is not null)
        {
            turn.IsStopped = true;
            settings.Observe?.Invoke(new TurnStopped(Id, turn));
        }

        link.Acknowledge(held!.Delivery);
        held = null;
        turn = null;
    }

    private sealed record Holding(Delivery Delivery, Claim Claim, long Since);
}
