namespace BrokerCutting.Benchmarks;

/// <summary>
/// Runs the tool, as a whole process, on every instance of a suite, and compares it with the suite's figures.
/// </summary>
internal static class SuiteBenchmark
{
    public static bool Run(Arguments arguments)
    {
        var seconds = arguments.Number("seconds", 10);
        var column = arguments["column"] ?? "target";
        var rival = arguments["packingsolver"];
        var instances = Instance
            .List(arguments)
            .FindAll(instance => instance.Row.Count == 0 || instance[column] is not null);
        int reached = 0;
        int beaten = 0;
        int proved = 0;
        int unsound = 0;
        double spent = 0;
        double leads = 0;
        var cuts = 0;
        Markdown.Header([
            "Instance",
            column,
            "Result",
            "Bound",
            "Seconds",
            .. rival is null ? Array.Empty<string>() : ["PackingSolver", "Its seconds"],
        ]);
        foreach (var instance in instances)
        {
            var (tool, took) = Timing.Of(() =>
                Child.Run([.. instance.Command, "--json", "--time-limit", $"{seconds}", .. arguments.Extra]).Succeed()
            );
            var total = Instance.Total(tool.Json);
            var bound = tool.Json.GetProperty("bound").GetDecimal();
            var sign = instance.Verb == "solve" ? 1 : -1;
            var target = instance[column] is { } text ? decimal.Parse(text) : total;
            reached += sign * total >= sign * target ? 1 : 0;
            beaten += sign * total > sign * target ? 1 : 0;
            proved += total == bound ? 1 : 0;

            // Every target is the worth of a real plan, so no true bound excludes it.
            unsound += sign * bound < sign * target ? 1 : 0;
            spent += took;
            leads += (double)(sign * (total - target) / Math.Max(target, 1));
            cuts += tool.Json.GetProperty("cuts").GetInt32();
            Markdown.Row([
                instance.Title,
                instance[column],
                total,
                total == bound ? "proved" : bound,
                $"{took:0.00}",
                .. rival is null ? [] : PackingSolver.Run(rival, instance, seconds),
            ]);
        }

        Console.WriteLine(
            $"\n{reached}/{instances.Count} reached, {beaten} beaten, {proved} proved, {unsound} false bounds, "
                + $"mean lead {leads / instances.Count:0.00%}, {cuts} cuts, {spent:0.0} s in all"
        );
        return instances.Count > 0
            && unsound == 0
            && reached == instances.Count
            && (proved == instances.Count || arguments["proof"] != "yes");
    }
}
