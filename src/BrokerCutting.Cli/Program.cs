using System.CommandLine;
using BrokerCutting;
using BrokerCutting.Cli;
using BrokerCutting.Cli.Speedup;
using BrokerCutting.Formats;

if (args is ["solve" or "order", ..])
{
    WarmUp.Start();
}

var root = new RootCommand("Guillotine cutting: verified plans, with a bound on how good any plan can be.")
{
    SolveCommand.Create(Goal.Order),
    SolveCommand.Create(Goal.Value),
    ReadCommand.Create(),
    VerifyCommand.Create(),
    PeerCommand.Create(),
    JobsCommand.Create(),
    SpeedupCommand.Create(),
    ServeCommand.Create(),
};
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
