using System.Diagnostics;

namespace BrokerCutting.Benchmarks;

internal static class Timing
{
    public static (T Result, double Seconds) Of<T>(Func<T> work)
    {
        var clock = Stopwatch.StartNew();
        return (work(), clock.Elapsed.TotalSeconds);
    }

    /// <summary>
    /// The median time of each piece of work. They take turns, so that a slow spell of the machine hits all alike.
    /// </summary>
    public static double[] Medians(int rounds, params Action[] works)
    {
        var times = Array.ConvertAll(works, _ => new List<double>());
        for (var round = 0; round < rounds * works.Length; round++)
        {
            var clock = Stopwatch.StartNew();
            works[round % works.Length]();
            times[round % works.Length].Add(clock.Elapsed.TotalSeconds);
        }

        return Array.ConvertAll(times, list => list.Order().ElementAt(rounds / 2));
    }
}
