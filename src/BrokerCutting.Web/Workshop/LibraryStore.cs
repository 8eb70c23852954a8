using Dapper;
using Microsoft.AspNetCore.Http;

namespace BrokerCutting.Web.Workshop;

/// <summary>The library as the server has it.</summary>
/// <param name="Revision">Rises with each save; 0 before the first.</param>
/// <param name="Library">Its contents.</param>
internal sealed record SavedLibrary(int Revision, Library Library)
{
    /// <summary>A sentence about each price that cannot be read.</summary>
    public List<string> Faults => Library.ReadPrices().Faults;
}

/// <summary>The one library. As with a project, a save names the revision that it builds on.</summary>
internal sealed class LibraryStore(Database database)
{
    public SavedLibrary Get() =>
        database.Read(sql =>
            sql.Query<(int Revision, string Text)>("SELECT revision, library FROM library")
                .Select(row => new SavedLibrary(row.Revision, Stored.Read<Library>(row.Text)))
                .SingleOrDefault(new SavedLibrary(0, Library.Empty))
        );

    /// <exception cref="RefusalException">The library is no longer at that revision.</exception>
    public SavedLibrary Save(int revision, Library library)
    {
        library.Check();
        return database.Write(sql =>
        {
            if (sql.ExecuteScalar<int>("SELECT revision FROM library") is var present && present != revision)
            {
                throw new RefusalException(
                    StatusCodes.Status409Conflict,
                    $"Someone else has saved the library since you opened it. It is now at revision {present}."
                );
            }

            sql.Execute(
                "REPLACE INTO library VALUES (1, @revision + 1, @text)",
                new { revision, text = Stored.Write(library) }
            );
            return new SavedLibrary(revision + 1, library);
        });
    }
}
