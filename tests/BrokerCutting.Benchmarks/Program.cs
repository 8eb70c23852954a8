using BrokerCutting.Benchmarks;

(string Name, string Usage, Func<Arguments, bool> Run)[] benchmarks =
[
    (
        "suite",
        "SUITE.csv|FOLDER [--data FOLDER] [--seconds 10] [--column target] [--proof yes] [--extra OPTIONS] "
            + "[--packingsolver BINARY]",
        SuiteBenchmark.Run
    ),
    ("kernel", "", KernelBenchmark.Run),
    ("threads", "ITEMS.csv [--extra OPTIONS]", ThreadsBenchmark.Run),
    ("ranking", "SUITE.csv [--beam-width 2]", RankingBenchmark.Run),
    ("fleet", "ITEMS.csv [--extra OPTIONS]", FleetBenchmark.Run),
    ("telemetry", "ITEMS.csv [--beam-width 8]", TelemetryBenchmark.Run),
    ("results", "[--jobs 5000]", FleetBenchmark.Results),
    ("fairness", "", FleetBenchmark.Fairness),
    ("tiny", "[--jobs 200]", BurstBenchmark.Tiny),
    ("burst", "[--jobs 1000] [--seconds 10]", BurstBenchmark.Mixed),
    ("deliveries", "[--peers 64]", SimulationBenchmark.Deliveries),
    ("faults", "[--schedules 20000]", SimulationBenchmark.Faults),
    ("scale", "[--seconds 60]", SimulationBenchmark.Scale),
    ("generate", "STEM [--seed 1] [--types 125] [--demand 9] [--length 1000]", Instance.Generate),
    ("general", "SUITE.csv [--seconds 10]", SolverBenchmark.General),
    ("simplex", "SUITE.csv [--match PATTERN]", SolverBenchmark.Simplex),
    ("solve-with", "ITEMS.csv --solver own|GLOP|CLP --first-cut horizontal", SolverBenchmark.SolveWith),
    ("growth", "[--seconds 10]", GrowthBenchmark.Run),
    ("bars", "[--seconds 2]", OrderBenchmark.Bars),
    ("spread", "[--peers 32] [--seconds 2]", OrderBenchmark.Spread),
    ("small", "[--parts 12]", SmallJobBenchmark.Run),
    ("lulls", "SUITE.csv [--seconds 10] [--every 1]", LullBenchmark.Run),
    ("first-plan", "", GrowthBenchmark.FirstPlan),
    ("gap", "SUITE.csv --out FILE.svg", GapPlot.Run),
    ("fuzz", "numbers|headings|xlsx|ods [--seconds 300] [--seed 1]", FuzzBenchmark.Run),
    ("startup", "", StartupBenchmark.Run),
    ("workshop", "[--rows 10000]", WorkshopBenchmark.Growth),
    ("kills", "[--kills 100] [--seed 1]", WorkshopBenchmark.Kills),
];

if (Array.Find(benchmarks, benchmark => benchmark.Name == args.FirstOrDefault()).Run is not { } run)
{
    Console.Error.WriteLine(
        "Each benchmark prints a table, and exits 1 if it misses its target. Run them with scripts/benchmark:"
    );
    Array.ForEach(benchmarks, benchmark => Console.Error.WriteLine($"  {benchmark.Name} {benchmark.Usage}"));
    return 2;
}

return run(new Arguments(args[1..])) ? 0 : 1;
