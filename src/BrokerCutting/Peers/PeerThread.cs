namespace BrokerCutting.Peers;

/// <summary>Runs a peer on a thread of its own until it is dismissed.</summary>
internal sealed class PeerThread
{
    private const int IdleMilliseconds = 50;

    private readonly Peer peer;
    private readonly Thread thread;
    private readonly object bell = new();

    public PeerThread(Peer peer)
    {
        this.peer = peer;
        thread = new Thread(Run) { Name = $"peer {peer.Id}", IsBackground = true };
    }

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
