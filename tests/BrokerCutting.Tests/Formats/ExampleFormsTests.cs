using System.IO.Compression;
using System.Text;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;
using ClosedXML.Excel;

namespace BrokerCutting.Tests.Formats;

/// <summary>The example order, saved again as people and spreadsheets do. The same job has the same plan.</summary>
public class ExampleFormsTests
{
    private static readonly string Stock = File.ReadAllText(Repository.File("examples/stock.csv"));
    private static readonly string[][] Rows =
    [
        .. File.ReadLines(Repository.File("examples/kitchen.csv")).Select(line => line.Split(',')),
    ];

    private static readonly Dictionary<string, Func<byte[]>> Forms = new()
    {
        ["as it is"] = () => Text(Rows),
        ["tabs in UTF-16"] = () =>
            [
                .. Encoding.Unicode.GetPreamble(),
                .. Encoding.Unicode.GetBytes(Encoding.UTF8.GetString(Text(Rows, "\t", "\r\n"))),
            ],
        ["quoted, upper case, columns reversed"] = () =>
            Text(
                Rows.Select(
                    (row, index) =>
                        row.Reverse().Select(cell => $"\"{(index == 0 ? cell.ToUpperInvariant() : cell)}\"").ToArray()
                )
            ),
        ["semicolons and decimal commas"] = () => Text(Sizes(size => $"{size:0.00}".Replace('.', ',')), ";"),
        ["a unit in every cell"] = () => Text(Sizes(size => size == 720 ? "720 mm" : $"{size / 10} cm")),
        ["title, comment, blank and total rows"] = () =>
            Text([
                ["Kitchen for order 7"],
                [],
                Rows[0],
                ["# carcasses"],
                .. Rows[1..9],
                [],
                .. Rows[9..],
                ["Total", "", "", "118"],
            ]),
        ["LibreOffice's own format"] = () => File.ReadAllBytes(Repository.Sample("kitchen.ods")),
        ["the old Excel format"] = () => File.ReadAllBytes(Repository.Sample("kitchen.xls")),
        ["a workbook"] = () => Workbook(Rows, sheet => { }),
        ["a workbook with merged materials and a hidden list"] = () => Workbook(Rows, sheet =>
            {
                sheet.Range(4, 6, 16, 6).Merge();
                sheet
                    .Workbook.AddWorksheet("Old", 1)
                    .Hide()
                    .Cell(1, 1)
                    .InsertData(new object[][] { ["Length", "Width"], [1, 1] });
            }),
        ["a workbook with a formula, binary noise and far formatting"] = () => Workbook(Rows, sheet =>
            {
                sheet.Cell(4, 3).FormulaA1 = "=700+20";
                sheet.Cell(4, 4).Value = 560.0000000000001;
                sheet.Cell(900_000, 2).Style.Font.Bold = true;
            }),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Each_form_gives_the_same_parts(string form)
    {
        var parts = Read(Forms[form]()).Parts;

        Assert.Equal(Read(Text(Rows)).Parts, parts);
        Assert.Equal(
            new Part("14", 716, 596)
            {
                Name = "Base door",
                HasGrain = true,
                Demand = 3,
                Material = new("Oak veneer", 19),
            },
            parts[13]
        );
    }

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_preview_read_again_gives_the_same_parts(string form)
    {
        var preview = Preview.Of(new JobFiles(new InputFile("parts", Forms[form]())), isStock: false, new());

        Assert.Equal(
            Read(Text(Rows)).Parts,
            Read(Text([preview.List.ForFile().Columns, .. preview.List.ForFile().Rows], ";")).Parts
        );
    }

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_mutated_file_gives_a_plan_or_a_message_and_never_a_crash(string form)
    {
        var original = Forms[form]();
        var random = new Random(1);
        var refused = 0;
        var junk = Encoding.UTF8.GetBytes("\",;\t\n\r0919./-e '#½\0");
        for (var round = 0; round < (form.Contains("far formatting") ? 30 : 250); round++)
        {
            var bytes = original.ToList();
            for (var change = random.Next(1, 6); change > 0; change--)
            {
                var at = random.Next(bytes.Count - 9);
                bytes.RemoveRange(at, random.Next(3) == 0 ? random.Next(9) : 0);
                bytes.InsertRange(
                    at,
                    random.Next(8) == 0 ? [(byte)random.Next(256)] : random.GetItems(junk, random.Next(3))
                );
            }

            try
            {
                var job = Read([.. bytes]);
                Assert.Null(
                    round % 10 > 0
                        ? null
                        : Verifier.FindFault(
                            job,
                            Optimiser.Solve(job, new() { Threads = 1, TimeLimit = TimeSpan.FromSeconds(0.01) })
                        )
                );
            }
            catch (InvalidJobException)
            {
                refused++;
            }
        }

        Assert.True(refused > 10);
    }

    [Fact]
    public void A_size_that_a_spreadsheet_turned_into_a_date_is_refused() =>
        Assert.Contains(
            "line 4, column 3 (Length (mm)): 'the date 2024-01-02'",
            Refusal(Workbook(Rows, sheet => sheet.Cell(4, 3).Value = new DateTime(2024, 1, 2)))
        );

    [Fact]
    public void An_error_in_a_spreadsheets_cell_is_not_taken_for_an_empty_cell() =>
        Assert.Contains(
            "line 4, column 5",
            Refusal(Workbook(Rows, sheet => sheet.Cell(4, 5).Value = XLError.CellReference))
        );

    [Fact]
    public void A_workbook_that_unpacks_beyond_the_limit_is_refused()
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            using var entry = archive.CreateEntry("xl/sharedStrings.xml").Open();
            entry.Write(new byte[65 << 20]);
        }

        Assert.Contains("unpacks to over the limit of 64 MB", Refusal(file.ToArray()));
    }

    [Fact]
    public void A_file_beyond_the_limit_is_refused() =>
        Assert.Contains(
            "limit of 32 MB",
            Assert.Throws<InputException>(() => InputFile.Read("big.csv", new MemoryStream(new byte[33 << 20]))).Message
        );

    private static Job Read(byte[] parts) => Lists.Read(parts, "--unit mm", Stock, Goal.Order).Job;

    private static string Refusal(byte[] parts) => Assert.Throws<InputException>(() => Read(parts)).Message;

    private static IEnumerable<string[]> Sizes(Func<decimal, string> write) =>
        Rows[1..]
            .Select(row => row.Select((cell, column) => column is 1 or 2 ? write(decimal.Parse(cell)) : cell).ToArray())
            .Prepend(Rows[0]);

    private static byte[] Text(IEnumerable<string[]> rows, string separator = ",", string end = "\n") =>
        Encoding.UTF8.GetBytes(string.Concat(rows.Select(row => string.Join(separator, row) + end)));

    /// <summary>The list starts at B3 of the second worksheet.</summary>
    private static byte[] Workbook(string[][] rows, Action<IXLWorksheet> change)
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Notes").Cell(1, 1).Value = "Deliver on Friday";
        var sheet = book.AddWorksheet("Parts");
        sheet
            .Cell(3, 2)
            .InsertData(
                rows.Select(row =>
                    row.Select(cell => double.TryParse(cell, out var number) ? number : (object)cell).ToArray()
                )
            );
        change(sheet);
        using var file = new MemoryStream();
        book.SaveAs(file, validate: false, evaluateFormulae: true);
        return file.ToArray();
    }
}
