using BrokerCutting.Formats;
using Dapper;
using Microsoft.AspNetCore.Http;

namespace BrokerCutting.Web.Workshop;

/// <summary>Something that was done to the rack.</summary>
/// <param name="Number">Its number.</param>
/// <param name="Made">When it was done.</param>
/// <param name="What">What it was, in words.</param>
/// <param name="IsUndone">Whether it has been taken back.</param>
/// <param name="In">How many pieces it put in.</param>
/// <param name="Out">How many it took out.</param>
internal sealed record RackChange(long Number, DateTimeOffset Made, string What, bool IsUndone, long In, long Out);

/// <summary>The sheets, bars and offcuts that a workshop has. Each change to them is one transaction.</summary>
internal sealed class RackStore(Database database)
{
    private const int MostChangesListed = 30;

    /// <summary>The newest first, but for an item whose whole id is searched for, as from its label.</summary>
    public Excerpt<RackRow> List(Slice slice)
    {
        slice = slice.Checked();
        var wanted = $"count > 0 AND {slice.Condition()}";
        var first = slice.Search.Length == 0 ? "" : "instr(search, @Search || ' ') = 1 DESC,";
        return database.Read(sql => new Excerpt<RackRow>(
            sql.ExecuteScalar<int>($"SELECT count(*) FROM rack WHERE {wanted}", slice),
            new RackTable(sql).Rows($"{wanted} ORDER BY {first} number DESC LIMIT @Limit OFFSET @Offset", slice)
        ));
    }

    /// <summary>The oldest first.</summary>
    public List<RackRow> All() => Rows("count > 0 ORDER BY number");

    /// <summary>The oldest first.</summary>
    public List<RackRow> OfMaterials(IEnumerable<string> names) =>
        Rows(
            "count > 0 AND material IN (SELECT value FROM json_each(@keys)) ORDER BY number",
            new { keys = Stored.Write(names.Select(Stored.Key)) }
        );

    public bool HasBars() =>
        database.Read(sql =>
            sql.ExecuteScalar<bool>("SELECT EXISTS (SELECT 1 FROM rack WHERE count > 0 AND item ->> 'isBar')")
        );

    /// <exception cref="RefusalException">No item has ever had the number.</exception>
    public RackRow Get(long number) => database.Read(sql => new RackTable(sql).Row(number));

    /// <summary>What a change put in.</summary>
    public List<RackRow> PutBy(long change) =>
        Rows("number IN (SELECT item FROM moves WHERE change = @change AND count > 0) ORDER BY number", new { change });

    /// <summary>The latest changes, the newest first, or only the one with a number.</summary>
    public List<RackChange> Changes(long? number = null) =>
        database.Read(sql =>
            sql.Query<(long Number, long Made, string What, bool IsUndone, long In, long Out)>(
                    """
                    SELECT number, made, what, is_undone,
                      (SELECT coalesce(sum(count), 0) FROM moves WHERE change = number AND count > 0),
                      (SELECT coalesce(-sum(count), 0) FROM moves WHERE change = number AND count < 0)
                    FROM changes WHERE number <= coalesce(@number, number) ORDER BY number DESC LIMIT @most
                    """,
                    new { number, most = number is null ? MostChangesListed : 1 }
                )
                .Select(row => new RackChange(
                    row.Number,
                    Stored.Time(row.Made),
                    row.What,
                    row.IsUndone,
                    row.In,
                    row.Out
                ))
                .ToList()
        );

    /// <summary>
    /// Puts a stock list in, beside what is there or in its place. In its place, an item that is listed as it was stays
    /// the same item, so that plans which draw on it still hold. Returns the change, and the ids that were taken.
    /// </summary>
    public (long Change, List<string> Renamed) Import(string name, List<RackRow> list, bool replaces) =>
        database.Write(sql =>
        {
            var rack = new RackTable(sql);
            var change = rack.Begin(replaces ? $"Replaced by {name}" : $"Added {name}");
            var listed = list.Where(row => row.Id.Length > 0).DistinctBy(row => row.Id).ToDictionary(row => row.Id);
            var known = new HashSet<RackRow>(ReferenceEqualityComparer.Instance);
            foreach (var row in replaces ? rack.Rows("count > 0") : [])
            {
                var same = listed.GetValueOrDefault(row.Id) is { } other && other.Item.IsLike(row.Item) ? other : null;
                known.UnionWith(same is null ? [] : [same]);
                if (same?.Count != row.Count)
                {
                    rack.Move(change, row, (same?.Count ?? 0) - row.Count);
                }
            }

            // Rows with ids go first, so that no other is given one of those.
            var renamed = new List<string>();
            foreach (
                var row in list.Where(row => row.Count > 0 && !known.Contains(row)).OrderBy(row => row.Id.Length == 0)
            )
            {
                var id = rack.Put(change, row.Item, row.Count, row.Id).Id;
                renamed.AddRange(row.Id.Length > 0 && id != row.Id ? [$"{Words.Quote(row.Id)} as {id}"] : []);
            }

            return (change, renamed);
        });

    /// <summary>Puts some of an item in, takes some out or, for null, takes all out. Returns the change.</summary>
    /// <exception cref="RefusalException">There are too few.</exception>
    public long Add(long number, int? count) =>
        database.Write(sql =>
        {
            var rack = new RackTable(sql);
            var row = rack.Row(number);
            InvalidJobException.Require(
                count is null || (count is not (0 or int.MinValue) && !row.Item.IsEndless),
                "Give 'add' as a number other than 0, for an item that is counted."
            );
            var moved = count ?? -Math.Max(1, row.Count);
            var change = rack.Begin(moved > 0 ? $"Put in {moved} of {row.Id}" : $"Took out {-moved} of {row.Id}");
            rack.Move(change, row, moved);
            return change;
        });

    /// <exception cref="RefusalException">It is undone already, or a later change stands in the way.</exception>
    public void Undo(long change) =>
        database.Write(sql =>
        {
            switch (sql.ExecuteScalar<bool?>("SELECT is_undone FROM changes WHERE number = @change", new { change }))
            {
                case null:
                    throw new RefusalException(StatusCodes.Status404NotFound, $"The rack has had no change {change}.");
                case true:
                    throw new RefusalException(StatusCodes.Status409Conflict, "That has been undone already.");
                default:
                    new RackTable(sql).Undo(change);
                    return change;
            }
        });

    private List<RackRow> Rows(string condition, object? values = null) =>
        database.Read(sql => new RackTable(sql).Rows(condition, values));
}
