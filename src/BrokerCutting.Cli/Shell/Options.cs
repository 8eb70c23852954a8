using System.CommandLine;
using BrokerCutting.Formats;

namespace BrokerCutting.Cli;

/// <summary>Puts settings on commands, and gets back the text given for them.</summary>
internal static class Options
{
    private static readonly Dictionary<Option, string> Groups = [];

    public static Command With(this Command command, params IEnumerable<Setting> settings)
    {
        foreach (var setting in settings)
        {
            command.With(
                setting.Hint is null
                    ? new Option<bool>($"--{setting.Name}")
                    {
                        Description = setting.Description,
                        Arity = ArgumentArity.Zero,
                    }
                    : new Option<string>($"--{setting.Name}")
                    {
                        Description = setting.Description,
                        HelpName = setting.Hint,
                    },
                setting.Group
            );
        }

        return command;
    }

    public static Command With(this Command command, Option option, string group)
    {
        Groups.Add(option, group);
        command.Options.Add(option);
        return command;
    }

    /// <summary>The heading that it stands under in the help.</summary>
    public static string Group(this Option option) => Groups[option];

    /// <summary>The option's text, "true" for a switch that is set, or null.</summary>
    public static string? Given(this ParseResult parsed, string name) =>
        parsed.GetResult($"--{name}") switch
        {
            { Tokens: [.., var last] } => last.Value,
            System.CommandLine.Parsing.OptionResult { Implicit: false } => "true",
            _ => null,
        };

    /// <summary>The value of an option that is no part of a job, or its default.</summary>
    public static T Given<T>(this ParseResult parsed, string name, Syntax<T> syntax, T usual) =>
        parsed.Given(name) is { } text ? syntax.Read(name, text) : usual;

    /// <summary>Those that are given of the options that define a job, its search and its outputs.</summary>
    public static ListOptions JobOptions(this ParseResult parsed) =>
        ListOptions.Of(name =>
            parsed.CommandResult.Command.Options.Any(option => option.Name == $"--{name}") ? parsed.Given(name) : null
        );

    public static bool Has(this ParseResult parsed, string name) => parsed.Given(name) is not null;
}
