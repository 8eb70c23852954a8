using System.CommandLine;
using BrokerCutting;
using BrokerCutting.Cli;
using BrokerCutting.Cli.Speedup;
using BrokerCutting.Formats;

var root = new RootCommand("Guillotine cutting: verified plans, with a bound on how good any plan can be.");
if (args is ["solve" or "order", ..])
{
    // Start-up is most of a small job's time, so the other commands are not set up.
    WarmUp.Start(wantsJson: args.Contains("--json"));
    root.Add(SolveCommand.Create(args[0] == "order" ? Goal.Order : Goal.Value));
}
else
{
    Command[] all =
    [
        SolveCommand.Create(Goal.Order),
        SolveCommand.Create(Goal.Value),
        ReadCommand.Create(),
        VerifyCommand.Create(),
        PeerCommand.Create(),
        JobsCommand.Create(),
        SpeedupCommand.Create(),
        ServeCommand.Create(),
    ];
    Array.ForEach(all, root.Add);
}

Help.AddTo(root);

try
{
    var parsed = root.Parse(
        args.Length == 0 ? ["--help"] : args,
        new ParserConfiguration { ResponseFileTokenReplacer = null }
    );
    if (parsed.Errors.Count > 0)
    {
        Terminal.Error($"{parsed.Errors[0].Message} See --help.");
        return ExitCode.BadInput;
    }

    return parsed.Invoke(
        new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null }
    );
}
catch (DoubtException error)
{
    foreach (var doubt in error.Doubts)
    {
        Terminal.Error($"{doubt}.");
    }

    return ExitCode.BadInput;
}
catch (Exception error)
{
    Terminal.Error(error.Message);
    return error is InvalidJobException ? ExitCode.BadInput : ExitCode.Failure;
}
