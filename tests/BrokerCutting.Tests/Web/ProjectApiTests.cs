using static BrokerCutting.Tests.Web.Workshop;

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
