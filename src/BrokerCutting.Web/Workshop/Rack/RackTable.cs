using BrokerCutting.Formats;
using Dapper;
using Microsoft.AspNetCore.Http;
using Microsoft.Data.Sqlite;

namespace BrokerCutting.Web.Workshop;

/// <summary>
/// The rack within one transaction. Counts change only through <see cref="Move"/>, which notes each move under a
/// change, so that the change can be undone.
/// </summary>
internal sealed class RackTable(SqliteConnection sql)
{
    /// <summary>The rows that meet a condition, which may go on with an order and a limit.</summary>
    public List<RackRow> Rows(string condition, object? values = null) =>
        [
            .. sql.Query<(long Number, string Id, int Count, string Item)>(
                    $"SELECT number, id, count, item FROM rack WHERE {condition}",
                    values
                )
                .Select(row => new RackRow(row.Number, row.Id, row.Count, Stored.Read<RackItem>(row.Item))),
        ];

    /// <exception cref="RefusalException">No item has ever had the number.</exception>
    public RackRow Row(long number) =>
        Rows("number = @number", new { number }).SingleOrDefault()
        ?? throw new RefusalException(StatusCodes.Status404NotFound, $"The rack has no item {number}.");

    /// <summary>Starts a change, and returns its number.</summary>
    public long Begin(string what, string? plan = null) =>
        sql.ExecuteScalar<long>(
            "INSERT INTO changes (made, plan, what) VALUES (@Now, @plan, @what) RETURNING number",
            new
            {
                Database.Now,
                plan,
                what,
            }
        );

    /// <summary>Puts a new item in. Unless it has an id that is free, it gets R and its number.</summary>
    public RackRow Put(long change, RackItem item, int count, string? id = null)
    {
        var number = sql.ExecuteScalar<long>("SELECT coalesce(max(number), 0) + 1 FROM rack");
        var isOwn = id is { Length: > 0 } && !IsTaken(id);
        while (!isOwn && IsTaken($"R{number}"))
        {
            number++;
        }

        var row = new RackRow(number, isOwn ? id! : $"R{number}", count, item);
        sql.Execute(
            "INSERT INTO rack VALUES (@number, @Id, 0, @material, @search, @item)",
            new
            {
                number,
                row.Id,
                material = Stored.Key(item.Material),
                search = Stored.Key($"{row.Id} {row.MaterialName} {row.Size} {row.Remarks}"),
                item = Stored.Write(item),
            }
        );
        Move(change, row with { Count = 0 }, count);
        return row;
    }

    /// <summary>Puts some of an item in or, if the count is negative, takes some out.</summary>
    /// <exception cref="RefusalException">There are too few, or another item has its id by now.</exception>
    public void Move(long change, RackRow row, int count)
    {
        Shift(row, count);
        sql.Execute(
            "INSERT INTO moves VALUES (@change, @Number, @count)",
            new
            {
                change,
                row.Number,
                count,
            }
        );
    }

    /// <summary>Takes back every move of a change. Ids come free before others are needed again.</summary>
    /// <exception cref="RefusalException">A later change stands in the way.</exception>
    public void Undo(long change)
    {
        var moves = sql.Query<(long Item, int Count)>(
            "SELECT item, count FROM moves WHERE change = @change ORDER BY count DESC",
            new { change }
        );
        foreach (var (item, count) in moves)
        {
            Shift(Row(item), -count);
        }

        sql.Execute("UPDATE changes SET is_undone = TRUE WHERE number = @change", new { change });
    }

    /// <summary>A sentence that says why so many of an item cannot be taken, or null if they can.</summary>
    public string? Lack(RackRow row, int wanted)
    {
        if (row.Count >= wanted)
        {
            return null;
        }

        var cause = sql.ExecuteScalar<string>(
            """
            SELECT what FROM moves JOIN changes ON number = change
            WHERE item = @Number AND count < 0 AND NOT is_undone ORDER BY number DESC
            """,
            new { row.Number }
        );
        var item = $"{row.Id} ({$"{row.MaterialName} {row.Size}".Trim()})";
        return (
                row.Count == 0
                    ? $"{item} is no longer on the rack"
                    : $"The rack has only {row.Count} of {item}, and not {wanted}"
            ) + (cause is null ? "." : $". The last change to take any was “{cause}”.");
    }

    private bool IsTaken(string id) =>
        sql.ExecuteScalar<bool>("SELECT EXISTS (SELECT 1 FROM rack WHERE id = @id AND count > 0)", new { id });

    private void Shift(RackRow row, int count)
    {
        var obstacle = Lack(row, -count)
            ?? (
                row.Count == 0 && IsTaken(row.Id) ? $"Another item on the rack has the id {Words.Quote(row.Id)} by now."
                : row.Count + (long)count > Limits.Demand ? $"The rack holds at most {Limits.Demand} of one item."
                : null
            );
        if (obstacle is not null)
        {
            throw new RefusalException(StatusCodes.Status409Conflict, $"Nothing was changed. {obstacle}");
        }

        sql.Execute("UPDATE rack SET count = count + @count WHERE number = @Number", new { row.Number, count });
    }
}
