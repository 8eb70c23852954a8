using System.Globalization;
using BrokerCutting.Web.Workshop;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace BrokerCutting.Web.Api;

/// <summary>The routes of the workshop's data as a whole, and of its library.</summary>
internal sealed class WorkshopApi(Database database)
{
    private readonly LibraryStore library = new(database);

    public void Map(RouteGroupBuilder api)
    {
        api.MapGet("/workshop", () => new WorkshopView(Database.Version, database.Warning))
            .WithSummary("Gives the database's version, and a warning if the server keeps nothing.");
        api.MapGet("/backup", Backup)
            .Produces<object>(200, "application/vnd.sqlite3")
            .WithSummary("Gives a copy of the whole database, as it is at one moment.");
        api.MapGet("/library", library.Get)
            .WithSummary("Gives the materials, the tapes, their prices and the currency.");
        api.MapPut("/library", (LibrarySave save) =>
                library.Save(
                    save.Revision,
                    save.Library ?? throw new InvalidJobException("Send the library as 'library'.")
                )
            )
            .ProducesProblem(400)
            .ProducesProblem(409)
            .WithSummary("Saves the library, if it is still at 'revision'.");
    }

    private IResult Backup()
    {
        var date = DateTime.Now.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        return Results.File(database.Copy(), "application/vnd.sqlite3", $"workshop-{date}.db");
    }
}

internal sealed record LibrarySave(Library? Library, int Revision = 0);

internal sealed record WorkshopView(int Version, string? Warning);
