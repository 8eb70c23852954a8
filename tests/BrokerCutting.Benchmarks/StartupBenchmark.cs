namespace BrokerCutting.Benchmarks;

/// <summary>The installed tool on the README's example, against a .NET program that does nothing.</summary>
internal static class StartupBenchmark
{
    public static bool Run(Arguments _)
    {
        using var scratch = new Scratch();
        scratch.Write("Empty.cs", "return 0;");
        var project = scratch.Write(
            "Empty.csproj",
            """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
            </Project>
            """
        );
        Start("dotnet", "build", project, "-c", "Release", "-o", scratch["empty"], "--disable-build-servers");
        Start(
            "dotnet",
            "pack",
            Repository.File("src/BrokerCutting.Cli"),
            "-c",
            "Release",
            "-o",
            scratch["feed"],
            "--disable-build-servers"
        );
        Start(
            "dotnet",
            "tool",
            "install",
            "brokercut",
            "--prerelease",
            "--tool-path",
            scratch["tool"],
            "--source",
            scratch["feed"]
        );

        var times = Timing.Medians(
            41,
            () => Start(scratch["empty/Empty"]),
            () =>
                Start(
                    scratch["tool/brokercut"],
                    "solve",
                    Repository.File("examples/shelves.csv"),
                    "--sheet",
                    "2440x1220",
                    "--kerf",
                    "3"
                )
        );
        Markdown.Header("Empty program (ms)", "Small job (ms)");
        Markdown.Row($"{times[0] * 1000:0}", $"{times[1] * 1000:0}");
        return Markdown.Target("Small job over empty program", times[1] / times[0], atMost: 4);
    }

    private static void Start(string program, params string[] arguments) =>
        new Child(program, arguments).Succeed().Dispose();
}
