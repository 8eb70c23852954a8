namespace BrokerCutting.Formats;

/// <summary>A file that a user brought, by the name that they know it by.</summary>
internal record InputFile(string Name, byte[] Bytes)
{
    public const int MaxBytes = 32 << 20;

    /// <summary>The path that stands for standard input.</summary>
    public const string StandardInput = "-";

    private const int BufferBytes = 1 << 16;

    public static InputFile Load(string path)
    {
        try
        {
            using var stream = path == StandardInput ? Console.OpenStandardInput() : File.OpenRead(path);
            return Read(path == StandardInput ? "standard input" : path, stream);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                path,
                Directory.Exists(path) ? "this is a folder, not a file"
                    : error is FileNotFoundException or DirectoryNotFoundException or ArgumentException
                        ? "there is no such file"
                    : $"it cannot be read ({error.Message})"
            );
        }
    }

    /// <summary>Reads no further than the limit, since a pipe does not tell its size.</summary>
    public static InputFile Read(string name, Stream stream)
    {
        using var copy = new MemoryStream();
        var buffer = new byte[BufferBytes];
        for (int read; copy.Length <= MaxBytes && (read = stream.Read(buffer)) > 0; )
        {
            copy.Write(buffer, 0, read);
        }

        return Of(name, copy);
    }

    public static async Task<InputFile> ReadAsync(string name, Stream stream, CancellationToken cancellation)
    {
        using var copy = new MemoryStream();
        var buffer = new byte[BufferBytes];
        for (
            int read;
            copy.Length <= MaxBytes && (read = await stream.ReadAsync(buffer, cancellation).ConfigureAwait(false)) > 0;

        )
        {
            copy.Write(buffer, 0, read);
        }

        return Of(name, copy);
    }

    private static InputFile Of(string name, MemoryStream copy) =>
        copy.Length <= MaxBytes
            ? new InputFile(name, copy.ToArray())
            : throw new InputException(name, $"the file is over the limit of {MaxBytes >> 20} MB");
}
