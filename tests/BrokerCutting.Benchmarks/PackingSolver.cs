using System.Text.Json;

namespace BrokerCutting.Benchmarks;

/// <summary>Runs a <c>packingsolver_rectangleguillotine</c> binary on the same problem.</summary>
internal static class PackingSolver
{
    public static object[] Run(string binary, Instance instance, double seconds)
    {
        if (instance["trim"] is not null || instance["kerf"] is not null)
        {
            return ["not run", ""];
        }

        using var scratch = new Scratch();
        var order = instance.Verb == "order";
        string[] arguments =
        [
            "--items",
            instance.Items,
            "--bins",
            instance.Bins,
            "--objective",
            order ? "variable-sized-bin-packing" : "knapsack",
            "--number-of-stages",
            "2",
            "--cut-type",
            "non-exact",
            "--first-stage-orientation",
            instance.FirstCut == "best" ? "any" : instance.FirstCut,
            "--time-limit",
            $"{seconds}",
            "--output",
            scratch["output.json"],
            "--only-write-at-the-end",
            "--verbosity-level",
            "0",
            .. order ? ["--bin-infinite-copies"] : Array.Empty<string>(),
            .. instance.Rotate ? Array.Empty<string>() : ["--no-item-rotation"],
        ];
        var (process, took) = Timing.Of(() => new Child(binary, arguments).Succeed());
        process.Dispose();
        using var output = JsonDocument.Parse(File.ReadAllText(scratch["output.json"]));
        return
        [
            output
                .RootElement.GetProperty("Output")
                .GetProperty("ScaledPlan")
                .GetProperty(order ? "BinCost" : "ItemProfit")
                .GetDouble(),
            $"{took:0.00}",
        ];
    }
}
