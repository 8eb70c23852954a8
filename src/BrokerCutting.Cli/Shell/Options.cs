using System.CommandLine;
using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Cli;

/// <summary>Puts settings on commands, and gets back the text given for them.</summary>
internal static class Options
{
    public static Command With(this Command command, params Setting[] settings)
    {
        foreach (var (name, hint, help) in settings)
        {
            command.Options.Add(
                hint is null
                    ? new Option<bool>($"--{name}") { Description = help, Arity = ArgumentArity.Zero }
                    : new Option<string>($"--{name}") { Description = help, HelpName = hint }
            );
        }

        return command;
    }

    /// <summary>The option's text, "true" for a switch that is set, or null.</summary>
    public static string? Given(this ParseResult parsed, string name) =>
        parsed.GetResult($"--{name}") switch
        {
            { Tokens: [.., var last] } => last.Value,
            System.CommandLine.Parsing.OptionResult { Implicit: false } => "true",
            _ => null,
        };

    public static bool Has(this ParseResult parsed, string name) => parsed.Given(name) is not null;
}
