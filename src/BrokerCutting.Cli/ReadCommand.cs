using System.CommandLine;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Projects;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Cli;

internal static class ReadCommand
{
    private static readonly Setting Out = new(
        "out",
        "file.csv",
        "Write the parts as a clean list, under our own headings."
    )
    {
        Group = SettingGroups.Output,
    };

    public static Command Create()
    {
        var command = new Command(
            "read",
            "Show a list as it was understood, without solving it. The stock is optional."
        );
        command.WithJob().With(Out, AnswerSaving.Setting).SetAction(Run);
        return command;
    }

    private static int Run(ParseResult parsed)
    {
        var path = parsed.Given(Out.Name);
        if (path is not null)
        {
            InvalidJobException.Require(
                path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase),
                "--out takes a file whose name ends in .csv."
            );
            OutputFile.CheckWritable(Out.Name, path, parsed.InputPaths());
        }

        var source = parsed.LoadJob();
        var (job, notes) = JobReader.Read(
            source.Files with
            {
                MayLackStock = true,
            },
            source.Options with
            {
                Strict = false,
            }
        );
        var previews = PreviewsOf(source);
        notes.Account.ForEach(line => Terminal.Out.WriteLine(line.Printable()));
        foreach (var (index, preview) in previews.Index())
        {
            Print(index == 0 ? "Columns" : "Columns of the stock", ListAccount.Columns(preview));
        }

        Print("Materials", ListAccount.Materials(job));
        Print("Hardware and other rows that are not cut", job.Extras.Select(extra => extra.Line()));
        Print("Left out or assumed", notes.Warnings.Select(warning => $"{warning}"));
        Print("Doubts", job.Doubts.Select(doubt => $"{doubt}").DefaultIfEmpty("There are none."));
        if (source.Options.Strict && job.Doubts.Count > 0)
        {
            throw new DoubtException([.. job.Doubts]);
        }

        parsed.SaveAnswers(source);
        if (path is not null)
        {
            InvalidJobException.Require(
                previews.Count > 0,
                "--out takes a list with headings, and no academic text file."
            );
            var (headings, rows) = previews[0].List.With(previews[0].Notes.Extras).ForFile();
            OutputFile.Replace(path, stream => CsvFile.Write(stream, [headings, .. rows]));
        }

        return ExitCode.Success;
    }

    /// <summary>The parts, and then the stock list if there is one.</summary>
    private static List<Preview> PreviewsOf(JobSource source)
    {
        var (files, options) = source;
        if (options.Format != ListFormat.Table)
        {
            return [];
        }

        var parts = Preview.Of(files, isStock: false, options, isLenient: true);
        var stock =
            files.Stock is { } own && own != files.Parts
                ? Preview.Of(files with { Parts = own }, isStock: true, options, isLenient: true)
                : parts.Stock;
        return stock is null ? [parts] : [parts, stock];
    }

    private static void Print(string title, IEnumerable<string> lines)
    {
        foreach (var (index, line) in lines.Index())
        {
            Terminal.Out.Write(index == 0 ? $"\n{title}\n" : "");
            Terminal.Out.WriteLine($"  {line.Printable()}");
        }
    }
}
