using BrokerCutting.Formats;
using ClosedXML.Excel;
using static BrokerCutting.Tests.Support.Packages;

namespace BrokerCutting.Tests.Formats;

public class WorkbookTests
{
    private static readonly object[][] Parts =
    [
        ["Name", "Length", "Width", "Qty"],
        ["Side", 60, 40, 2],
        ["Top", 50, 30, 1],
    ];
    private static readonly object[][] Stock =
    [
        ["Length", "Width", "Cost"],
        [244, 122, 45],
    ];
    private static readonly string OdsHeader = OdsRow("", "Length", "Width", "Material");

    [Theory]
    [InlineData("Stock", "Parts", "")]
    [InlineData("Sheet1", "Sheet2", "")]
    [InlineData("Parts", "Stock", "--worksheet stock --stock-worksheet Parts")]
    public void Parts_and_stock_are_found_on_two_worksheets(string first, string second, string options)
    {
        var (job, notes) = Lists.Read(
            Book(book => Add(Add(book, first, Stock).Workbook, second, Parts)),
            $"--no-sheet {options}"
        );

        Assert.Equal(("2 of 60x40; 1 of 50x30", 244, 45), (job.Sizes(), job.Stock[0].Length, job.Stock[0].Cost));
        Assert.Empty(notes.All);
    }

    [Fact]
    public void A_second_worksheet_of_parts_is_a_doubt_until_one_is_named()
    {
        var file = Book(book => Add(Add(book, "Oak", Parts).Workbook, "White", Parts[..2]));

        Assert.Matches("more parts on 'White'.*--tables all", Assert.Single(Lists.Read(file).Notes.Doubts).ToString());
        Assert.Equal("Oak|Oak|White", Lists.Read(file, "--tables all --strict").Job.Materials());
        Assert.Equal("2 of 60x40", Lists.Read(file, "--worksheet white --strict").Job.Sizes());
        Assert.Contains("no worksheet 'Ash', only 'Oak', 'White'", Refusal(file, "--worksheet Ash"));
    }

    [Fact]
    public void A_unit_in_the_number_format_counts_and_a_hidden_row_is_a_doubt()
    {
        var (job, notes) = Lists.Read(
            Book(book =>
            {
                var sheet = Add(book, "A", Parts);
                sheet.Range("B2:C3").Style.NumberFormat.Format = "0.0\" cm\"";
                sheet.Row(3).Hide();
            }),
            "--sheet 2440x1220mm"
        );

        Assert.Equal(("cm", 244), (job.Unit, job.Stock[0].Length));
        Assert.Contains("line 3: hidden", Assert.Single(notes.Doubts).ToString());
    }

    [Theory]
    [InlineData("A2:A3 B2:B3 C2:C3 D2:D3", "2 of 60x40", 0)]
    [InlineData("B2:B3 C2:C3 D2:D3", "2 of 60x40", 1)]
    [InlineData("B2:B3 C2:C3", "2 of 60x40; 1 of 60x40", 0)]
    public void Cells_merged_over_two_rows_are_one_row(string ranges, string sizes, int doubts)
    {
        var (job, notes) = Lists.Read(
            Book(book =>
            {
                var sheet = Add(book, "A", Parts);
                Array.ForEach(ranges.Split(), range => sheet.Range(range).Merge());
            })
        );

        Assert.Equal((sizes, doubts), (job.Sizes(), notes.Doubts.Count));
    }

    [Theory]
    [InlineData("Total cost per item")]
    [InlineData("Price")]
    [InlineData("Name")]
    [InlineData("No.")]
    [InlineData("Note")]
    public void A_bad_cell_that_the_plan_does_not_need_refuses_nothing(string heading)
    {
        var xlsx = Xlsx(
            $"<sheetData>{XlsxRow("Length", "Width", heading)}{XlsxRow("6", "4", "<c><f>2*3</f><v/></c>")}</sheetData>"
        );

        Assert.Equal("1 of 6x4", Lists.Read(xlsx, "--sheet 20x20 --strict", goal: Goal.Order).Job.Sizes());
    }

    [Fact]
    public void A_formula_without_a_saved_value_is_refused_by_name()
    {
        var xlsx = Xlsx($"<sheetData>{XlsxRow("Length", "Width")}{XlsxRow("<c><f>2*3</f><v/></c>", "4")}</sheetData>");
        var ods = Ods($"<t:table>{OdsHeader}{OdsRow("", "<t:table-cell t:formula='of:=2*3'/>", "4")}</t:table>");

        Assert.All([xlsx, ods], file =>
            Assert.Contains("line 2, column 1 (Length): its formula has no saved value", Refusal(file))
        );
    }

    [Fact]
    public void A_column_without_a_width_does_no_harm()
    {
        var file = Xlsx(
            "<cols><col min='3' max='3' "
                + $"hidden='1'/></cols><sheetData>{XlsxRow("L", "W")}{XlsxRow("6", "4")}</sheetData>"
        );

        Assert.Equal("1 of 6x4", Lists.Read(file).Job.Sizes());
    }

    [Fact]
    public void An_open_document_has_units_repeats_merges_comments_and_hidden_parts()
    {
        const string Sides =
            "<t:table-cell t:number-columns-repeated='2' o:value-type='float' o:value='40.5'><x:p>41 "
            + "cm</x:p></t:table-cell>";
        const string Oak =
            "<t:table-cell "
            + "t:number-rows-spanned='2'><o:annotation><x:p>no</x:p></o:annotation>"
            + "<x:p>Red<x:s/>oak</x:p></t:table-cell>";
        var (job, notes) = Lists.Read(
            Ods(
                "<s:style s:name='h'><s:table-properties t:display='false'/></s:style>"
                    + $"<t:table t:name='Old' t:style-name='h'>{OdsHeader}{OdsRow("", "1", "1")}</t:table><t:table "
                    + $"t:name='New'>{OdsHeader}"
                    + OdsRow("", Sides, Oak)
                    + OdsRow("t:visibility='collapse'", Sides, "<t:covered-table-cell/>")
                    + OdsRow("t:number-rows-repeated='1048000'", "<t:table-cell t:number-columns-repeated='16000'/>")
                    + "</t:table>"
            )
        );

        Assert.Equal(
            ("1 of 40.5x40.5; 1 of 40.5x40.5", "cm", "Red oak|Red oak"),
            (job.Sizes(), job.Unit, job.Materials())
        );
        Assert.Contains("line 3: hidden", Assert.Single(notes.Doubts).ToString());
    }

    [Theory]
    [InlineData(60_000, 2, "50000 rows")]
    [InlineData(1, 600, "500 columns")]
    [InlineData(40_000, 400, "5000000 cells")]
    public void Repeats_do_not_get_round_the_limits(int rows, int columns, string limit)
    {
        var row = OdsRow(
            $"t:number-rows-repeated='{rows}'",
            $"<t:table-cell t:number-columns-repeated='{columns}'><x:p>6</x:p></t:table-cell>"
        );

        Assert.Contains($"limit of {limit}", Refusal(Ods($"<t:table>{OdsHeader}{row}</t:table>")));
    }

    [Theory]
    [InlineData("numbers")]
    [InlineData("headings")]
    [InlineData("xlsx")]
    [InlineData("ods")]
    public void Mutated_input_is_read_or_refused(string target)
    {
        var random = new Random(1);
        var read = Enumerable.Range(0, 400).Count(_ => Fuzzer.IsRead(Fuzzer.Make(target, random)));

        Assert.InRange(read, 20, 390);
    }

    private static string Refusal(byte[] file, string options = "") =>
        Assert.Throws<InputException>(() => Lists.Read(file, options)).Message;

    private static IXLWorksheet Add(XLWorkbook book, string name, object[][] rows) =>
        book.AddWorksheet(name).Cell(1, 1).InsertData(rows).Worksheet;

    private static byte[] Book(Action<XLWorkbook> fill)
    {
        using var book = new XLWorkbook();
        using var file = new MemoryStream();
        fill(book);
        book.SaveAs(file);
        return file.ToArray();
    }
}
