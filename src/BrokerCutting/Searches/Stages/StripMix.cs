using BrokerCutting.Scaling;
using BrokerCutting.Searches.Exact;
using BrokerCutting.Searches.Hosting;
using BrokerCutting.Searches.Sets;
using BrokerCutting.Tools.Linear;
using static BrokerCutting.Searches.Stages.StageTuning;

namespace BrokerCutting.Searches.Stages;

/// <summary>
/// A pool of deep strips, and the linear program that mixes them within the sheet's width and the demand. Its duals say
/// how scarce each part is. A three-staged strip is a two-staged layout turned on its side, so the beam makes new ones.
/// </summary>
internal sealed class StripMix(SheetTask task, Workspace workspace)
{
    private readonly HashSet<DeepStrip> pool = [];
    private readonly Shapes sideways = task.Frame.Shapes.Transposed();

    /// <summary>What one copy of each part costs the rest of the sheet.</summary>
    private long[] scarcity = new long[task.Demand.Length];

    public void Add(CutTree<Shape> layout) =>
        pool.UnionWith(layout.Children.Select(strip => new DeepStrip(task, strip)));

    /// <summary>A layout that is made strip by strip, with new strips for what is left at each step.</summary>
    public ScaledPlan? Dive(Random random)
    {
        int[] demand = [.. task.Demand];
        var room = task.Frame.Width;
        var chosen = new List<DeepStrip>();
        while (Choose(demand, room, random) is { } strip)
        {
            chosen.Add(strip);
            strip.Counts.AddTo(demand, -1);
            room -= strip.Width;
        }

        return chosen.Count == 0 ? null : ToPlan(chosen);
    }

    /// <summary>
    /// The best layout from the strips in the pool, if one above the floor is found in a short search.
    /// </summary>
    public ScaledPlan? Combine(long floor)
    {
        Price([.. pool], task.Demand, task.Frame.Width);
        var search = new StripChoice([.. pool], task.Demand, task.Frame.Width, scarcity, workspace);
        var best = search.Best(floor, Mixing.Nodes);
        if (pool.Count > Mixing.MostStrips)
        {
            var kept = search.MostPromisingFirst().Take(Mixing.MostStrips / 2).ToList();
            pool.Clear();
            pool.UnionWith(kept);
        }

        return best is null ? null : ToPlan(best);
    }

    private ScaledPlan ToPlan(List<DeepStrip> strips) =>
        task.ToPlan(strips.Sum(strip => strip.Value), new([.. strips.Select(strip => strip.Tree)]));

    private DeepStrip? Choose(int[] demand, int room, Random random)
    {
        var strips = pool.Where(strip => strip.Width <= room && strip.Counts.Repeats(demand) > 0).ToList();
        var widths = task
            .Frame.Shapes.ByWidth.Where(shape =>
                demand[shape.Part] > 0 && task.Frame.Fits(shape) && task.Frame.Shapes.Width(shape) <= room
            )
            .ToList();
        if (widths.Count == 0)
        {
            return null;
        }

        Price(strips, demand, room);
        var leaders = new StripChoice(strips, demand, room, scarcity, workspace)
            .MostPromisingFirst()
            .Take(Mixing.Leaders)
            .ToList();
        var prices = Array.ConvertAll(task.Values, _ => 0L);
        for (var made = 0; made < Mixing.StripsPerStep; made++)
        {
            var width = made == 0 && room < task.Frame.Width / 2 ? room : DrawWidth(widths, leaders, room, random);
            var trust = width == room ? 0 : Mixing.LeastTrust + ((1 - Mixing.LeastTrust) * random.NextDouble());
            for (var part = 0; part < prices.Length; part++)
            {
                prices[part] = Math.Max(1, task.Values[part] - (long)(trust * scarcity[part]));
            }

            if (Make(width, prices, demand) is { } strip && pool.Add(strip))
            {
                strips.Add(strip);
            }
        }

        leaders =
        [
            .. new StripChoice(strips, demand, room, scarcity, workspace).MostPromisingFirst().Take(Mixing.Leaders),
        ];
        return leaders.Count == 0 ? null : leaders[(int)(leaders.Count * Math.Pow(random.NextDouble(), Mixing.Greed))];
    }

    /// <summary>The width of a promising strip, or what one leaves, or that of a stack of promising parts.</summary>
    private int DrawWidth(List<Shape> shapes, List<DeepStrip> leaders, int room, Random random)
    {
        if (leaders.Count > 0 && random.Happens(Mixing.ShareByLeaders))
        {
            var leader = leaders[random.Next(leaders.Count)].Width;
            return
                leader < room
                && random.Happens(Mixing.ShareByRest)
                && room - leader < task.Frame.Width * Mixing.WidestRest
                ? room - leader
                : leader;
        }

        var width = 0;
        for (var count = random.Next(Mixing.MostStacked); count >= 0; count--)
        {
            var shape = Enumerable
                .Range(0, Mixing.Contestants)
                .Select(_ => shapes[random.Next(shapes.Count)])
                .MaxBy(Density);
            var more = task.Frame.Shapes.Width(shape);
            width += width + more <= room ? more : 0;
        }

        return width;

        double Density(Shape shape) => (double)task.Values[shape.Part] / task.Frame.Shapes.Area(shape);
    }

    private DeepStrip? Make(int width, long[] prices, int[] demand)
    {
        var frame = new Frame(task.Frame.Stock, !task.Frame.Vertical, width, task.Frame.Length, sideways);
        var found = SheetSolver.Beam(
            new SheetTask(task.Material, task.FrameIndex, frame, prices, demand),
            floor: 0,
            Mixing.BeamWork,
            workspace
        );
        return found is { Layouts: [var layout] } ? new DeepStrip(task, layout.Tree) : null;
    }

    /// <summary>Solves the program over the strips that did best at the last prices.</summary>
    private void Price(List<DeepStrip> strips, int[] demand, int room)
    {
        var program = new Relaxation(workspace.NewProgram(), task.Ceiling, Limits.Pieces);
        var widthRow = program.AddRow([], Interval.AtMost(room), task.Frame.Width);
        var rows = new Dictionary<int, int>();
        foreach (var strip in strips.OrderByDescending(Gain).Take(Mixing.MostColumns))
        {
            var terms = strip.Counts.Select(count => count with { Index = RowOf(count.Index) });
            program.AddColumn(strip.Value, [new Term(widthRow, strip.Width), .. terms]);
        }

        program.Solve();
        var scale = Math.Max(1, program.Scale);
        scarcity = new long[demand.Length];
        foreach (var (part, row) in rows)
        {
            scarcity[part] = Math.Clamp(program.Multiplier(row) / scale, 0, task.Values[part]);
        }

        double Gain(DeepStrip strip) => (double)(strip.Value - strip.Counts.Worth(scarcity)) / strip.Width;

        int RowOf(int part) =>
            rows.TryGetValue(part, out var row) ? row : rows[part] = program.AddRow([], Interval.AtMost(demand[part]));
    }
}
