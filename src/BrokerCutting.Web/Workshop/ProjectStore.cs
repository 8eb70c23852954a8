using System.Security.Cryptography;
using System.Text;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Projects;
using Dapper;
using Microsoft.AspNetCore.Http;
using Microsoft.Data.Sqlite;

namespace BrokerCutting.Web.Workshop;

/// <summary>A project on the server.</summary>
/// <param name="Id">Its id, which whoever first saved it chose.</param>
/// <param name="Revision">Rises with each save, from 1.</param>
/// <param name="UsesRack">Whether its plans may draw on the rack.</param>
/// <param name="IsRemoved">Whether it is out of the list. It can still be opened, and brought back.</param>
/// <param name="Project">Its lists and options, as in a project file.</param>
internal sealed record SavedProject(string Id, int Revision, bool UsesRack, bool IsRemoved, Project Project)
{
    /// <summary>A hash of all that bears on its plans. The paper of the labels does not.</summary>
    public string Fingerprint()
    {
        var options = Project
            .Options.Where(option => option.Key != Settings.LabelPaper.Name)
            .OrderBy(option => option.Key, StringComparer.Ordinal);
        var text = Stored.Write(new { UsesRack, Project = Project with { Options = options.ToDictionary() } });
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }
}

/// <summary>A project in the list.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Name">Its name.</param>
/// <param name="Changed">When it was last saved.</param>
/// <param name="Rows">The rows of its parts list.</param>
/// <param name="Plan">What its latest finished plan comes to, if it has one.</param>
/// <param name="IsCut">Whether any of its plans is marked as cut.</param>
internal sealed record ProjectLine(string Id, string Name, DateTimeOffset Changed, int Rows, string? Plan, bool IsCut);

/// <summary>
/// The projects. A save names the revision that it builds on, so that it never overwrites another unseen.
/// </summary>
internal sealed class ProjectStore(Database database)
{
    private const int LongestId = 64;

    /// <summary>The latest change first.</summary>
    public Excerpt<ProjectLine> List(Slice slice, bool areRemoved)
    {
        var (search, offset, limit) = slice = slice.Checked();
        var wanted = $"FROM projects WHERE is_removed = @areRemoved AND {slice.Condition()}";
        var values = new
        {
            areRemoved,
            Search = search,
            offset,
            limit,
        };
        return database.Read(sql => new Excerpt<ProjectLine>(
            sql.ExecuteScalar<int>($"SELECT count(*) {wanted}", values),
            [
                .. sql.Query<(string Id, string Name, long Changed, int Rows, string? Plan, bool IsCut)>(
                        $"""
                        SELECT id, name, changed, rows_of_parts,
                          (SELECT heading FROM plans
                           WHERE project = projects.id AND heading IS NOT NULL ORDER BY made DESC),
                          EXISTS (SELECT 1 FROM plans JOIN changes ON plan = plans.id
                                  WHERE project = projects.id AND NOT is_undone)
                        {wanted} ORDER BY changed DESC LIMIT @limit OFFSET @offset
                        """,
                        values
                    )
                    .Select(row => new ProjectLine(
                        row.Id,
                        row.Name,
                        Stored.Time(row.Changed),
                        row.Rows,
                        row.Plan,
                        row.IsCut
                    )),
            ]
        ));
    }

    /// <exception cref="RefusalException">There is none.</exception>
    public SavedProject Get(string id) => database.Read(sql => Find(sql, id)) ?? throw NotFound(id);

    /// <summary>
    /// Saves a project, which also brings back one that was removed. One that is not there is created whatever the
    /// revision, since a backup may have been restored.
    /// </summary>
    /// <exception cref="RefusalException">The project is no longer at that revision.</exception>
    public SavedProject Save(string id, int revision, bool usesRack, Project project)
    {
        InvalidJobException.Require(
            id.Length <= LongestId && id.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_'),
            $"A project's id has up to {LongestId} letters from a to z, digits, hyphens and underscores."
        );
        var name = project.Name.Printable().Shortened();
        return database.Write(sql =>
        {
            var present = sql.ExecuteScalar<int?>("SELECT revision FROM projects WHERE id = @id", new { id });
            if (present is not null && present != revision)
            {
                throw new RefusalException(
                    StatusCodes.Status409Conflict,
                    $"Someone else has saved this project since you opened it. It is now at revision {present}."
                );
            }

            var saved = new SavedProject(id, (present ?? 0) + 1, usesRack, IsRemoved: false, project);
            sql.Execute(
                """
                INSERT INTO projects (id, revision, changed, name, search, rows_of_parts, uses_rack, project)
                VALUES (@id, @Revision, @Now, @name, @search, @rows, @usesRack, @text)
                ON CONFLICT DO UPDATE SET
                  revision = @Revision, changed = @Now, is_removed = FALSE, name = @name, search = @search,
                  rows_of_parts = @rows, uses_rack = @usesRack, project = @text
                """,
                new
                {
                    id,
                    saved.Revision,
                    Database.Now,
                    name,
                    search = Stored.Key(name),
                    rows = project.Parts.Rows.Length,
                    usesRack,
                    text = Stored.Write(project),
                }
            );
            return saved;
        });
    }

    /// <exception cref="RefusalException">There is none.</exception>
    public void SetRemoved(string id, bool isRemoved)
    {
        const string Update = "UPDATE projects SET is_removed = @isRemoved WHERE id = @id";
        if (database.Write(sql => sql.Execute(Update, new { id, isRemoved })) == 0)
        {
            throw NotFound(id);
        }
    }

    private static SavedProject? Find(SqliteConnection sql, string id) =>
        sql.Query<(int Revision, bool UsesRack, bool IsRemoved, string Text)>(
                "SELECT revision, uses_rack, is_removed, project FROM projects WHERE id = @id",
                new { id }
            )
            .Select(row => new SavedProject(
                id,
                row.Revision,
                row.UsesRack,
                row.IsRemoved,
                Stored.Read<Project>(row.Text)
            ))
            .SingleOrDefault();

    private static RefusalException NotFound(string id) =>
        new(StatusCodes.Status404NotFound, $"There is no project {Words.Quote(id)}.");
}
