using System.Text.Json;
using BrokerCutting.Formats.Writing;
using BrokerCutting.Peers;
using BrokerCutting.RabbitMq;
using Dapper;

namespace BrokerCutting.Web.Workshop;

/// <summary>A project's job as it was last written down, with the prices of its day.</summary>
internal sealed record KeptPlan(JobState State, Prices Prices);

/// <summary>One of a project's plans.</summary>
/// <param name="Id">That of its job, whose routes give the plan itself.</param>
/// <param name="Project">The id of its project.</param>
/// <param name="Made">When it was asked for.</param>
/// <param name="Heading">What it comes to; null until its search has ended.</param>
/// <param name="IsCurrent">Whether the project is still as it was then.</param>
internal sealed record PlanLine(string Id, string Project, DateTimeOffset Made, string? Heading, bool IsCurrent);

/// <summary>
/// The plans of projects. Each is written when it is asked for, and once more when its search has ended.
/// </summary>
internal sealed class PlanStore(Database database)
{
    private const int MostListed = 100;

    public void Add(SavedProject project, KeptPlan plan)
    {
        var row = new
        {
            id = plan.State.Submission.Job,
            project = project.Id,
            Database.Now,
            input = project.Fingerprint(),
            prices = Stored.Write(plan.Prices),
            state = Wire.Encode(plan.State),
        };
        database.Write(sql =>
            sql.Execute(
                "INSERT INTO plans (id, project, made, input, prices, state) "
                    + "VALUES (@id, @project, @Now, @input, @prices, @state)",
                row
            )
        );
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
        return database.Write(sql => sql.Execute(Update, row)) > 0 ? state : Find(row.id)?.State ?? state;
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
            sql.Query<(string Id, long Made, string? Heading, string Input)>(
                    """
                    SELECT id, made, heading, input FROM plans
                    WHERE project = @project AND (@id IS NULL OR id = @id) ORDER BY made DESC LIMIT @MostListed
                    """,
                    new
                    {
                        project = project.Id,
                        id,
                        MostListed,
                    }
                )
                .Select(row => new PlanLine(row.Id, project.Id, Stored.Time(row.Made), row.Heading, row.Input == input))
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
