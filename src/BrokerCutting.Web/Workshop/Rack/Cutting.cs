using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;
using Dapper;
using Microsoft.AspNetCore.Http;
using Microsoft.Data.Sqlite;

namespace BrokerCutting.Web.Workshop;

/// <summary>What cutting a plan does to the rack.</summary>
internal sealed class Cutting(Database database)
{
    /// <summary>The change by which the plan is cut, or null if it is not.</summary>
    public long? ChangeOf(string plan) => database.Read(sql => ChangeOf(sql, plan));

    /// <summary>A sentence about each item that the plan needs and the rack no longer has.</summary>
    public List<string> Lacks(string plan) =>
        database.Read(sql =>
        {
            var rack = new RackTable(sql);
            return Needs(sql, plan).Select(need => rack.Lack(need.Row, need.Count)).OfType<string>().ToList();
        });

    /// <summary>Takes the plan's stock out and puts its offcuts in, or does neither. Returns the change.</summary>
    /// <exception cref="RefusalException">It is cut already, or the rack no longer has what it needs.</exception>
    public long Mark(string plan, Report report)
    {
        var offcuts = Offcuts(report).ToList();
        return database.Write(sql =>
        {
            if (ChangeOf(sql, plan) is not null)
            {
                throw new RefusalException(StatusCodes.Status409Conflict, "This plan is marked as cut already.");
            }

            var rack = new RackTable(sql);
            var change = rack.Begin($"Cut {NameOf(report)}", plan);
            Needs(sql, plan).ForEach(need => rack.Move(change, need.Row, -need.Count));
            offcuts.ForEach(offcut => rack.Put(change, offcut, count: 1));
            return change;
        });
    }

    private static long? ChangeOf(SqliteConnection sql, string plan) =>
        sql.ExecuteScalar<long?>("SELECT number FROM changes WHERE plan = @plan AND NOT is_undone", new { plan });

    private static List<(RackRow Row, int Count)> Needs(SqliteConnection sql, string plan)
    {
        var rack = new RackTable(sql);
        return
        [
            .. sql.Query<(long Item, int Count)>(
                    "SELECT item, count FROM draws WHERE plan = @plan AND count > 0",
                    new { plan }
                )
                .Select(draw => (Row: rack.Row(draw.Item), draw.Count))
                .Where(need => !need.Row.Item.IsEndless),
        ];
    }

    private static string NameOf(Report report) => report.JobName.Length > 0 ? report.JobName : "a plan";

    /// <summary>One item for each piece, in the order in which they leave the saw.</summary>
    private static IEnumerable<RackItem> Offcuts(Report report)
    {
        foreach (var pattern in report.Patterns)
        {
            var number = pattern.FirstSheet;
            foreach (var sawing in pattern.Sawings.SelectMany(sawing => Enumerable.Repeat(sawing, sawing.Layout.Count)))
            {
                var origin = $"{NameOf(report)}, {report.NounOf(sawing.Layout)} {number++}".Shortened();
                foreach (var offcut in sawing.Offcuts)
                {
                    var item = RackItem.Of(RemainingStock.AsSheet(report, sawing, offcut), report.Job.Unit);
                    var others = item.Details.Where(detail => detail.Heading != RackItem.OriginHeading);
                    yield return item with
                    {
                        Details = [.. others, new(RackItem.OriginHeading, origin)],
                    };
                }
            }
        }
    }
}
