namespace BrokerCutting.Formats.Writing;

/// <summary>Writes files so that a reader sees the old contents or the new, never a part.</summary>
internal static class OutputFile
{
    /// <summary>Fails now, before a search whose result would be lost.</summary>
    public static void CheckWritable(string option, string path, params IEnumerable<string> inputs)
    {
        if (inputs.Any(input => IsSameFile(input, path)))
        {
            throw InputException.OfOption(option, $"{path} is an input file");
        }

        if (Directory.Exists(path))
        {
            throw new InputException(path, "this is a folder, not a file");
        }

        try
        {
            File.Create(Beside(path), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                path,
                error is DirectoryNotFoundException ? "its folder does not exist" : "it cannot be written"
            );
        }
    }

    public static void Replace(string path, Action<Stream> write)
    {
        var draft = Beside(path);
        try
        {
            using (var stream = File.Create(draft))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The user knows nothing of the draft.
            throw new IOException($"{path} could not be written: {error.Message.Replace(draft, path)}", error);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    private static string Beside(string path) =>
        Path.Join(Path.GetDirectoryName(Path.GetFullPath(path)), $".brokercut-{Path.GetRandomFileName()}");

    /// <summary>
    /// A hard link needs no check: replacing a file gives its name to another, and leaves the contents.
    /// </summary>
    public static bool IsSameFile(string first, string second) =>
        Resolve(first)
            .Equals(
                Resolve(second),
                OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
            );

    /// <summary>The path without symbolic links, in its folders too.</summary>
    private static string Resolve(string path, int links = 40)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        var folder = Resolve(parent, links);
        var file = new FileInfo(Path.Join(folder, Path.GetFileName(full)));
        return links > 0 && file.LinkTarget is { } target
            ? Resolve(Path.Combine(folder, target), links - 1)
            : file.FullName;
    }
}
