namespace BrokerCutting.Tests.Support;

/// <summary>A clock that can be put forward, so that a test need not wait.</summary>
internal sealed class HastyClock : TimeProvider
{
    private long skipped;

    public override long GetTimestamp() => base.GetTimestamp() + Interlocked.Read(ref skipped);

    public void Skip(TimeSpan time) => Interlocked.Add(ref skipped, (long)(time.TotalSeconds * TimestampFrequency));
}
