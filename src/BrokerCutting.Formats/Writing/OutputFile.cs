namespace BrokerCutting.Formats.Writing;

/// <summary>Writes files so that a reader sees the old contents or the new, never a part.</summary>
internal static class OutputFile
{
    /// <summary>Fails now, before a search whose result would be lost.</summary>
    public static void CheckWritable(string path)
    {
        try
        {
            InvalidJobException.Require(!Directory.Exists(path), $"{path}: this is a folder, not a file.");
            File.Create(Beside(path), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, error is DirectoryNotFoundException ? "its folder does not exist" : "it cannot be written");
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
        finally
        {
            File.Delete(draft);
        }
    }

    private static string Beside(string path) => Path.Join(Path.GetDirectoryName(Path.GetFullPath(path)), $".brokercut-{Path.GetRandomFileName()}");
}
