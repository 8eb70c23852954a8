using BrokerCutting.Peers;

namespace BrokerCutting.Tests.Support;

/// <summary>A real keeper, which lives until its job ends or the simulated peer that hosts it dies.</summary>
internal sealed class SimulatedKeeper
{
    private readonly SimulatedPeer host;
    private readonly Simulation world;
    private readonly Keeper keeper;
    private double readUntil;

    public SimulatedKeeper(SimulatedJob job, SimulatedPeer host, Simulation world)
    {
        this.host = host;
        this.world = world;
        keeper = new Keeper(new Ledger(job.Ledger.Submission), world);
        host.Kept.Add(job);
        job.Log.ForEach(Relay);
        Look();

        void Look()
        {
            if (!host.IsAlive)
            {
                return;
            }

            if (keeper.Ledger.End is not null)
            {
                if (keeper.Announcement is { } over)
                {
                    host.Send(over);
                }
                host.Kept.Remove(job);
                job.IsFiled = true;
                world.Deal();
                return;
            }

            foreach (var message in keeper.Look(keeper.MissesUnits ? world.Backlog : 0))
            {
                job.Resends += message is Unit ? 1 : 0;
                host.Send(message);
            }

            world.At(world.Now + Keeper.Interval.TotalSeconds, Look);
        }
    }

    public void Relay(Entry entry)
    {
        if (host.IsAlive)
        {
            readUntil = Math.Max(readUntil, world.Deliver());
            world.At(readUntil, () => keeper.Apply(entry));
        }
    }
}
