using System.Text.Json;

namespace BrokerCutting.Tests.Support;

/// <summary>What tests ask of a workshop's server. Lists are lines of cells between bars.</summary>
internal static class Workshop
{
    public const string Doors = "Name|Length|Width|Quantity|Material\nDoor|700|400|2|Birch";
    public const string Sheets = "Length|Width|Quantity|Cost|Material\n2440|1220||45|Birch";

    public static object Table(string list)
    {
        var rows = list.Split('\n').Select(line => line.Split('|')).ToList();
        return new { columns = rows[0], rows = rows[1..] };
    }

    public static object Project(
        string name,
        string parts = Doors,
        string stock = Sheets,
        string unit = "mm",
        string seconds = "10"
    ) =>
        new
        {
            format = "brokercut-project/1",
            name,
            options = new Dictionary<string, string>
            {
                ["goal"] = "order",
                ["unit"] = unit,
                ["time-limit"] = seconds,
            },
            parts = Table(parts),
            stock = Table(stock),
        };

    public static object Library(string tapes, string perCut = "") =>
        new
        {
            currency = "€",
            perCut,
            materials = Table(Sheets),
            tapes = Table($"Name|Price\n{tapes}"),
        };

    public static JsonElement Save(this Site site, string id, object project, int revision = 0, bool usesRack = true) =>
        site.Call(
            "PUT",
            $"/api/projects/{id}",
            new
            {
                revision,
                usesRack,
                project,
            }
        );

    /// <summary>Starts a plan, and returns its id.</summary>
    public static string Start(this Site site, string project) =>
        site.Call("POST", $"/api/projects/{project}/plans").Text("id");

    /// <summary>Saves a new project, and returns the id of its plan when that is made.</summary>
    public static string Plan(this Site site, string id, object project, bool usesRack = true)
    {
        site.Save(id, project, usesRack: usesRack);
        var plan = site.Start(id);
        site.AwaitEnd(plan);
        return plan;
    }

    /// <summary>The rows of what a plan takes.</summary>
    public static List<string> Bill(this Site site, string plan) =>
        site.Get($"/api/jobs/{plan}/view")
            .Items("tables")[0]
            .Items("rows")
            .ConvertAll(row => string.Join('|', row.EnumerateArray()));

    /// <summary>Puts a stock list, written with bars, on the rack.</summary>
    public static JsonElement Stock(this Site site, string list, params string[] fields)
    {
        var answer = Site.Body(
            site.PostFormAsync("/api/rack/stock", ["stock", list.Replace('|', ','), .. fields]).Result
        );
        return answer.TryGetProperty("detail", out var detail)
            ? throw new InvalidOperationException($"{detail}")
            : answer;
    }

    /// <summary>The rack, the oldest first, as in "R1: 2 of Birch 2440 × 1220 mm".</summary>
    public static List<string> Rack(this Site site, string search = "") =>
        [
            .. site.Get($"/api/rack?limit=1000&search={Uri.EscapeDataString(search)}")
                .Items("items")
                .Select(item =>
                    $"{item.Text("id")}: {item.GetProperty("count")} of {item.Text("material")} {item.Text("size")}"
                )
                .Reverse(),
        ];

    public static List<string> Names(this Site site, string query = "") =>
        site.Get($"/api/projects{query}").Items("items").ConvertAll(project => project.Text("name"));
}
