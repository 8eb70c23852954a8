namespace BrokerCutting.Formats;

/// <summary>A file that a user brought, by the name that they know it by.</summary>
internal sealed record InputFile(string Name, byte[] Bytes)
{
    public const int MaxBytes = 32 << 20;

    /// <summary>The path that stands for standard input.</summary>
    public const string StandardInput = "-";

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
        var buffer = new byte[1 << 16];
        for (int read; (read = stream.Read(buffer)) > 0; )
        {
            copy.Write(buffer, 0, read);
            if (copy.Length > MaxBytes)
            {
                throw new InputException(name, $"the file is over the limit of {MaxBytes >> 20} MB");
            }
        }

        return new InputFile(name, copy.ToArray());
    }
}
