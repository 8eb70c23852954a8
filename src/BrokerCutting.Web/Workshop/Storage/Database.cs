using Dapper;
using Microsoft.Data.Sqlite;

namespace BrokerCutting.Web.Workshop;

/// <summary>
/// A workshop's data, in one SQLite file. Each piece of work is one transaction, and is on the disk when it returns.
/// </summary>
internal sealed class Database : IDisposable
{
    public const string FileName = "workshop.db";

    /// <summary>The number of the last file in <c>Schema</c>.</summary>
    public const int Version = 1;

    /// <summary>Tells our file from any other SQLite file. It is "BCut" in ASCII.</summary>
    private const int ApplicationId = 0x42437574;

    private readonly Lock turn = new();
    private readonly SqliteConnection connection;
    private readonly string path;

    private Database(string path)
    {
        this.path = path;
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = path,
            Pooling = false,
            ForeignKeys = true,
            DefaultTimeout = 10,
        };
        connection = new SqliteConnection(settings.ConnectionString);
    }

    public static string UsualFolder =>
        Path.Join(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            ),
            "brokercut"
        );

    /// <summary>Why nothing will outlast the server, if that is so.</summary>
    public string? Warning { get; private init; }

    public static long Now => DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();

    /// <summary>
    /// Opens the database in a folder, or in the usual one. A server that has no usual folder to write to, as in a
    /// read-only container, must still solve jobs, so it keeps its data in memory and warns of that.
    /// </summary>
    /// <exception cref="RefusalException">It cannot be opened, is damaged, or is of a later release.</exception>
    public static Database Open(string? folder)
    {
        var wanted = folder ?? UsualFolder;
        var path = Path.GetFullPath(Path.Join(wanted, FileName));
        if (File.Exists(path) || WhyNotCreated(path) is not { } cause)
        {
            return new Database(path).Prepared();
        }

        return folder is not null
            ? throw new RefusalException(500, $"The folder {wanted} cannot hold the database. {cause}")
            : new Database(":memory:")
            {
                Warning =
                    "This server has no folder for its data, so it forgets all projects, plans and the rack when it "
                    + "stops. Whoever runs it can name one in BROKERCUT_DATA.",
            }.Prepared();
    }

    /// <exception cref="RefusalException">The database has failed.</exception>
    public T Read<T>(Func<SqliteConnection, T> work) => Run(work, isDeferred: true);

    /// <summary>Nothing of it is kept if it throws.</summary>
    /// <exception cref="RefusalException">The database has failed.</exception>
    public T Write<T>(Func<SqliteConnection, T> work) => Run(work, isDeferred: false);

    /// <summary>A copy of the whole database as it is now, which is deleted when it is closed.</summary>
    public FileStream Copy()
    {
        var copy = Path.GetTempFileName();
        try
        {
            Guarded(() => connection.Execute("VACUUM INTO @copy", new { copy }));
            return new FileStream(
                copy,
                FileMode.Open,
                FileAccess.Read,
                FileShare.Read,
                1 << 16,
                FileOptions.DeleteOnClose
            );
        }
        catch
        {
            File.Delete(copy);
            throw;
        }
    }

    public void Dispose()
    {
        lock (turn)
        {
            connection.Dispose();
        }
    }

    private static string? WhyNotCreated(string path)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite).Dispose();
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return error.Message;
        }
    }

    private static string Script(int version)
    {
        using var script = new StreamReader(typeof(Database).Assembly.GetManifestResourceStream($"schema/{version}")!);
        return script.ReadToEnd();
    }

    /// <summary>
    /// The journal is SQLite's usual one and not its write-ahead log, so that the data is all in one file, which may
    /// lie on a network's volume.
    /// </summary>
    private Database Prepared()
    {
        try
        {
            var verdict = Guarded(() =>
            {
                connection.Open();
                connection.Execute("PRAGMA synchronous = EXTRA");
                return connection.ExecuteScalar<string>("PRAGMA quick_check(1)");
            });
            _ = verdict == "ok" ? Write(Upgrade) : throw DatabaseFaults.Damaged(path);
            return this;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    private int Upgrade(SqliteConnection sql)
    {
        var version = sql.ExecuteScalar<int>("PRAGMA user_version");
        var isEmpty = sql.ExecuteScalar<int>("SELECT count(*) FROM sqlite_schema") == 0;
        if (!isEmpty && sql.ExecuteScalar<int>("PRAGMA application_id") != ApplicationId)
        {
            throw new RefusalException(
                500,
                $"{path} is another program's database. Choose another folder for the data."
            );
        }

        if (version > Version)
        {
            throw new RefusalException(
                500,
                $"{path} has version {version}, and this release reads up to {Version}. Run the "
                    + "later release that wrote it."
            );
        }

        for (var next = version + 1; next <= Version; next++)
        {
            sql.Execute($"{Script(next)}; PRAGMA user_version = {next}; PRAGMA application_id = {ApplicationId}");
        }

        return Version;
    }

    private T Run<T>(Func<SqliteConnection, T> work, bool isDeferred) =>
        Guarded(() =>
        {
            using var transaction = connection.BeginTransaction(isDeferred);
            var result = work(connection);
            transaction.Commit();
            return result;
        });

    private T Guarded<T>(Func<T> work)
    {
        lock (turn)
        {
            try
            {
                return work();
            }
            catch (SqliteException error) when (DatabaseFaults.Describe(error, path) is { } refusal)
            {
                throw refusal;
            }
            catch (System.Text.Json.JsonException)
            {
                throw DatabaseFaults.Damaged(path);
            }
        }
    }
}
