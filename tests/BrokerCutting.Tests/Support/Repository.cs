namespace BrokerCutting.Tests.Support;

internal static class Repository
{
    public static string Root { get; } = Find(AppContext.BaseDirectory);

    public static string File(string path) => Path.Join(Root, path);

    public static string Sample(string name) => File($"tests/BrokerCutting.Tests/Samples/{name}");

    private static string Find(string folder) =>
        System.IO.File.Exists(Path.Join(folder, "BrokerCutting.sln"))
            ? folder
            : Find(
                Path.GetDirectoryName(folder)
                    ?? throw new DirectoryNotFoundException("This must be run from a folder within the repository.")
            );
}
