namespace BrokerCutting.Peers;

/// <summary>Runs a peer on a thread of its own until it is dismissed.</summary>
internal sealed class PeerThread
{
    private const int IdleMilliseconds = 50;

    private readonly Peer peer;
    private readonly Action<Exception>? died;
    private readonly Thread thread;
    private readonly object bell = new();

    /// <param name="peer">The peer.</param>
    /// <param name="died">
    /// Hears of an error that has ended the thread. Without it, such an error ends the process.
    /// </param>
    public PeerThread(Peer peer, Action<Exception>? died = null)
    {
        this.peer = peer;
        this.died = died;
        thread = new Thread(Run) { Name = $"peer {peer.Id}", IsBackground = true };
    }

    public TimeSpan StuckFor => thread.IsAlive ? peer.StuckFor : TimeSpan.Zero;

    public void Start() => thread.Start();

    public void Post(Message message)
    {
        peer.Post(message);
        Wake();
    }

    /// <summary>Waits for a dismissed peer to hand back its work.</summary>
    public void Join()
    {
        Wake();
        thread.Join();
    }

    private void Wake()
    {
        lock (bell)
        {
            Monitor.Pulse(bell);
        }
    }

    private void Run()
    {
        try
        {
            Work();
        }
        catch (Exception error) when (died is not null)
        {
            died(error);
        }
    }

    private void Work()
    {
        while (!peer.Dismissal.IsCancellationRequested)
        {
            if (!peer.Step())
            {
                lock (bell)
                {
                    if (!peer.HasMail && !peer.Dismissal.IsCancellationRequested)
                    {
                        Monitor.Wait(bell, IdleMilliseconds);
                    }
                }
            }
        }

        peer.Step();
    }
}
