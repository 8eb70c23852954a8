using System.Collections.Concurrent;

namespace BrokerCutting.Peers;

/// <summary>
/// The paper's processor (section IV.F): a state machine over any search and any link. It works on one unit at a
/// time: it reads the unit's job, claims the unit, resumes from a backup if the unit may have had an owner before, and
/// searches until its turn ends. Only <see cref="Post"/> and <see cref="StuckFor"/> are for other threads.
/// </summary>
internal sealed class Peer
{
    /// <summary>
    /// A unit that cannot be read up on, or whose search throws, is tried so often before its job fails.
    /// </summary>
    private const int MaxFailures = 3;

    /// <summary>A unit that was taken more often than this is taken to kill its peers.</summary>
    private const int MaxAttempts = 12;

    private readonly ILink link;
    private readonly PeerSettings settings;
    private readonly ConcurrentQueue<Message> inbox = new();
    private readonly JobShelf jobs;
    private readonly Intake intake;
    private readonly Outreach outreach;
    private readonly Searcher searcher;
    private Holding? held;
    private Turn? turn;
    private int turns;
    private bool isSeekingAsk;
    private bool isLeaving;
    private long activeAt;

    public Peer(string id, ILink link, PeerSettings settings)
    {
        Id = id;
        this.link = link;
        this.settings = settings;
        jobs = new JobShelf(id, link, settings);
        intake = new Intake(link, settings.Clock);
        outreach = new Outreach(id, link, settings);
        searcher = new Searcher(id, settings, Attend);
        activeAt = settings.Clock.GetTimestamp();
    }

    public string Id { get; }

    public bool HasMail => !inbox.IsEmpty;

    /// <summary>
    /// How long its search has not let it read its mail, or how long it has been waiting to start on a unit.
    /// </summary>
    public TimeSpan StuckFor => settings.Clock.GetElapsedTime(Volatile.Read(ref activeAt));

    /// <summary>Once cancelled, makes the peer leave, even in the middle of a node.</summary>
    public CancellationToken Dismissal { get; init; }

    private bool CanHelp => held is not null && (intake.Next is not null || turn is { CanShare: true });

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
            }
            else if (held is null && intake.Next is not null && !isLeaving)
            {
                Take();
            }
            else
            {
                return false;
            }
        }
        catch (OperationCanceledException) when (turn is null)
        {
            // The turn was stopped in the middle of a node.
        }
        catch (Exception error) when (held is not null)
        {
            Fail(held, error);
        }

        return true;
    }

    /// <summary>
    /// Hands its nodes to others. Units that it has not begun stay unacknowledged, and so keep their place in Q3.
    /// </summary>
    public void Leave()
    {
        if (turn is not null)
        {
            Close(turn);
        }

        held = null;
        if (!isLeaving)
        {
            isLeaving = true;
            outreach.Leave(searcher.Nodes);
        }
    }

    private void Expand(Turn working)
    {
        if (!working.IsLong && working.Lists.Take(working.Job.Best.Score) is { } node)
        {
            searcher.Expand(working, node);
        }
        else
        {
            Close(working);
        }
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

        var now = settings.Clock.GetTimestamp();
        Volatile.Write(ref activeAt, turn is null ? held?.Since ?? now : now);
        if (held is not null && (!jobs.Want(held.Unit, now) || jobs.IsOver(held.Claim.Job)))
        {
            Release();
        }

        if (turn is not null)
        {
            KeepUp(turn, now);
        }

        if (CanHelp && !isSeekingAsk)
        {
            isSeekingAsk = true;
            link.SeekAsk();
        }

        searcher.Tidy();
        outreach.KeepUp(held?.Claim.Job ?? intake.Next?.Job, searcher.Nodes, now);
    }

    private void KeepUp(Turn working, long now)
    {
        if (working.IsOutOfTime)
        {
            working.Report(final: false);
            working.Job.End(EndReason.TimeLimit);
            Release();
        }
        else if (intake.Interrupts(working))
        {
            Close(working);
        }
        else if (working.KeepUp(now))
        {
            settings.Observe?.Invoke(new TurnReported(Id, working));
        }
    }

    private void Handle(Message message)
    {
        switch (message)
        {
            case Delivery delivery:
                intake.Add(delivery);
                break;
            case Revocation revocation when revocation.Tag == held?.Delivery.Tag:
                Release();
                break;
            case Revocation revocation:
                intake.Revoke(revocation.Tag);
                break;
            case Ask ask:
                Answer(ask);
                break;
            case Incumbent incumbent:
                jobs.Hear(incumbent.Job, incumbent.Plan);
                jobs.Find(incumbent.Job)?.Ceilings.Hear(incumbent.Ceilings);
                break;
            case JobOver over:
                jobs.Hear(over);
                break;
            case JobRead { First: Unreadable unreadable }:
                Defer(unreadable);
                break;
            case JobRead read:
                jobs.Hear(read);
                ClaimIfRead();
                break;
            case ReadFailure failure when failure.Job == held?.Unit.Job && turn is null:
                Fail(held, failure.Error);
                break;
            case Restoration restoration when restoration.Claim == held?.Claim && turn is null:
                Resume(held, restoration.Backup);
                break;
        }
    }

    private void Take()
    {
        var delivery = intake.Take();
        var now = settings.Clock.GetTimestamp();
        turns++;
        held = new Holding(delivery, new Claim(delivery.Unit.Job, delivery.Unit.Id, $"{Id}/{turns}"), now);
        jobs.Want(delivery.Unit, now);
        ClaimIfRead();
    }

    /// <summary>Passes the unit on to the next edition's queue, where it holds up nothing.</summary>
    private void Defer(Unreadable job)
    {
        jobs.ForgetIfUnread(job.Job);
        if (held?.Unit.Job == job.Job)
        {
            link.Send(held.Unit with { Edition = Need.NextEdition });
            settings.Observe?.Invoke(new JobDeferred(Id, job));
            Release();
        }
    }

    private void ClaimIfRead()
    {
        if (held is not { IsClaimed: false } || jobs.Find(held.Claim.Job) is not { IsOver: false } job)
        {
            return;
        }

        var unit = held.Unit;
        held = held with { IsClaimed = true };
        link.Send(held.Claim);
        job.Clock.Hear(unit.Elapsed);
        job.Ceilings.Hear(unit.Ceilings);
        jobs.Hear(job.Id, unit.Best);
        if (unit.Attempts > 0)
        {
            link.FetchBackup(new BackupSearch(held.Claim, unit, job.Submission.Spec));
        }
        else
        {
            Begin(held, job, backup: null);
        }
    }

    private void Resume(Holding holding, Backup? backup)
    {
        if (backup is { IsClosed: true } || jobs.Find(holding.Claim.Job) is not { } job)
        {
            Release();
        }
        else if (Math.Max(holding.Unit.Attempts, backup?.Attempt ?? 0) >= MaxAttempts)
        {
            job.End(
                EndReason.Failed,
                $"Unit {holding.Claim.Unit} was taken {MaxAttempts} times, and no peer finished it."
            );
        }
        else
        {
            job.Clock.Hear(backup?.Elapsed ?? TimeSpan.Zero);
            Begin(holding, job, jobs.Hear(job.Id, backup?.Best, isLogged: false) ? backup : null);
        }
    }

    private void Begin(Holding holding, KnownJob job, Backup? backup)
    {
        turn = new Turn(holding.Claim, job, holding.Unit, backup, link, settings);
        settings.Observe?.Invoke(new TurnStarted(Id, turn, settings.Clock.GetElapsedTime(holding.Since)));
    }

    /// <summary>Gives an idle peer a unit that waits here or, failing that, half of this peer's nodes.</summary>
    private void Answer(Ask ask)
    {
        isSeekingAsk = false;
        // A peer may get its own ask, since it offered help while it had nodes. If it is still idle, the ask must live
        // on.
        if (ask.Address == link.Address && held is not null)
        {
            return;
        }

        if (!CanHelp)
        {
            link.Send(ask);
            return;
        }

        // An older peer's ask lapses here. Sent back, it would come again at once.
        var (job, edition) = intake.Next is { } next ? (next.Job, next.Edition) : (held!.Unit.Job, held.Unit.Edition);
        if (ask.Edition < edition)
        {
            return;
        }

        if (intake.Next is not null)
        {
            intake.PassOn(unit => link.Transfer(unit, ask.Address));
        }
        else
        {
            turn!.Share(ask);
        }

        settings.Observe?.Invoke(new NodesTransferred(Id, ask.Address, job, jobs.Find(job)?.Submission.TraceId ?? ""));
    }

    private void Fail(Holding failed, Exception error)
    {
        var unit = failed.Unit;
        var job = jobs.Find(unit.Job);
        settings.Observe?.Invoke(new UnitFailed(Id, unit, job?.Submission.TraceId ?? "", error));
        var attempt = turn?.Attempt ?? unit.Attempts + 1;
        if (attempt < MaxFailures)
        {
            link.Send(unit with { Attempts = attempt });
        }
        else
        {
            var what = turn is null ? "Reading the job" : "The search";
            link.Send(
                new End(unit.Job, EndReason.Failed, $"{what} failed {MaxFailures} times: {Failures.Describe(error)}")
            );
            job?.IsOver = true;
        }

        Release();
        jobs.ForgetIfUnread(unit.Job);
    }

    private void Close(Turn working)
    {
        Release(hasQueuedNodes: working.Close());
        if (!working.Job.IsShared)
        {
            // The whole search was this one turn, and so its keeper will not announce its end.
            jobs.Drop(working.Job.Id, EndReason.Finished);
        }
    }

    private void Release(bool hasQueuedNodes = false)
    {
        if (turn is not null)
        {
            turn.Stop();
            settings.Observe?.Invoke(new TurnStopped(Id, turn));
        }

        link.Acknowledge(held!.Delivery);
        intake.Charge(held.Unit, settings.Clock.GetElapsedTime(held.Since));
        outreach.NoteRelease(expectsUnit: hasQueuedNodes || turn?.Job.IsShared == false);
        held = null;
        turn = null;
    }

    private sealed record Holding(Delivery Delivery, Claim Claim, long Since, bool IsClaimed = false)
    {
        public Unit Unit => Delivery.Unit;
    }
}
