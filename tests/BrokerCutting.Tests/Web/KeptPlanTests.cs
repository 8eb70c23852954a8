using BrokerCutting.Tests.RabbitMq;
using static BrokerCutting.Tests.Support.Workshop;

namespace BrokerCutting.Tests.Web;

[Collection(nameof(OnBroker))]
[Trait("Needs", "servers")]
public sealed class KeptPlanTests(TestBroker server) : IDisposable
{
    private readonly Scratch data = new();

    [Fact]
    public void A_plan_outlives_its_server_with_the_prices_of_its_day_and_knows_when_its_project_has_changed()
    {
        const string Banded = "Name|Length|Width|Quantity|Material|Edge L1\nDoor|700|400|2|Birch|ABS 2";
        string plan;
        string file;
        using (var first = Serve())
        {
            first.Call("PUT", "/api/library", new { library = Library("ABS 2|0,50") });
            plan = first.Plan("a", Project("Doors", Banded));
            file = first.Get($"/api/jobs/{plan}/plan").GetRawText();
            first.Call("PUT", "/api/library", new { revision = 1, library = Library("ABS 2|9") });
        }

        using var second = Serve();
        Assert.Equal(file, second.Get($"/api/jobs/{plan}/plan").GetRawText());
        Assert.Equal(
            ["Birch|2440 × 1220 mm|1 sheet|€45.00|€45.00", "ABS 2|tape|1.4 m|€0.50/m|€0.70"],
            second.Bill(plan)
        );
        Assert.Equal("1 sheet, for €45.00", second.Get("/api/projects").Items("items")[0].Text("plan"));
        Assert.True(IsCurrent());
        second.Save("a", Project("Doors"), revision: 1);
        Assert.False(IsCurrent());
        second.Save("a", Project("Doors", Banded), revision: 2);
        Assert.True(IsCurrent());
        Assert.StartsWith("409 Someone else", second.Refusal("POST", "/api/projects/a/plans?revision=2"));

        bool IsCurrent() => second.Get($"/api/plans/{plan}").GetProperty("plan").GetProperty("isCurrent").GetBoolean();
    }

    [Theory]
    [InlineData("KILL")]
    [InlineData("TERM")]
    public void A_search_that_a_restart_has_ended_begins_again(string signal)
    {
        var parts = string.Join(
            '\n',
            Enumerable.Range(0, 400).Select(row => $"{200 + (row * 37 % 700)}|{100 + (row * 53 % 500)}")
        );
        string plan;
        using (var first = Serve())
        {
            first.Save(
                "a",
                Project("Many", $"Length|Width\n{parts}", "Length|Width\n2440|1220\n2800|2070", seconds: "200")
            );
            plan = first.Start("a");
            first.Await(plan, job => job.GetProperty("revision").GetInt32() > 0);
            first.Process.Signal(signal);
            first.Process.Finish();
        }

        using var second = Serve();
        Assert.Equal("running", second.Await(plan, job => job.GetProperty("revision").GetInt32() > 0).Text("state"));
        second.Call("POST", $"/api/jobs/{plan}/cancel");
        second.AwaitEnd(plan);
        Assert.Contains("sheets", second.Get($"/api/plans/{plan}").GetProperty("plan").Text("heading"));
    }

    [Fact]
    public void A_plan_that_the_fleet_made_while_the_server_was_away_is_kept_without_the_broker()
    {
        using var fleet = new Fleet(server);
        string plan;
        using (var first = Serve("--broker", fleet.Url))
        {
            first.Save("a", Project("Doors"));
            plan = first.Start("a");
        }

        fleet.Peer();
        fleet.Result(plan);
        Serve("--broker", fleet.Url).Dispose();

        using var alone = Serve();
        Assert.Equal("1 sheet, for 45.00", alone.Get($"/api/plans/{plan}").GetProperty("plan").Text("heading"));
        Assert.Equal("finished", alone.Get($"/api/jobs/{plan}").Text("state"));
    }

    public void Dispose() => data.Dispose();

    private Site Serve(params string[] options) => new(["--data", data.Folder, .. options]);
}
