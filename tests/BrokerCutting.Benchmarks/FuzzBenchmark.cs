using System.Diagnostics;

namespace BrokerCutting.Benchmarks;

/// <summary>Feeds a parser mutated input. It must neither throw anything but a refusal, nor hang.</summary>
internal static class FuzzBenchmark
{
    private static readonly TimeSpan Hang = TimeSpan.FromSeconds(20);

    public static bool Run(Arguments arguments)
    {
        var random = new Random((int)arguments.Number("seed", 1));
        var clock = Stopwatch.StartNew();
        long tried = 0;
        long read = 0;
        for (; clock.Elapsed.TotalSeconds < arguments.Number("seconds", 300); tried++)
        {
            var file = Fuzzer.Make(arguments.Subject, random);
            try
            {
                read += Task.Run(() => Fuzzer.IsRead(file)).WaitAsync(Hang).GetAwaiter().GetResult() ? 1 : 0;
            }
            catch (Exception error)
            {
                Console.WriteLine($"Input {tried}, in base 64: {Convert.ToBase64String(file)}\n{error}");
                return false;
            }
        }

        Console.WriteLine($"{arguments.Subject}: {tried} inputs, {read} read, the others refused; no crash or hang");
        return true;
    }
}
