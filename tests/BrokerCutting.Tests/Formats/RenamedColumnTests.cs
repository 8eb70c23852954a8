using System.Text;
using BrokerCutting.Formats;

namespace BrokerCutting.Tests.Formats;

/// <summary>A heading that nobody knows never changes a job in silence.</summary>
public class RenamedColumnTests
{
    private const string Unknown = "Zorkle";
    private const int Rows = 8;

    private static readonly Dictionary<string, string[]> OfPanels = new()
    {
        ["Quantity"] = ["1", "2", "4", "7"],
        ["Material"] = ["Birch ply", "MDF", "K003 PW"],
        ["Colour"] = ["H1145", "U702"],
        ["Thickness"] = ["6", "18", "25"],
        ["Grain"] = ["yes", "no"],
        ["Rotate"] = ["yes", "no"],
        ["Enabled"] = ["yes", "yes", "no"],
        ["Unit"] = ["mm", "cm"],
        ["Kind"] = ["panel", "panel", "hardware"],
        ["Value"] = ["12.5", "80", "33", "910"],
        ["Edge L1"] = ["", "ABS 2 mm"],
    };

    private static readonly Dictionary<string, string[]> OfBars = new()
    {
        ["Quantity"] = ["1", "2", "4", "7"],
        ["Material"] = ["Steel", "S355JR"],
        ["Profile"] = ["IPE 100", "40x40", "T 40"],
        ["Diameter"] = ["8", "12", "16"],
        ["Enabled"] = ["yes", "yes", "no"],
    };

    private static readonly Dictionary<string, string[]> OfStock = new()
    {
        ["Quantity"] = ["2", "5", "12"],
        ["Cost"] = ["18.5", "42", "77.25", "130"],
        ["Material"] = ["Birch ply", "MDF", "K003 PW"],
        ["Thickness"] = ["6", "18", "25"],
        ["Grain"] = ["length", "width"],
        ["Trim"] = ["5", "10"],
        ["Enabled"] = ["yes", "yes", "no"],
    };

    [Theory]
    [InlineData("panels")]
    [InlineData("bars")]
    [InlineData("stock")]
    public void The_job_stays_the_same_or_a_doubt_or_an_error_names_the_column(string kind)
    {
        var renamed = new HashSet<string>();
        var table = kind switch
        {
            "panels" => OfPanels,
            "bars" => OfBars,
            _ => OfStock,
        };
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed * 1_000_003);
            var columns = table
                .Where(_ => random.Next(2) == 0)
                .ToDictionary(column => column.Key, column => Cells(random, column.Value));
            foreach (var side in kind == "bars" ? ["Length"] : (string[])["Length", "Width"])
            {
                columns[side] = [.. Enumerable.Range(0, Rows).Select(_ => $"{random.Next(100, 1200)}")];
            }

            var (clean, _) = Read(kind, columns, "");
            foreach (var heading in clean is null ? [] : columns.Keys.ToList())
            {
                var (job, said) = Read(kind, columns, heading);
                Assert.True(
                    job == clean || said.Contains(Unknown),
                    $"Seed {seed}, {heading} of {string.Join(", ", columns.Keys)}: {said}"
                );
                renamed.Add(heading);
            }
        }

        Assert.Superset(table.Keys.ToHashSet(), renamed);
    }

    /// <summary>Each value comes at least once.</summary>
    private static string[] Cells(Random random, string[] values)
    {
        string[] cells = [.. Enumerable.Range(0, Rows).Select(row => values[row % values.Length])];
        random.Shuffle(cells);
        return cells;
    }

    /// <summary>The sizes, the counts and the rules of the job, and which of its rows share a material.</summary>
    private static (string Job, string Said) Read(string kind, Dictionary<string, string[]> columns, string renamed)
    {
        var lines = Enumerable
            .Range(0, Rows)
            .Select(row => string.Join(',', columns.Values.Select(cells => cells[row])));
        var list = string.Join(
            '\n',
            lines.Prepend(string.Join(',', columns.Keys.Select(heading => heading == renamed ? Unknown : heading)))
        );
        var options = kind switch
        {
            "bars" => "--bar 6000",
            "panels" => $"--sheet 2440x1220 --bar 6000{(columns.ContainsKey("Edge L1") ? " --deduct-tape 1" : "")}",
            _ => "",
        };
        try
        {
            var job = Lists
                .Read(
                    Encoding.UTF8.GetBytes(kind == "stock" ? "Length,Width\n90,80\n" : list),
                    $"{options} --unit mm",
                    kind == "stock" ? list : null,
                    columns.ContainsKey("Value") ? Goal.Value : Goal.Order
                )
                .Job;
            var materials = job
                .Parts.Select(part => part.Material)
                .Concat(job.Stock.Select(sheet => sheet.Material))
                .ToList();
            object[] facts =
            [
                .. job.Parts.Select(part => (part.Length, part.Width, part.Demand, part.Value, part.CanRotate)),
                .. job.Stock.Select(sheet => (sheet.Length, sheet.Width, sheet.Quantity, sheet.Cost, sheet.Trim)),
                .. materials.Select(material => materials.IndexOf(material)),
            ];
            return (string.Join(' ', facts), string.Join('\n', job.Doubts));
        }
        catch (InputException error)
        {
            return (null, error.Message);
        }
    }
}
