using static BrokerCutting.Tests.Support.Workshop;

namespace BrokerCutting.Benchmarks;

/// <summary>The server's database: as it grows, and as its server is killed.</summary>
internal static class WorkshopBenchmark
{
    private const int Few = 100;

    public static bool Growth(Arguments arguments)
    {
        var many = (int)arguments.Number("rows", 10_000);
        using var small = Filled(Few);
        using var large = Filled(many);
        (string Name, string Path, bool HasTarget)[] lists =
        [
            ("The list of projects", "/api/projects", true),
            ("The rack", "/api/rack", true),
            ("A search of the projects", "/api/projects?search=kitchen+7", false),
            ("A search of the rack", "/api/rack?search=oak", false),
        ];

        Markdown.Header("Request", $"With {Few} (ms)", $"With {many} (ms)", "Ratio");
        var worst = 0.0;
        foreach (var (name, path, hasTarget) in lists)
        {
            var times = Timing.Medians(501, () => small.Get(path), () => large.Get(path));
            Markdown.Row(name, $"{1000 * times[0]:0.00}", $"{1000 * times[1]:0.00}", $"{times[1] / times[0]:0.0}");
            worst = hasTarget ? Math.Max(worst, times[1] / times[0]) : worst;
        }

        var plans = Timing.Medians(5, () => Plan(small), () => Plan(large));
        Markdown.Row(
            "A plan of 20 parts that draws on the rack",
            $"{1000 * plans[0]:0}",
            $"{1000 * plans[1]:0}",
            $"{plans[1] / plans[0]:0.0}"
        );
        return Markdown.Target("The slower of the two lists, with many over few", worst, atMost: 3);

        static void Plan(Site site) => site.AwaitEnd(site.Start("p0"));
    }

    public static bool Kills(Arguments arguments)
    {
        var kills = (int)arguments.Number("kills", 100);
        using var server = new KilledServer((int)arguments.Number("seed", 1));
        for (var kill = 0; kill < kills; kill++)
        {
            server.KillAndCheck();
        }

        Markdown.Header("Kills, all without a loss", "Of those within a transaction", "Writes confirmed");
        Markdown.Row(kills, server.MidWrite, server.Confirmed);
        return server.MidWrite > 0;
    }

    /// <summary>A server with so many projects of 20 parts, and so many offcuts in five materials.</summary>
    private static Site Filled(int rows)
    {
        string[] materials = ["Birch", "Oak", "Walnut", "MDF", "Melamine"];
        var random = new Random(1);
        var parts = $"Length|Width|Material\n{Lines(20, _ => "Birch")}";
        var site = new Site();
        for (var project = 0; project < rows; project++)
        {
            site.Save($"p{project}", Project($"Kitchen {project}", parts));
        }

        site.Stock($"Length|Width|Material|Quantity\n{Lines(rows, row => $"{materials[row % materials.Length]}|1")}");
        return site;

        string Lines(int count, Func<int, string> rest) =>
            string.Join(
                '\n',
                Enumerable
                    .Range(0, count)
                    .Select(row => $"{random.Next(300, 1200)}|{random.Next(150, 600)}|{rest(row)}")
            );
    }
}
