using System.CommandLine;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Projects;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Cli;

/// <summary>Keeps the options with which a list was read, for the next list with its headings.</summary>
internal static class AnswerSaving
{
    public static readonly Setting Setting = new(
        "save-answers",
        "file",
        "Add how this list was read to a file for --answers, under its headings."
    )
    {
        Group = SettingGroups.Reading,
    };

    /// <summary>
    /// Saves them if that is asked for. The list must have been read, so that no wrong answer is kept.
    /// </summary>
    public static void SaveAnswers(this ParseResult parsed, JobSource source)
    {
        if (parsed.Given(Setting.Name) is not { } path)
        {
            return;
        }

        var (files, options) = source;
        var headings =
            files.Parts.Bytes.Length > 0 && options.Format == ListFormat.Table
                ? Answers.HeadingsOf(files.Parts, options)
                : [];
        if (headings.Length == 0)
        {
            throw InputException.OfOption(
                Setting.Name,
                "answers can be saved only for a list that has a row of headings"
            );
        }

        OutputFile.CheckWritable(Setting.Name, path);
        var earlier = File.Exists(path) ? Answers.Read(InputFile.Load(path)) : Answers.None;
        OutputFile.Replace(path, earlier.With(headings, options).Write);
    }
}
