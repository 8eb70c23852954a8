using System.Text;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Tests.Support;

/// <summary>Reads parts lists from text, with options written as on the command line.</summary>
internal static class Lists
{
    public static (Job Job, Notes Notes) Read(string parts, string options = "", string stock = null) =>
        Read(Encoding.UTF8.GetBytes(parts), options, stock);

    public static (Job Job, Notes Notes) Read(
        byte[] parts,
        string options = "",
        string stock = null,
        Goal goal = Goal.Value
    )
    {
        var given = options
            .Split("--", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(option => option.Split(' ', 2))
            .ToDictionary(option => option[0], option => option.ElementAtOrDefault(1) ?? "true");
        if (
            stock is null
            && !given.ContainsKey("format")
            && !given.ContainsKey("no-sheet")
            && !given.ContainsKey("bar")
        )
        {
            given.TryAdd("sheet", "2440x1220");
        }

        return JobReader.Read(
            new JobFiles(
                new InputFile("parts.csv", parts),
                stock is null ? null : new InputFile("stock.csv", Encoding.UTF8.GetBytes(stock))
            ),
            ListOptions.Of(given.GetValueOrDefault) with
            {
                Goal = goal,
            }
        );
    }

    /// <summary>The example kitchen, as an order from the example rack.</summary>
    public static Job Kitchen(string options) =>
        Read(
            File.ReadAllBytes(Repository.File("examples/kitchen.csv")),
            options,
            File.ReadAllText(Repository.File("examples/stock.csv")),
            Goal.Order
        ).Job;

    /// <summary>The parts as "2 of 600x400.5; 1 of 300x200".</summary>
    public static string Sizes(this Job job) =>
        string.Join("; ", job.Parts.Select(part => $"{part.Demand} of {part.Length.Text()}x{part.Width.Text()}"));

    /// <summary>Each part's material, with a bar between them.</summary>
    public static string Materials(this Job job) => string.Join('|', job.Parts.Select(part => part.Material));

    /// <summary>The doubts and the warnings, in the command line's words.</summary>
    public static List<string> Said(this Notes notes) => [.. notes.All.Select(notice => notice.ToString())];
}
