using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Tables;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Web.Workshop;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace BrokerCutting.Web.Api;

/// <summary>The routes of the rack.</summary>
internal sealed class RackApi(Database database)
{
    private readonly RackStore store = new(database);

    public void Map(RouteGroupBuilder api)
    {
        var rack = api.MapGroup("/rack");
        rack.MapGet("", List).WithSummary("Lists what is on the rack, the newest first.");
        rack.MapGet("/stock", (HttpRequest request) =>
                FileAsync(request, "text/csv", file => RackFiles.WriteList(store.All(), file))
            )
            .Produces<object>(200, "text/csv")
            .WithSummary("Gives the whole rack as a stock list.");
        rack.MapPost("/stock", ImportAsync)
            .TakesJobForm()
            .ProducesProblem(400)
            .WithSummary("Adds the list 'stock' to the rack or, with 'replace', puts it in the rack's place.");
        rack.MapGet("/labels", LabelsAsync)
            .Produces<object>(200, "application/pdf")
            .TakesOutputOptions()
            .WithSummary("Gives labels for one 'item', for what one 'change' put in, or else for the whole rack.");

        var item = rack.MapGroup("/items/{number}").ProducesProblem(404).ProducesProblem(409);
        item.MapPatch("", (long number, Recount recount) => Change(store.Add(number, recount.Add)))
            .WithSummary("Puts 'add' more of an item in, or takes some out if that is negative.");
        item.MapDelete("", (long number) => Change(store.Add(number, count: null)))
            .WithSummary("Takes all of an item out.");

        rack.MapGet("/changes", () => store.Changes()).WithSummary("Lists the latest changes to the rack.");
        rack.MapPost("/changes/{number}/undo", Undo)
            .ProducesProblem(404)
            .ProducesProblem(409)
            .WithSummary("Takes a change back, unless a later one has used what it put in.");
    }

    private static Task<IResult> FileAsync(HttpRequest request, string mediaType, Action<Stream> write) =>
        Heavy.InTurnAsync(request, () =>
        {
            using var file = new MemoryStream();
            write(file);
            return Results.File(file.ToArray(), mediaType);
        });

    private RackChange Change(long number) => store.Changes(number)[0];

    private Excerpt<RackLine> List([AsParameters] Slice slice)
    {
        var (total, rows) = store.List(slice);
        return new(total, rows.ConvertAll(RackLine.Of));
    }

    private RackChange Undo(long number)
    {
        store.Undo(number);
        return Change(number);
    }

    private Task<IResult> LabelsAsync(HttpRequest request, long? item, long? change)
    {
        var rows =
            item is { } number ? [store.Get(number)]
            : change is { } made ? store.PutBy(made)
            : store.All();
        return FileAsync(request, "application/pdf", file =>
            RackFiles.WriteLabels(rows, JobForm.OutputOptions(request), file)
        );
    }

    private async Task<RackImport> ImportAsync(HttpRequest request)
    {
        var form = await JobForm.ReadAsync(request);
        return await Heavy.InTurnAsync(request, () =>
        {
            var list = form.List(isStock: true) ?? throw new InvalidJobException("Send a stock list as 'stock'.");
            var (rows, notes) = RackFiles.Read(new JobFiles(list) { Words = form.File("words") }, form.JobOptions);
            if (form.JobOptions.Strict && notes.Doubts.Count > 0)
            {
                throw new DoubtException(notes.Doubts);
            }

            var name =
                list is GridFile
                    ? Words.Some(rows, row => $"{row.MaterialName} {row.Size}".Trim(), most: 2)
                    : list.Name;
            var (change, renamed) = store.Import(name, rows, form.IsOn("replace"));
            List<string> warnings = [.. notes.All.Select(PlainWords.Of)];
            warnings.AddRange(renamed.Count > 0 ? [$"some ids were taken, so the rack has {Words.Some(renamed)}"] : []);
            return new RackImport(Change(change), warnings);
        });
    }
}

/// <summary>An item on the rack.</summary>
/// <param name="Number">What the routes of one item take.</param>
/// <param name="Id">What its label says.</param>
/// <param name="Count">How many there are; null for any number.</param>
/// <param name="Material">Its material and thickness in words.</param>
/// <param name="Size">Its size in words.</param>
/// <param name="Remarks">Where it came from, and whatever else its list said of it.</param>
/// <param name="Item">All of that as data.</param>
internal sealed record RackLine(
    long Number,
    string Id,
    int? Count,
    string Material,
    string Size,
    string Remarks,
    RackItem Item
)
{
    public static RackLine Of(RackRow row) =>
        new(
            row.Number,
            row.Id,
            row.Item.IsEndless ? null : row.Count,
            row.MaterialName,
            row.Size,
            row.Remarks,
            row.Item
        );
}

internal sealed record Recount(int Add);

/// <summary>The change that a list has made, and what was doubted or assumed when it was read.</summary>
internal sealed record RackImport(RackChange Change, List<string> Warnings);
