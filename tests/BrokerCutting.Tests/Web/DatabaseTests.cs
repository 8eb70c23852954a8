using BrokerCutting.Web;
using BrokerCutting.Web.Workshop;
using Dapper;
using static BrokerCutting.Tests.Support.Workshop;

namespace BrokerCutting.Tests.Web;

/// <summary>The server's database on its bad days.</summary>
[Trait("Needs", "servers")]
public sealed class DatabaseTests : IDisposable
{
    private readonly Scratch data = new();

    private string File => data[Database.FileName];

    /// <summary>The benchmark <c>kills</c> does this a hundred times.</summary>
    [Fact]
    public void A_server_that_is_killed_while_it_writes_loses_nothing_that_it_confirmed()
    {
        using var server = new KilledServer(seed: 1);
        for (var kill = 0; kill < 8; kill++)
        {
            server.KillAndCheck();
        }

        Assert.InRange(server.Confirmed, 24, int.MaxValue);
    }

    [Fact]
    public async Task A_backup_holds_everything_and_takes_the_place_of_a_damaged_database()
    {
        byte[] backup;
        string plan;
        using (var site = Serve())
        {
            plan = site.Plan("a", Project("Doors"));
            site.Call("POST", $"/api/plans/{plan}/cut");
            backup = await site.Client.GetByteArrayAsync("/api/backup");
            Overwrite(from: 0);

            Assert.Equal(
                $"500 The database {File} is damaged. Stop the server, move that file away, and put a "
                    + "backup in its place.",
                site.Refusal("GET", "/api/projects")
            );
        }

        await System.IO.File.WriteAllBytesAsync(File, backup);
        using var restored = Serve();
        Assert.Equal(["Doors"], restored.Names());
        Assert.NotEmpty(restored.Rack());
        Assert.Contains("1 sheet", restored.Bill(plan)[0]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(8192)]
    public void A_damaged_database_stops_the_server_from_starting_and_is_left_as_it_is(int from)
    {
        Database.Open(data.Folder).Dispose();
        Overwrite(from);
        var damaged = System.IO.File.ReadAllBytes(File);

        Assert.Contains($"The database {File} is damaged", Refusal());
        Assert.Equal(damaged, System.IO.File.ReadAllBytes(File));
    }

    [Theory]
    [InlineData("PRAGMA user_version = 99", "has version 99, and this release reads up to")]
    [InlineData("PRAGMA application_id = 7", "is another program's database")]
    public void A_database_that_is_not_this_releases_is_refused(string change, string message)
    {
        using (var database = Database.Open(data.Folder))
        {
            database.Write(sql => sql.Execute(change));
        }

        Assert.Contains(message, Refusal());
    }

    [Fact]
    public void A_full_disk_is_named_and_leaves_the_rack_as_it_was()
    {
        using var database = Database.Open(data.Folder);
        var rack = new RackStore(database);
        var rows = Enumerable
            .Range(1, 500)
            .Select(length => new RackRow(0, "", 1, new("mm", length, 5, "Oak")))
            .ToList();
        database.Read(sql => sql.Execute("PRAGMA max_page_count = 1"));

        var refusal = Assert.Throws<RefusalException>(() => rack.Import("a list", rows, replaces: false));
        Assert.Equal(
            (507, "The server's disk is full, so this was not saved. Free some space there, and try again."),
            (refusal.Status, refusal.Message)
        );
        Assert.Empty(rack.All());
        Assert.Empty(rack.Changes());
    }

    /// <summary>A limit on the size of its files makes the server's writes fail, as they do on a full disk.</summary>
    [Fact]
    public void A_server_whose_writes_fail_says_so_goes_on_reading_and_recovers()
    {
        string[] serve = ["dotnet", Child.ToolPath, "serve", "--data", data.Folder, .. Site.AnyPort];
        using var site = new Site(new Child("sh", ["-c", "trap '' XFSZ; exec \"$@\"", "sh", .. serve]));
        site.Save("a", Project("Doors"));
        var large = Project(
            "Large",
            Workshop.Doors + string.Concat(Enumerable.Repeat("\nShelf|500|300|1|Birch", 2000))
        );
        Limit($"{new FileInfo(File).Length}");

        Assert.StartsWith(
            "507 The server's disk is full",
            site.Refusal("PUT", "/api/projects/a", new { revision = 1, project = large })
        );
        Assert.Equal(["Doors"], site.Names());
        Limit("unlimited");
        site.Save("a", large, revision: 1);

        void Limit(string bytes) => new Child("prlimit", [$"--pid={site.Process.Id}", $"--fsize={bytes}:"]).Succeed();
    }

    [Fact]
    public void A_server_with_nowhere_to_write_still_serves_and_warns_unless_a_folder_was_named()
    {
        var blocked = Path.Join(data.Write("file", ""), "below");
        using var site = new Site(
            Child.Tool(
                new Dictionary<string, string> { ["BROKERCUT_DATA"] = "", ["XDG_DATA_HOME"] = blocked },
                ["serve", .. Site.AnyPort]
            )
        );

        Assert.Contains("1 sheet", site.Bill(site.Plan("a", Project("Doors")))[0]);
        Assert.Contains("forgets all projects", site.Get("/api/workshop").Text("warning"));
        Assert.Contains("forgets all projects", site.Process.Errors);
        Assert.Contains($"The folder {blocked} cannot hold the database", Refusal(blocked));
    }

    /// <summary>The sample is the dump of a database of version 1.</summary>
    [Fact]
    public void What_version_1_stored_opens_whole()
    {
        using (var sql = new Microsoft.Data.Sqlite.SqliteConnection($"Data Source={File};Pooling=false"))
        {
            sql.Execute(System.IO.File.ReadAllText(Repository.Sample("workshop-1.sql")));
        }

        using var site = Serve();
        var plan = site.Get("/api/projects/table").Items("plans").Single().Text("id");

        Assert.Equal(["Table"], site.Names());
        Assert.Equal(
            [
                "Birch 18|2440 × 1220 mm with 1 defect|rack ply|1 sheet|€45.00|€45.00",
                "ABS|tape||1.5 m|€0.50/m|€0.75",
                "Cutting|||4 cuts|€0.20|€0.80",
            ],
            site.Bill(plan)
        );
        Assert.Equal(
            ["ply: 2 of Birch 18 2440 × 1220 mm with 1 defect", "R2: 1 of Birch 18 930 × 1200 mm with 1 defect"],
            site.Rack()
        );
        Assert.Equal("€", site.Get("/api/library").GetProperty("library").Text("currency"));
        site.Call("DELETE", $"/api/plans/{plan}/cut");
        Assert.Equal(["ply: 3 of Birch 18 2440 × 1220 mm with 1 defect"], site.Rack());
    }

    public void Dispose() => data.Dispose();

    private Site Serve() => new("--data", data.Folder);

    /// <summary>What a server says as it fails to start.</summary>
    private string Refusal(string folder = null)
    {
        using var server = Child.Run(["serve", "--data", folder ?? data.Folder, .. Site.AnyPort]);
        Assert.Equal(1, server.ExitCode);
        return server.Errors;
    }

    private void Overwrite(int from)
    {
        using var file = new FileStream(File, FileMode.Open, FileAccess.Write, FileShare.ReadWrite) { Position = from };
        file.Write(Enumerable.Repeat((byte)0xAB, (int)file.Length - from).ToArray());
    }
}
