namespace BrokerCutting.Benchmarks;

/// <summary>One search to its end on one thread and on two.</summary>
internal static class ThreadsBenchmark
{
    public static bool Run(Arguments arguments)
    {
        Outcome.Header();
        var one = Outcome.Of(() => Child.Tool([.. Outcome.Command(arguments), "--threads", "1"])).Print("1 thread");
        var two = Outcome.Of(() => Child.Tool([.. Outcome.Command(arguments), "--threads", "2"])).Print("2 threads");
        return Markdown.Target("Speed-up", one.Seconds / two.Seconds, atLeast: 1.7) && one.Total == two.Total;
    }
}
