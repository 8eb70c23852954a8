using BrokerCutting.Peers;

namespace BrokerCutting.Tests.Support;

/// <summary>A real keeper, which lives as long as the simulated peer that hosts it.</summary>
internal sealed class SimulatedKeeper
{
    private readonly Simulation world;
    private readonly Keeper keeper;
    private double readUntil;

    public SimulatedKeeper(SimulatedPeer host, Simulation world)
    {
        Host = host;
        this.world = world;
        keeper = new Keeper(new Ledger(world.Ledger.Submission), world);
        Look();
    }

    public SimulatedPeer Host { get; }

    public void Relay(Entry entry)
    {
        readUntil = Math.Max(readUntil, world.Deliver());
        world.At(readUntil, () => keeper.Apply(entry));
    }

    private void Look()
    {
        if (Host.IsAlive)
        {
            keeper.Look(world.HasBacklog).ForEach(Host.Send);
            world.At(world.Now + Keeper.Interval.TotalSeconds, Look);
        }
    }
}
