namespace BrokerCutting.Tests.Support;

/// <summary>Jobs for tests: written out, or drawn from a seed.</summary>
internal static class Jobs
{
    /// <summary>One sheet, horizontal strips, and parts with the ids 1, 2, 3 …</summary>
    public static Job Of(
        decimal length,
        decimal width,
        params (decimal Length, decimal Width, int Demand, decimal Value)[] parts
    ) =>
        new(
            [
                .. parts.Select(
                    (part, index) =>
                        new Part($"{index + 1}", part.Length, part.Width) { Demand = part.Demand, Value = part.Value }
                ),
            ],
            [new Sheet("s", length, width)]
        )
        {
            FirstCut = FirstCut.Horizontal,
        };

    /// <summary>
    /// Small enough for brute force, with ties, zero and huge values, decimals, kerf, trim, rotation and misfits.
    /// </summary>
    public static Job Tiny(int seed)
    {
        var random = new Random(seed);
        var scale = random.GetItems<decimal>([1, 1, 0.1m, 2.5m], 1)[0];

        // Sizes on a fine grid are searched by the sparse knapsack.
        var fine = random.Next(5) == 0;
        decimal Size(int least, int most) =>
            (random.Next(least, most + 1) * scale) + (fine ? random.Next(100) / 100_000m : 0);
        var values = random.Next(5);
        var turning = random.Next(3) == 0;
        var parts = Enumerable
            .Range(1, random.Next(1, 6))
            .Select(id =>
            {
                var part = new Part($"{id}", Size(1, 9), Size(1, 9))
                {
                    Demand = random.Next(1, 4),
                    CanRotate = turning && random.Next(4) > 0,
                };
                return values switch
                {
                    0 => part,
                    1 => part with { Value = random.Next(3) },
                    2 => part with
                    {
                        Value = (seed % 2 == 0 ? 10_000_000_000_000_000 : 1_000_000_000_000) + random.Next(5),
                    },
                    3 => part with { Value = random.Next(1, 1000) / 4m },
                    _ => part with { Value = decimal.Round(part.Value / scale / scale * 1000) + random.Next(300) },
                };
            });
        var sheet = new Sheet("s", Size(5, 16), Size(5, 16)) { Trim = new Trim(random.Next(4) == 0 ? scale / 2 : 0) };
        return new Job([.. parts], [sheet])
        {
            Kerf = random.Next(3) == 0 ? scale / 2 : 0,
            FirstCut = (FirstCut)random.Next(3),
        };
    }

    /// <summary>A tiny job with so few parts that brute force can take it in any number of stages.</summary>
    public static Job TinyInStages(int seed, int stages) =>
        Tiny(seed) is var job ? job with { Stages = stages, Parts = [.. job.Parts.Take(4)] } : null;

    /// <summary>A tiny order on up to three sizes of stock, some scarce, some free.</summary>
    public static Job TinyOrder(int seed)
    {
        var job = Tiny(seed);
        var random = new Random(seed);
        var stock = Enumerable
            .Range(0, random.Next(1, 4))
            .Select(index =>
                job.Stock[0] with
                {
                    Id = $"s{index}",
                    Length = job.Stock[0].Length * random.Next(3, 7) / 4,
                    Width = job.Stock[0].Width * random.Next(3, 7) / 4,
                    Cost = random.Next(8) * 2.5m,
                    Quantity = random.Next(2) == 0 ? random.Next(4) : null,
                }
            );
        return job with { Goal = Goal.Order, Parts = [.. job.Parts.Take(4)], Stock = [.. stock] };
    }

    /// <summary>Cabinet parts in three materials, most of them in ones and twos.</summary>
    public static Job Kitchen(int seed, int pieces)
    {
        var random = new Random(seed);
        var parts = new List<Part>();
        for (int left = pieces, demand; left > 0; left -= demand)
        {
            var material = random.GetItems(["Carcass", "Carcass", "Carcass", "Front", "Back"], 1)[0];
            demand = Math.Min(left, random.Next(1, 4));
            parts.Add(
                new Part(
                    $"{parts.Count + 1}",
                    random.Next(2500, random.Next(10) == 0 ? 22_000 : 9000) / 10m,
                    random.Next(80, 620)
                )
                {
                    Demand = demand,
                    Material = new Material(material),
                    CanRotate = material != "Front",
                }
            );
        }

        return new Job(parts, [new Sheet("s", 2800, 2070) { Cost = 60, Trim = new Trim(10) }])
        {
            Goal = Goal.Order,
            Kerf = 3.2m,
        };
    }

    /// <summary>An order of single parts from several sizes of stock, whose cost is hard to prove.</summary>
    public static Job Tight(int seed, int pieces)
    {
        var random = new Random(seed);
        var parts = Enumerable
            .Range(1, pieces)
            .Select(id => new Part($"{id}", random.Next(60, 500), random.Next(60, 400)));
        return new Job([.. parts], [new("a", 1000, 700), new("b", 810, 630), new("c", 590, 470)]) { Goal = Goal.Order };
    }

    /// <summary>
    /// Like the paper's weighted instances: parts up to a third of the sheet, worth about their area.
    /// </summary>
    public static Job Weighted(int seed, int types, int side = 1000, int mostDemand = 9)
    {
        var random = new Random(seed);
        var parts = Enumerable
            .Range(0, types)
            .Select(_ =>
            {
                int length = random.Next(side / 30, side / 3) + 1;
                int width = random.Next(side / 40, side / 4) + 1;
                return (
                    (decimal)length,
                    (decimal)width,
                    random.Next(1, mostDemand + 1),
                    decimal.Round((decimal)length * width * random.Next(600, 700) / 1000)
                );
            });
        return Of(side, side, [.. parts]);
    }

    /// <summary>
    /// Too large for brute force and small enough for a general solver, with small demands and many ties.
    /// </summary>
    public static Job Middling(int seed)
    {
        var random = new Random(seed);
        var parts = Enumerable
            .Range(1, random.Next(8, 13))
            .Select(id => new Part($"{id}", random.Next(8, 40), random.Next(8, 35))
            {
                Demand = random.Next(1, 4),
                CanRotate = seed % 3 == 0 && id % 2 == 0,
            })
            .Select(part => seed % 2 == 0 ? part : part with { Value = part.Value + random.Next(-50, 200) });
        return new Job([.. parts], [new Sheet("s", random.Next(50, 90), random.Next(50, 80))])
        {
            FirstCut = FirstCut.Horizontal,
            Kerf = seed % 4 == 1 ? 1 : 0,
        };
    }

    public static string ToCsv(Job job) =>
        "id,length,width,quantity,value,material,rotate\n"
        + string.Concat(
            job.Parts.Select(part =>
                $"{part.Id},{part.Length},{part.Width},{part.Demand},"
                + $"{part.Value},{part.Material},{(part.CanRotate ? "yes" : "")}\n"
            )
        );

    /// <summary>A plan of one strip with copies of one part, whether they fit or not.</summary>
    public static StoredPlan OneStrip(string stock, string part, int copies) =>
        new([
            new StoredLayout(
                stock,
                FirstCut.Horizontal,
                1,
                new([new([new(new StoredPart(part, IsTurned: false), copies)])])
            ),
        ]);
}
