using BrokerCutting.Tools.Knapsacks;

namespace BrokerCutting.Benchmarks;

/// <summary>One knapsack pass of the size of the paper's, with vectors and without.</summary>
internal static class KernelBenchmark
{
    private const int Passes = 500;

    public static bool Run(Arguments _)
    {
        var items = Jobs.Weighted(1, 125)
            .Parts.Select(part => new Item(0, (int)part.Length, part.Demand, (long)part.Value))
            .ToArray();
        Action Pass(Knapsack knapsack) =>
            () =>
            {
                for (var pass = 0; pass < Passes; pass++)
                {
                    knapsack.Reset(1000, items.Length);
                    Array.ForEach(items, item => knapsack.Push(item));
                }
            };

        var times = Timing.Medians(
            21,
            Pass(new DenseKnapsack<int> { UseVectors = false }),
            Pass(new DenseKnapsack<int>()),
            Pass(new DenseKnapsack<long> { UseVectors = false }),
            Pass(new DenseKnapsack<long>())
        );
        Markdown.Header("Lanes", "Scalar pass (µs)", "Vector pass (µs)", "Ratio");
        for (var kind = 0; kind < 4; kind += 2)
        {
            Markdown.Row(
                $"{32 + (16 * kind)}-bit",
                $"{times[kind] / Passes * 1e6:0.0}",
                $"{times[kind + 1] / Passes * 1e6:0.0}",
                $"{times[kind] / times[kind + 1]:0.0}"
            );
        }

        return Markdown.Target("Vector over scalar, 32-bit", times[0] / times[1], atLeast: 4);
    }
}
