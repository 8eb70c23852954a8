namespace BrokerCutting.Tests.Support;

/// <summary>What a job may have beyond flawless sheets on a saw without limits.</summary>
[Flags]
public enum Rule
{
    None = 0,
    Exact = 1,
    MinStrip = 2,
    MaxStrip = 4,
    MinWaste = 8,
    Defects = 16,
    Roll = 32,
    Match = 64,

    /// <summary>Each of the others, by chance.</summary>
    Mix = 128,
}

/// <summary>Jobs with such rules, drawn from a seed. All sizes are whole numbers.</summary>
internal static class RuledJobs
{
    /// <summary>
    /// Small enough for <see cref="GridBruteForce"/>. A matched set is the parts 1 and 1b, of one width.
    /// </summary>
    public static Job Tiny(int seed, Rule rules, Goal goal) =>
        Draw(seed, rules, goal, types: 3, mostDemand: 2, side: 5);

    /// <summary>With a few dozen parts. A matched set's parts may differ in width.</summary>
    public static Job Middling(int seed, Rule rules, Goal goal)
    {
        var job = Draw(seed, rules, goal, types: 9, mostDemand: 5, side: 14);
        return job with
        {
            Parts =
            [
                .. job.Parts.Select(part => part.Id == "1b" ? part with { Width = part.Width + (seed % 3) } : part),
            ],
        };
    }

    /// <summary>A tiny job with its matched set as the one part that it counts as.</summary>
    public static Job WithBlank(this Job job) =>
        job.Parts is [var first, .., { Id: "1b" } second]
            ? job with
            {
                Parts =
                [
                    first with
                    {
                        Length = first.Length + job.Kerf + second.Length,
                        Value = first.Value + second.Value,
                    },
                    .. job.Parts.Skip(1).SkipLast(1),
                ],
            }
            : job;

    private static Job Draw(int seed, Rule rules, Goal goal, int types, int mostDemand, int side)
    {
        var random = new Random(seed * 7919);
        rules = rules == Rule.Mix ? (Rule)random.Next((int)Rule.Mix) : rules;
        var turns = random.Next(2) == 0;
        var parts = Enumerable
            .Range(1, random.Next(types - 1, types + 1))
            .Select(id => new Part($"{id}", random.Next(1, side + 1), random.Next(1, side))
            {
                Demand = random.Next(1, mostDemand + 1),
                CanRotate = turns,
            })
            .Select(part => part with { Value = part.Value + random.Next(4) })
            .ToList();
        if (rules.HasFlag(Rule.Match))
        {
            parts[0] = parts[0] with { Match = "A" };
            parts.Add(parts[0] with { Id = "1b", Length = random.Next(1, 3) });
        }

        var minStrip = rules.HasFlag(Rule.MinStrip) ? random.Next(2, side) : 0;
        return new Job(parts, [.. Enumerable.Range(0, random.Next(1, 3)).Select(Stock)])
        {
            Goal = goal,
            Kerf = random.GetItems([0, 0, 1, 2], 1)[0],
            Stages = random.GetItems([2, 2, 3, 4, Job.AnyStages], 1)[0],
            FirstCut = (FirstCut)random.Next(3),
            IsExact = rules.HasFlag(Rule.Exact),
            MinStrip = minStrip,
            MaxStrip = rules.HasFlag(Rule.MaxStrip) ? random.Next(Math.Max(2, minStrip), side + 2) : null,
            MinWaste = rules.HasFlag(Rule.MinWaste) ? random.Next(1, 3) : 0,
        };

        Sheet Stock(int index)
        {
            var (length, width) = (random.Next(side + 1, (2 * side) + 2), random.Next(side, 2 * side));
            var trim =
                random.Next(3) == 0
                    ? new Trim(random.Next(2), random.Next(2), random.Next(2), random.Next(2))
                    : new Trim(0);
            if (rules.HasFlag(Rule.Roll) && goal == Goal.Order && (index == 0 || random.Next(2) == 0))
            {
                return Sheet.Roll($"r{index}", width) with { Trim = trim, Cost = random.Next(1, 4) / 2m };
            }

            var defects = Enumerable
                .Range(0, rules.HasFlag(Rule.Defects) ? random.Next(1, 4) : 0)
                .Select(_ => (X: random.Next(length), Y: random.Next(width)))
                .Select(at => new Defect(
                    at.X,
                    at.Y,
                    Math.Min(length - at.X, random.Next(1, 4)),
                    Math.Min(width - at.Y, random.Next(1, 4))
                ));
            return new Sheet($"s{index}", length, width)
            {
                Trim = trim,
                Cost = random.Next(3, 12),
                Quantity = random.Next(3) == 0 ? random.Next(1, 3) : null,
                Defects = [.. defects],
            };
        }
    }
}
