using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Projects;

/// <summary>Makes a project of a job, wherever its lists came from. Read again, it gives the same job.</summary>
internal static class ProjectMaker
{
    public static void Write(Report report, Stream stream) =>
        Make(report.Job, report.Search ?? new(), report.Settings).Write(stream);

    public static Project Make(Job job, SolveOptions search, OutputOptions output)
    {
        var options = new Dictionary<string, string>();
        foreach (var setting in Settings.All)
        {
            if ((setting == Settings.LabelPaper ? output.LabelPaper : setting.TextFor(job, search)) is { } text)
            {
                options.Add(setting.Name, text);
            }
        }

        var unit = LengthUnit.Find(job.Unit);
        var turns = options.ContainsKey(Settings.Rotate.Name);
        var hasPrices = job.Stock.Any(sheet => sheet.IsPriced);
        var parts = job
            .Parts.Select(part =>
                Draft.Of(turns ? part with { CanRotate = false, HasGrain = !part.CanRotate } : part, unit)
            )
            .ToList();
        var stock = job
            .Stock.Select(sheet => Draft.Of(hasPrices ? sheet with { Cost = sheet.Cost } : sheet, unit))
            .ToList();
        if (options.ContainsKey(Settings.Trim.Name))
        {
            Fields.All.FindAll(field => field.IsTrim).ForEach(trim => stock.ForEach(sheet => sheet[trim] = null));
        }

        // A part without a value is worth its area, but a blank among values would raise a warning.
        if (parts.Exists(part => part[Fields.Value] is not null))
        {
            foreach (var (draft, part) in parts.Zip(job.Parts))
            {
                draft[Fields.Value] = part.Value;
            }
        }

        return new Project(Project.CurrentFormat, job.Name, options, Table(parts), Table(stock));

        TextTable Table(List<Draft> rows)
        {
            if (rows.Index().All(row => row.Item[Fields.Id] == $"{row.Index + 1}"))
            {
                rows.ForEach(row => row[Fields.Id] = "");
            }

            return CleanList.Of(rows).ForProject(unit, job.UsesFractions);
        }
    }
}
