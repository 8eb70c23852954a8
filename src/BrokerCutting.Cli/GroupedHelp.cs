using System.CommandLine;

namespace BrokerCutting.Cli;

/// <summary>
/// The help of a command with many options: what a workshop needs comes first, and the rest in groups.
/// </summary>
internal static class GroupedHelp
{
    private const int NameWidth = 32;
    private const int PageWidth = 100;
    private const string Others = "The search";

    private static readonly (string Title, string Options)[] Groups =
    [
        ("Stock and saw", "stock sheet bar kerf trim rotate stages"),
        ("What to write", "out labels remaining-stock save-project label-paper min-offcut json"),
        ("Finer points", "prefer oversize deduct-tape first-cut time-limit"),
        ("If a list is read wrongly", "columns unit decimal encoding worksheet stock-worksheet words format strict"),
        ("On a fleet", "broker detach keep"),
    ];

    public static void Write(Command command, TextWriter output)
    {
        output.WriteLine($"{command.Description}\n\nUsage:\n  brokercut {command.Name} <parts> [options]\n");
        WriteEntry(output, "<parts>", command.Arguments[0].Description);
        var left = command.Options.ToList();
        foreach (var (title, names) in Groups)
        {
            var options = names
                .Split(' ')
                .Select(name => left.Find(option => option.Name == $"--{name}"))
                .OfType<Option>()
                .ToList();
            WriteGroup(output, title, options);
            left.RemoveAll(options.Contains);
        }

        WriteGroup(output, Others, left);
        output.WriteLine();
    }

    private static void WriteGroup(TextWriter output, string title, List<Option> options)
    {
        output.WriteLine($"\n{title}:");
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
