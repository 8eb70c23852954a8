using static BrokerCutting.Tests.Support.Workshop;

namespace BrokerCutting.Tests.Web;

[Trait("Needs", "servers")]
public sealed class ProjectApiTests
{
    [Fact]
    public void A_save_that_builds_on_an_old_revision_is_refused_and_changes_nothing()
    {
        using var site = new Site();
        site.Save("a", Project("First"));
        site.Save("a", Project("Office"), revision: 1);

        Assert.StartsWith(
            "409 Someone else has saved this project",
            site.Refusal("PUT", "/api/projects/a", new { revision = 1, project = Project("Saw") })
        );
        Assert.Equal(["Office"], site.Names());
    }

    [Fact]
    public void Projects_are_searched_in_any_case_and_paged_and_a_removed_one_can_come_back()
    {
        using var site = new Site();
        foreach (var (index, name) in ((string[])["KÜCHE", "Bath", "Küchenzeile"]).Index())
        {
            site.Save($"p{index}", Project(name));
        }

        Assert.Equal(["Küchenzeile", "KÜCHE"], site.Names("?search=küche"));
        Assert.Equal(["Bath"], site.Names("?offset=1&limit=1"));
        site.Call("DELETE", "/api/projects/p1");
        Assert.Equal(2, site.Get("/api/projects").GetProperty("total").GetInt32());
        Assert.Equal(["Bath"], site.Names("?removed=true"));
        site.Call("POST", "/api/projects/p1/restore");
        Assert.Contains("Bath", site.Names());
    }

    [Fact]
    public void The_library_keeps_what_was_typed_and_names_the_prices_that_it_cannot_read()
    {
        using var site = new Site();
        var saved = site.Call("PUT", "/api/library", new { library = Library("ABS 2|0,45\nOak|dear\nabs 2|1") });

        Assert.Equal(
            [
                "The price of the tape 'Oak' is left out of the totals, since 'dear' is not a number.",
                "The tape 'abs 2' is listed twice, and its first price counts.",
            ],
            saved.Items("faults").Select(fault => fault.GetString())
        );
        Assert.StartsWith("409 Someone else", site.Refusal("PUT", "/api/library", new { library = Library("") }));
        Assert.StartsWith(
            "400 A library has",
            site.Refusal("PUT", "/api/library", new { revision = 1, library = new { } })
        );
        Assert.Contains("dear", site.Get("/api/library").GetProperty("library").GetRawText());
    }

    [Fact]
    public void Bad_requests_say_what_is_wrong()
    {
        using var site = new Site();

        Assert.StartsWith("404 There is no project 'x'", site.Refusal("GET", "/api/projects/x"));
        Assert.StartsWith(
            "400 A project's id has",
            site.Refusal("PUT", "/api/projects/a b", new { project = Project("") })
        );
        Assert.StartsWith("400 Send the project", site.Refusal("PUT", "/api/projects/a", new { revision = 0 }));
        Assert.Contains("$.revision", site.Refusal("PUT", "/api/projects/a", new { revision = "one" }));
        Assert.Contains("'limit' must be", site.Refusal("GET", "/api/projects?limit=0"));
        Assert.Contains("many", site.Refusal("GET", "/api/projects?limit=many"));
    }
}
