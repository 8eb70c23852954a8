using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Projects;

/// <summary>Makes a project of a job, wherever its lists came from. Read again, it gives the same job.</summary>
internal static class ProjectMaker
{
    public static void Write(Report report, Stream stream) =>
        Make(report.Job, report.Search ?? new(), report.Settings).Write(stream);

    /// <summary>It reads the project back, to learn what the lists alone say.</summary>
    public static Project Make(Job job, SolveOptions search, OutputOptions output)
    {
        var project = WithoutDoubts(job, search, output);
        var again = Reread(project);
        var hasAllowance =
            job is not { Oversize: 0, TapeThickness: null }
            || job.Parts.Any(part => part is not { ExtraLength: 0, ExtraWidth: 0 });
        if (hasAllowance && again?.Parts.Zip(job.Parts, AreCutAlike).All(isAlike => isAlike) != true)
        {
            // A program has given finished sizes that the options do not explain. The sizes to cut matter more.
            Part[] parts = [.. job.Parts.Select(part => part with { ExtraLength = 0, ExtraWidth = 0 })];
            return Make(job with { Parts = parts, Oversize = 0, TapeThickness = null }, search, output);
        }

        var raised = again?.Doubts ?? [];
        return project with
        {
            Doubts = [.. job.Doubts.Select(doubt => SavedDoubt.Of(doubt, raised))],
            Answered = [.. raised.Select(doubt => doubt.Cause).Except(job.Doubts.Select(doubt => doubt.Cause))],
        };

        static bool AreCutAlike(Part one, Part other) => one.Length == other.Length && one.Width == other.Width;
    }

    /// <summary>Null if a program's job has something that no list can say.</summary>
    private static Job? Reread(Project project)
    {
        try
        {
            var source = JobSource.Unpack(
                new JobFiles(new InputFile("project", [])),
                new ListOptions { Strict = false },
                project
            );
            return JobReader.Read(source.Files, source.Options).Job;
        }
        catch (InvalidJobException)
        {
            return null;
        }
    }

    private static Project WithoutDoubts(Job job, SolveOptions search, OutputOptions output)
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
        var hasPrices = job.HasPrices();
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

        return new Project(Project.CurrentFormat, job.Name, options, Table(parts, job.Extras), Table(stock, []));

        TextTable Table(List<Draft> rows, IEnumerable<Extra> extras)
        {
            if (rows.Index().All(row => row.Item[Fields.Id] == $"{row.Index + 1}"))
            {
                rows.ForEach(row => row[Fields.Id] = "");
            }

            return CleanList.Of(rows).With(extras).ForProject(unit, job.UsesFractions);
        }
    }
}
