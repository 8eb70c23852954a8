using System.IO.Compression;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace BrokerCutting.Formats.Tables;

/// <summary>Reads the worksheets of an XLSX, XLS or ODS file, and holds all three to the same limits.</summary>
internal sealed class Workbook
{
    public const int MaxUnpackedBytes = 64 << 20;

    /// <summary>A few bytes can repeat a cell a million times, so the unpacked size alone is no limit.</summary>
    public const int MaxCells = 5_000_000;

    private const int MaxWorksheets = 1000;

    private readonly string file;
    private readonly List<Table> worksheets = [];
    private int cells;

    private Workbook(string file) => this.file = file;

    public static bool IsOne(InputFile file) => IsArchive(file) || file.Bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Table> Read(InputFile file)
    {
        var book = new Workbook(file.Name);
        try
        {
            book.Fill(file);
            return book.worksheets;
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(file.Name, "the workbook has a password; save it without one");
        }
        catch (Exception error) when (error is not InvalidJobException)
        {
            // The readers throw many kinds of exception at a damaged file.
            throw new InputException(file.Name, "this is no workbook, or it is damaged; save it again as XLSX or CSV");
        }
    }

    public static XmlReader OpenXml(ZipArchiveEntry entry) =>
        XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true, IgnoreComments = true });

    /// <summary>Starts the next worksheet.</summary>
    public void Begin(string name, bool isHidden)
    {
        if (worksheets.Count == MaxWorksheets)
        {
            throw new InputException(file, $"the workbook is over the limit of {MaxWorksheets} worksheets");
        }

        worksheets.Add(Table.OfWorksheet(file, name, isHidden));
    }

    /// <summary>Adds a row to the latest worksheet, and returns whether it holds anything.</summary>
    public bool Add(int line, ReadOnlySpan<Cell> row, bool isHidden)
    {
        var kept = worksheets[^1].Add(line, row, isHidden);
        cells += kept;
        return cells <= MaxCells
            ? kept > 0
            : throw new InputException(file, $"the workbook is over the limit of {MaxCells} cells");
    }

    private static bool IsArchive(InputFile file) => file.Bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private void Fill(InputFile input)
    {
        if (!IsArchive(input))
        {
            ExcelSheets.Read(() => ExcelReaderFactory.CreateReader(new MemoryStream(input.Bytes)), this);
            return;
        }

        // The zip reader never yields more than an entry declares, so the declared sizes can be trusted.
        using var archive = new ZipArchive(new MemoryStream(input.Bytes));
        if (archive.Entries.Sum(entry => entry.Length) > MaxUnpackedBytes)
        {
            throw new InputException(file, $"the workbook unpacks to over the limit of {MaxUnpackedBytes >> 20} MB");
        }

        if (archive.GetEntry("content.xml") is { } content)
        {
            OpenDocumentSheets.Read(content, this);
        }
        else
        {
            ExcelSheets.Read(() => ExcelReaderFactory.CreateOpenXmlReader(XlsxPreparation.Prepare(archive)), this);
        }
    }
}
