using System.CommandLine;
using BrokerCutting.Formats;

namespace BrokerCutting.Cli;

/// <summary>
/// The help of a command with many options: what a workshop needs comes first, and the rest in groups.
/// </summary>
internal static class GroupedHelp
{
    private const int NameWidth = 32;
    private const int PageWidth = 100;

    public static void Write(Command command, TextWriter output)
    {
        output.WriteLine($"{command.Description}\n\nUsage:\n  brokercut {command.Name} <parts> [options]\n");
        WriteEntry(output, "<parts>", command.Arguments[0].Description);
        foreach (var title in SettingGroups.All)
        {
            WriteGroup(output, title, [.. command.Options.Where(option => option.Group() == title)]);
        }

        output.WriteLine();
    }

    private static void WriteGroup(TextWriter output, string title, List<Option> options)
    {
        output.Write(options.Count > 0 ? $"\n{title}:\n" : "");
        options.ForEach(option =>
            WriteEntry(
                output,
                option.HelpName is { } hint ? $"{option.Name} <{hint}>" : option.Name,
                option.Description
            )
        );
    }

    private static void WriteEntry(TextWriter output, string name, string? description)
    {
        var line = $"  {name}";
        foreach (var (index, word) in (description ?? "").Split(' ').Index())
        {
            if (line.Length + 1 + word.Length > PageWidth || (index == 0 && line.Length > NameWidth))
            {
                output.WriteLine(line);
                line = "";
            }

            line = $"{line.PadRight(NameWidth)} {word}";
        }

        output.WriteLine(line);
    }
}
