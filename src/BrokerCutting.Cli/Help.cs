using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace BrokerCutting.Cli;

/// <summary>Ends every help page with examples of its command.</summary>
internal sealed class Help(HelpAction help) : SynchronousCommandLineAction
{
    private static readonly string[] Lines =
    [
        "order parts.xlsx --stock stock.csv --kerf 3.2 --rotate --stages 3 --out plan.pdf --labels labels.pdf",
        "order parts.csv --sheet 96x48in --kerf 1/8 --trim 1/4 --out plan.svg",
        "order lengths.csv --bar 6000 --kerf 2 --out plan.pdf --remaining-stock rack.csv",
        "order project.csv --sheet 2440x1220 --bar 3000 --kerf 3 --out plan.pdf",
        "read parts.xlsx --out clean.csv",
        "read parts.csv --columns quantity=Lot --save-answers answers.json",
        "solve parts.csv --sheet 2440x1220 --kerf 3 --out plan.svg --out plan.json",
        "solve UL1H.txt --format hifi --first-cut horizontal --algorithm beam --beam-width 8",
        "solve parts.csv --sheet 2440x1220 --broker amqp://user:password@localhost --detach",
        "peer --broker amqp://user:password@localhost --threads 4 --urls http://127.0.0.1:9464",
        "jobs list --broker amqp://user:password@localhost",
        "jobs watch 5f0c2a9e41d7",
        "jobs result 5f0c2a9e41d7 --out plan.svg",
        "jobs cancel 5f0c2a9e41d7",
        "speedup parts.csv --sheet 2440x1220 --peers 1,2,4 --out speedup.svg",
        "serve --urls http://127.0.0.1:8080",
        "verify plan.json parts.csv --sheet 2440x1220 --kerf 3",
    ];

    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root)
    {
        var option = root.Options.OfType<HelpOption>().Single();
        option.Action = new Help((HelpAction)option.Action!);
    }

    public override int Invoke(ParseResult parseResult)
    {
        var command = parseResult.CommandResult.Command;
        var output = parseResult.InvocationConfiguration.Output;
        if (command.Name is "order" or "solve" or "read")
        {
            GroupedHelp.Write(command, output);
        }
        else
        {
            help.Invoke(parseResult);
        }

        output.WriteLine("Examples:");
        foreach (
            var line in Lines.Where(line => command is RootCommand || line.Split(' ').Take(2).Contains(command.Name))
        )
        {
            output.WriteLine($"  brokercut {line}");
        }

        output.WriteLine();
        output.WriteLine("Exit codes: 0 a plan, 1 a failure, 2 bad input or usage, 3 an order cut only in part.");
        return ExitCode.Success;
    }
}
