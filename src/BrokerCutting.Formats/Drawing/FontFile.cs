using System.Buffers.Binary;
using System.Text;

namespace BrokerCutting.Formats.Drawing;

/// <summary>
/// The first font in an OpenType file or collection. Only its table of letters is read until it is needed, since a
/// system may have thousands of fonts, and PDFsharp keeps each one that it opens and cannot open a collection.
/// </summary>
internal sealed class FontFile
{
    private const int HeaderSize = 12;
    private const int EntrySize = 16;

    /// <summary>The bits of fsType by which a licence forbids embedding the outlines.</summary>
    private const int Restricted = 0x0002;
    private const int BitmapsOnly = 0x0200;

    private readonly byte[] header;
    private readonly List<FontTable> tables = [];
    private readonly List<(uint First, uint Last)> ranges = [];

    private FontFile(string path, FileStream file)
    {
        Path = path;
        var start = Read(file, 0, 16) is [(byte)'t', (byte)'t', (byte)'c', (byte)'f', ..] collection
            ? Number32(collection, 12)
            : 0;
        header = Read(file, start, HeaderSize);
        var entries = Read(file, start + HeaderSize, (uint)(EntrySize * Number16(header, 4)));
        foreach (var entry in entries.Chunk(EntrySize))
        {
            tables.Add(new(Encoding.ASCII.GetString(entry, 0, 4), entry, Number32(entry, 8), Number32(entry, 12)));
        }

        var licence = Table("OS/2") is { } os2 ? Number16(Read(file, os2.Offset, 10), 8) : 0;
        var mayEmbed = (licence & 0x000F) != Restricted && (licence & BitmapsOnly) == 0;
        if (mayEmbed && (IsTrueType || Table("CFF ") is not null) && Table("cmap") is { } cmap)
        {
            ReadLetters(Read(file, cmap.Offset, cmap.Length));
        }
    }

    public string Path { get; }

    /// <summary>Only of such a font can a PDF embed just the letters that it uses.</summary>
    public bool IsTrueType => Table("glyf") is not null;

    /// <summary>Null if the file cannot be read as a font.</summary>
    public static FontFile? Open(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            return new FontFile(path, file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>False only if it certainly lacks the letter.</summary>
    public bool MayHave(Rune letter) =>
        ranges.Exists(range => range.First <= letter.Value && letter.Value <= range.Last);

    /// <summary>The font as a file of its own.</summary>
    public byte[] Extract()
    {
        using var file = File.OpenRead(Path);
        using var font = new MemoryStream();
        font.Write(header);
        var offset = (uint)(HeaderSize + (EntrySize * tables.Count));
        foreach (var table in tables)
        {
            byte[] entry = [.. table.Entry];
            BinaryPrimitives.WriteUInt32BigEndian(entry.AsSpan(8), offset);
            font.Write(entry);
            offset += table.Length + table.Padding;
        }

        foreach (var table in tables)
        {
            font.Write(Read(file, table.Offset, table.Length));
            font.Write(new byte[table.Padding]);
        }

        return font.ToArray();
    }

    private static byte[] Read(FileStream file, long offset, uint count)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(offset + count, file.Length);
        var bytes = new byte[count];
        file.Position = offset;
        file.ReadExactly(bytes);
        return bytes;
    }

    private static int Number16(byte[] bytes, int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));

    private static uint Number32(byte[] bytes, int at) => BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(at));

    private FontTable? Table(string tag) => tables.Find(table => table.Tag == tag);

    /// <summary>Reads the ranges of the two forms of table that map Unicode, 4 and 12.</summary>
    private void ReadLetters(byte[] cmap)
    {
        for (var record = 0; record < Number16(cmap, 2); record++)
        {
            var at = (int)Number32(cmap, 8 + (8 * record));
            var format = Number16(cmap, at);
            var segments = format == 4 ? Number16(cmap, at + 6) / 2 : 0;
            for (var segment = 0; segment < segments; segment++)
            {
                var last = at + 14 + (2 * segment);
                ranges.Add(((uint)Number16(cmap, last + 2 + (2 * segments)), (uint)Number16(cmap, last)));
            }

            var groups = format == 12 ? Number32(cmap, at + 12) : 0;
            for (var group = 0; group < groups; group++)
            {
                var first = at + 16 + (12 * group);
                ranges.Add((Number32(cmap, first), Number32(cmap, first + 4)));
            }
        }
    }

    private sealed record FontTable(string Tag, byte[] Entry, uint Offset, uint Length)
    {
        public uint Padding => (4 - (Length % 4)) % 4;
    }
}
