using System.Text.Json;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;
using Dapper;

namespace BrokerCutting.Web.Workshop;

/// <summary>A project's job as it was last written down, with the prices of its day.</summary>
internal sealed record KeptPlan(JobState State, Prices Prices);

/// <summary>What a plan is made from, beside its job.</summary>
/// <param name="Project">Its project.</param>
/// <param name="Prices">Those of the library.</param>
/// <param name="Offered">
/// The number on the rack of each of the job's stock that is from there, by its id in the job.
/// </param>
internal sealed record PlanOrigin(SavedProject Project, Prices Prices, Dictionary<string, long> Offered);

/// <summary>One of a project's plans.</summary>
/// <param name="Id">That of its job, whose routes give the plan itself.</param>
/// <param name="Project">The id of its project.</param>
/// <param name="Made">When it was asked for.</param>
/// <param name="Heading">What it comes to; null until its search has ended.</param>
/// <param name="IsCurrent">Whether the project is still as it was then.</param>
/// <param name="IsCut">Whether it is marked as cut.</param>
internal sealed record PlanLine(
    string Id,
    string Project,
    DateTimeOffset Made,
    string? Heading,
    bool IsCurrent,
    bool IsCut
);

/// <summary>
/// The plans of projects. Each is written when it is asked for, and once more when its search has ended.
/// </summary>
internal sealed class PlanStore(Database database)
{
    private const int MostListed = 100;

    public void Add(JobState start, PlanOrigin origin)
    {
        var row = new
        {
            id = start.Submission.Job,
            project = origin.Project.Id,
            Database.Now,
            input = origin.Project.Fingerprint(),
            prices = Stored.Write(origin.Prices),
            state = Wire.Encode(start),
        };
        database.Write(sql =>
        {
            sql.Execute("INSERT INTO plans VALUES (@id, @project, @Now, @input, NULL, @prices, @state)", row);
            return sql.Execute(
                "INSERT INTO draws (plan, stock, item) VALUES (@id, @Key, @Value)",
                origin.Offered.Select(offer => new
                {
                    row.id,
                    offer.Key,
                    offer.Value,
                })
            );
        });
    }

    /// <summary>Forgets a plan whose job could not be started.</summary>
    public void Forget(string id) => database.Write(sql => sql.Execute("DELETE FROM plans WHERE id = @id", new { id }));

    /// <summary>
    /// Writes a plan's end, and returns the end that counts. That is another if a second server on the same data was
    /// first.
    /// </summary>
    public JobState End(JobState state, string heading)
    {
        var row = new
        {
            id = state.Submission.Job,
            heading,
            state = Wire.Encode(state),
        };
        const string Update = "UPDATE plans SET heading = @heading, state = @state WHERE id = @id AND heading IS NULL";
        var isFirst = database.Write(sql =>
        {
            if (sql.Execute(Update, row) == 0)
            {
                return false;
            }

            sql.Execute(
                "UPDATE draws SET count = count + @Count WHERE plan = @id AND stock = @Stock",
                state.Best.Layouts.Select(layout => new
                {
                    row.id,
                    layout.Stock,
                    layout.Count,
                })
            );
            sql.Execute("DELETE FROM draws WHERE plan = @id AND count = 0", new { row.id });
            return true;
        });
        return isFirst ? state : Find(row.id)?.State ?? state;
    }

    public KeptPlan? Find(string id) =>
        database.Read(sql =>
            sql.Query<(byte[] State, string Prices)>("SELECT state, prices FROM plans WHERE id = @id", new { id })
                .Select(row => new KeptPlan(Decode(row.State), Stored.Read<Prices>(row.Prices)))
                .SingleOrDefault()
        );

    /// <summary>The id of a plan's project, or null if it is no project's.</summary>
    public string? ProjectOf(string id) =>
        database.Read(sql => sql.ExecuteScalar<string>("SELECT project FROM plans WHERE id = @id", new { id }));

    /// <summary>A project's latest plans, the newest first, or only the one with an id.</summary>
    public List<PlanLine> Of(SavedProject project, string? id = null)
    {
        var input = project.Fingerprint();
        return database.Read(sql =>
            sql.Query<(string Id, long Made, string? Heading, string Input, bool IsCut)>(
                    """
                    SELECT id, made, heading, input, EXISTS (SELECT 1 FROM changes WHERE plan = id AND NOT is_undone)
                    FROM plans WHERE project = @project AND (@id IS NULL OR id = @id)
                    ORDER BY made DESC LIMIT @MostListed
                    """,
                    new
                    {
                        project = project.Id,
                        id,
                        MostListed,
                    }
                )
                .Select(row => new PlanLine(
                    row.Id,
                    project.Id,
                    Stored.Time(row.Made),
                    row.Heading,
                    row.Input == input,
                    row.IsCut
                ))
                .ToList()
        );
    }

    private static JobState Decode(byte[] bytes) =>
        Wire.Decode(bytes) switch
        {
            JobState state => state,
            Unreadable later => JobState.Of(later),
            _ => throw new JsonException(),
        };
}
