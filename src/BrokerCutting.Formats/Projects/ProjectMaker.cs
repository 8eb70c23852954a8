using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Projects;

/// <summary>Makes a project of a job, wherever its lists came from. Read again, it gives the same job.</summary>
internal sealed class ProjectMaker(Report report)
{
    private readonly Job job = report.Job;

    /// <summary>The trim of every edge of every sheet, if there is just one.</summary>
    private decimal? EvenTrim => job.Stock.SelectMany(Trims).Distinct().ToList() is [var only] ? only : null;

    /// <summary>Whether leave to rotate gives every part its own: some turn, and all others have a grain.</summary>
    private bool Turns =>
        job.Parts.Any(part => part.CanRotate) && job.Parts.All(part => part.CanRotate || part.HasGrain);

    public static void Write(Report report, Stream stream)
    {
        var maker = new ProjectMaker(report);
        new Project(Project.CurrentFormat, report.Job.Name, maker.Options(), maker.Parts(), maker.Stock()).Write(
            stream
        );
    }

    private static ProjectList List<T>(IReadOnlyList<T> items, params (string Heading, Func<T, string> Cell)[] all)
    {
        var columns = Array.FindAll(all, column => items.Any(item => column.Cell(item).Length > 0));
        return new ProjectList(
            Array.ConvertAll(columns, column => column.Heading),
            [.. items.Select(item => Array.ConvertAll(columns, column => column.Cell(item)))]
        );
    }

    private static bool AreNumbered(IEnumerable<string> ids) => ids.Index().All(id => id.Item == $"{id.Index + 1}");

    private decimal[] Trims(Sheet sheet) =>
        report.Ruler.IsLinear
            ? [sheet.Trim.Left, sheet.Trim.Right]
            : [sheet.Trim.Left, sheet.Trim.Right, sheet.Trim.Bottom, sheet.Trim.Top];

    private string Show(decimal? size) => size is { } given ? report.Ruler.Show(given).TrimEnd('″') : "";

    private string Flat(decimal size) => report.Ruler.IsLinear ? "" : Show(size);

    private Dictionary<string, string> Options()
    {
        var search = report.Search;
        Dictionary<string, string> options = new()
        {
            ["goal"] = Report.Name(job.Goal),
            ["unit"] = job.Unit,
            ["decimal"] = "point",
            ["stages"] = job.Stages == Job.AnyStages ? "any" : $"{job.Stages}",
            ["first-cut"] = job.FirstCut == FirstCut.Best ? "best" : Report.Name(job.FirstCut),
            ["kerf"] = Size(job.Kerf),
            ["trim"] = Size(EvenTrim ?? 0),
            ["oversize"] = Size(job.Oversize),
            ["deduct-tape"] = job.TapeThickness is { } tape ? Size(tape) : "",
            ["rotate"] = Turns ? "true" : "",
            ["prefer"] = search?.Prefer.ToString().ToLowerInvariant() ?? "",
            ["time-limit"] = search is null ? "" : ((decimal)search.TimeLimit.TotalSeconds).Text(),
        };
        return options.Where(option => option.Value.Length > 0).ToDictionary();

        string Size(decimal size) => Show(size).In(job.Unit);
    }

    private ProjectList Parts()
    {
        var isNumbered = AreNumbered(job.Parts.Select(part => part.Id));
        var hasValues = job.Parts.Any(part => part.Value != part.Length * part.Width);
        var turns = Turns;
        return List<Part>(
            job.Parts,
            ("Id", part => isNumbered ? "" : part.Id),
            ("Name", part => part.Name),
            ("Length", part => Show(part.Length - part.ExtraLength)),
            ("Width", part => Flat(part.Width - part.ExtraWidth)),
            ("Quantity", part => $"{part.Demand}"),
            ("Value", part => hasValues ? part.Value.Text() : ""),
            ("Material", part => part.Material.Name),
            ("Thickness", part => Show(part.Material.Thickness)),
            ("Grain", part => part.CanRotate ? (turns ? "" : "no")
                : part.HasGrain ? "yes"
                : ""),
            ("Edge L1", part => part.Banding.L1),
            ("Edge L2", part => part.Banding.L2),
            ("Edge W1", part => part.Banding.W1),
            ("Edge W2", part => part.Banding.W2),
            ("Cabinet", part => part.Cabinet),
            ("Note", part => part.Note)
        );
    }

    private ProjectList Stock()
    {
        var isNumbered = AreNumbered(job.Stock.Select(sheet => sheet.Id));
        var isEven = EvenTrim is not null;
        return List<Sheet>(
            job.Stock,
            ("Id", sheet => isNumbered ? "" : sheet.Id),
            ("Length", sheet => Show(sheet.Length)),
            ("Width", sheet => Flat(sheet.Width)),
            ("Quantity", Wording.Quantity),
            ("Cost", sheet => !report.HasPrices ? "" : sheet.Cost.Text()),
            ("Material", sheet => sheet.Material.Name),
            ("Thickness", sheet => Show(sheet.Material.Thickness)),
            ("Left trim", sheet => isEven ? "" : Show(sheet.Trim.Left)),
            ("Right trim", sheet => isEven ? "" : Show(sheet.Trim.Right)),
            ("Bottom trim", sheet => isEven ? "" : Flat(sheet.Trim.Bottom)),
            ("Top trim", sheet => isEven ? "" : Flat(sheet.Trim.Top))
        );
    }
}
