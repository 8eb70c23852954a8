using static BrokerCutting.Tests.Support.Workshop;

namespace BrokerCutting.Tests.Support;

/// <summary>
/// Kills a server at random moments while three clients write to it: one saves a project, one marks a plan as cut and
/// undoes that, and one adds lists to the rack. After each restart, every client must find all that was confirmed, and
/// at most its one unanswered request beyond that, whole.
/// </summary>
internal sealed class KilledServer : IDisposable
{
    private const int SheetsCut = 30;
    private const int RowsInList = 20;

    private static readonly string List =
        $"Length|Width|Quantity|Material\n{string.Join('\n', Enumerable.Repeat("900|600|1|Oak", RowsInList))}";

    private readonly Scratch data = new();
    private readonly Random random;
    private readonly string plan;
    private Site site;
    private int revision = 1;
    private int toggles;
    private int lists;

    public KilledServer(int seed)
    {
        random = new Random(seed);
        site = new Site("--data", data.Folder);
        site.Stock($"Length|Width|Quantity|Material\n2440|1220|{SheetsCut + 1}|Birch");
        site.Save("edited", Project("1"));
        plan = site.Plan(
            "cut",
            Project("Tops", $"Length|Width|Quantity|Material\n1500|1220|{SheetsCut}|Birch", "Length")
        );
    }

    public int Confirmed { get; private set; }

    /// <summary>The kills that fell within a transaction, as its journal shows.</summary>
    public int MidWrite { get; private set; }

    /// <exception cref="InvalidOperationException">Something was lost, or is half done.</exception>
    public void KillAndCheck()
    {
        var before = revision + toggles + lists;
        Task[] clients =
        [
            Repeat(() =>
            {
                site.Save("edited", Project($"{revision + 1}"), revision);
                revision++;
            }),
            Repeat(() =>
            {
                site.Call(toggles % 2 == 0 ? "POST" : "DELETE", $"/api/plans/{plan}/cut");
                toggles++;
            }),
            Repeat(() =>
            {
                site.Stock(List);
                lists++;
            }),
        ];
        var warm = (revision, toggles, lists);
        Wait.Until(
            () =>
                (revision > warm.revision && toggles > warm.toggles && lists > warm.lists)
                || clients.Any(client => client.IsCompleted),
            () => "the clients"
        );
        Thread.Sleep(random.Next(150));
        site.Process.Dispose();
        Task.WaitAll(clients);
        site.Dispose();
        Confirmed += revision + toggles + lists - before;
        MidWrite += File.Exists(data["workshop.db-journal"]) ? 1 : 0;

        site = new Site("--data", data.Folder);
        Check();
    }

    public void Dispose()
    {
        site.Dispose();
        data.Dispose();
    }

    private static void Require(bool holds, string fault)
    {
        if (!holds)
        {
            throw new InvalidOperationException(fault);
        }
    }

    private static int Found(int found, int confirmed, string what)
    {
        Require(found - confirmed is 0 or 1, $"{confirmed} {what} were confirmed, and {found} are there.");
        return found;
    }

    /// <summary>Until the server is gone. A refusal is a fault.</summary>
    private static Task Repeat(Action request) =>
        Task.Factory.StartNew(
            () =>
            {
                try
                {
                    while (true)
                    {
                        request();
                    }
                }
                catch (Exception error)
                    when (error.GetBaseException()
                            is HttpRequestException
                                or IOException
                                or System.Net.Sockets.SocketException
                    ) { }
            },
            TaskCreationOptions.LongRunning
        );

    private void Check()
    {
        var project = site.Get("/api/projects/edited");
        revision = Found(project.GetProperty("revision").GetInt32(), revision, "saves");
        Require(
            project.GetProperty("project").Text("name") == $"{revision}",
            "The project is not that of its revision."
        );

        var rows = Count("Oak");
        Require(rows % RowsInList == 0, $"The rack has part of a list: {rows} rows.");
        lists = Found(rows / RowsInList, lists, "lists");

        // Each list and each cut is a change, after the first list of all. An undoing is none.
        var isCut = site.Get($"/api/plans/{plan}").GetProperty("plan").GetProperty("isCut").GetBoolean();
        var cuts = site.Get("/api/rack/changes")[0].GetProperty("number").GetInt32() - lists - 1;
        toggles = Found((2 * cuts) - (isCut ? 1 : 0), toggles, "cuts and undoings");
        var sheets = site.Rack("Birch").Single(item => item.StartsWith("R1:", StringComparison.Ordinal));
        var rack = (Sheets: sheets.Split(' ')[1], Offcuts: Count("Tops"));
        Require(rack == (isCut ? ("1", SheetsCut) : ($"{SheetsCut + 1}", 0)), $"The rack is half changed: {rack}.");

        int Count(string search) => site.Get($"/api/rack?search={search}").GetProperty("total").GetInt32();
    }
}
