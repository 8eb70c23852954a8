using System.Reflection;
using System.Text.RegularExpressions;
using ArchUnitNET.Loader;

namespace BrokerCutting.Tests;

/// <summary>Folders use each other one way. What uses what is read from the compiled code.</summary>
public class LayerTests
{
    /// <summary>The library's folders from the bottom up, as <c>docs/architecture.md</c> draws them.</summary>
    private static readonly string[] Layers =
    [
        "Model",
        "Verification",
        "Scaling",
        "Tools/Knapsacks",
        "Tools/Linear",
        "Searches/Seam",
        "Searches/Strips",
        "Searches/Hosting",
        "Searches/Beam",
        "Searches/Exact",
        "Searches/Rebuilding",
        "Searches/Sets",
        "Searches/Stacks",
        "Searches/Stages",
        "Searches/Orders",
        "Searches",
        "Peers",
        ".",
    ];

    [Fact]
    public void The_librarys_folders_use_only_those_below_them()
    {
        var uses = Uses("BrokerCutting", "BrokerCutting");

        Assert.Equal(Layers.Order(), uses.SelectMany(use => (string[])[use.From, use.To]).Distinct().Order());
        Assert.DoesNotContain(uses, use => Array.IndexOf(Layers, use.To) > Array.IndexOf(Layers, use.From));
    }

    [Theory]
    [InlineData("BrokerCutting.Formats", "BrokerCutting.Formats")]
    [InlineData("BrokerCutting.RabbitMq", "BrokerCutting.RabbitMq")]
    [InlineData("BrokerCutting.Web", "BrokerCutting.Web")]
    [InlineData("BrokerCutting.Cli", "brokercut")]
    public void No_other_project_has_folders_that_use_each_other_in_a_circle(string project, string assembly)
    {
        var uses = Uses(project, assembly);
        Assert.NotEmpty(uses);

        // What is left when the folders at the top and at the bottom have been peeled off lies on a circle.
        while (uses.RemoveAll(IsAtAnEnd) > 0) { }

        Assert.True(uses.Count == 0, string.Join('\n', uses));

        bool IsAtAnEnd(Use use) =>
            !uses.Exists(other => other.To == use.From) || !uses.Exists(other => other.From == use.To);
    }

    /// <summary>For each pair of folders of which one uses the other, an example.</summary>
    private static List<Use> Uses(string project, string assembly)
    {
        var folders = FoldersOfTypes(Repository.File($"src/{project}"));
        var types = new ArchLoader().LoadAssembly(Assembly.Load(assembly)).Build().Types;
        var uses =
            from type in types
            from dependency in type.Dependencies
            from target in dependency.TargetGenericArguments.Select(argument => argument.Type).Append(dependency.Target)
            where
                !target.IsGenericParameter
                && target.FullName.StartsWith(project, StringComparison.Ordinal)
                && target.Assembly?.Name == type.Assembly.Name
            let user = Outermost(type.FullName)
            let used = Outermost(target.FullName)
            where folders.ContainsKey(user) && folders.ContainsKey(used) && folders[user] != folders[used]
            select new Use(folders[user], folders[used], $"{user} uses {used}");
        return [.. uses.DistinctBy(use => (use.From, use.To))];
    }

    private static string Outermost(string fullName) => fullName.Split('+', '`', '/')[0].Split('.')[^1];

    private static Dictionary<string, string> FoldersOfTypes(string project)
    {
        const string Declaration =
            @"^(?:public|internal) (?:\w+ )*?(?:class|record(?: struct)?|struct|enum|interface|delegate \w+) (\w+)";
        var types =
            from file in Directory.GetFiles(project, "*.cs", SearchOption.AllDirectories)
            from match in Regex.Matches(File.ReadAllText(file), Declaration, RegexOptions.Multiline)
            select (
                match.Groups[1].Value,
                Path.GetRelativePath(project, Path.GetDirectoryName(file)).Replace('\\', '/')
            );
        // A generic type may share its name with a plain one beside it.
        return types.Distinct().ToDictionary();
    }

    private sealed record Use(string From, string To, string Example);
}
