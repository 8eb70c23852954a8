using Microsoft.AspNetCore.Http;
using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace BrokerCutting.Web.Workshop;

/// <summary>Says what has gone wrong with the database, and what to do about it.</summary>
internal static class DatabaseFaults
{
    public static RefusalException Damaged(string path) =>
        new(
            StatusCodes.Status500InternalServerError,
            $"The database {path} is damaged. Stop the server, move that file away, and put a backup in its place."
        );

    /// <summary>Null for a fault that lies with our own SQL.</summary>
    public static RefusalException? Describe(SqliteException error, string path) =>
        error.SqliteErrorCode switch
        {
            SQLITE_CORRUPT or SQLITE_NOTADB => Damaged(path),
            SQLITE_FULL => new(
                StatusCodes.Status507InsufficientStorage,
                "The server's disk is full, so this was not saved. Free some space there, and try again."
            ),
            SQLITE_IOERR => new(
                StatusCodes.Status507InsufficientStorage,
                "The server's disk is full or failing, so this was not saved. Check the disk, and try again."
            ),
            SQLITE_READONLY or SQLITE_CANTOPEN or SQLITE_PERM => new(
                StatusCodes.Status500InternalServerError,
                $"The server cannot write to {path} or its folder. Check that they exist, and who may write there."
            ),
            SQLITE_BUSY => new(
                StatusCodes.Status503ServiceUnavailable,
                $"Another program has locked the database {path}. Close it, and try again."
            ),
            _ => null,
        };
}
