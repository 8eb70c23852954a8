using System.Text;
using System.Xml.Linq;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Drawing;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Tests.Formats;

/// <summary>Each output is read by a tool that is not ours.</summary>
public sealed class PrintTests : IDisposable
{
    private const string LongName =
        "Left-hand side of the tall larder unit beside the refrigerator with the cut-out for the pipes";
    private const string Trap = @"%%d \P ^J <b>Półka</b>";

    private const string List =
        $"Name,Length (in),Width (in),Qty,Material,Grain,L1,Cabinet,Note\n{LongName},30 1/2,11 "
        + "13/32,2,Birch,yes,Maple,Larder,Drill first\n"
        + $"{Trap},20,10,3,Birch,no,,,\nToo big,200,10,4,Birch,yes,,,\n";

    /// <summary>Prints ezdxf's count of faults and the unit, and then a line for each entity.</summary>
    private const string ReadDxf = """
        import sys
        from ezdxf import recover
        document, auditor = recover.readfile(sys.argv[1])
        print(len(auditor.errors) + len(auditor.fixes), "faults, unit", document.units)
        for outline in document.modelspace().query("POLYLINE"):
            corners = [f"{point.x:.10g},{point.y:.10g}" for point in outline.points()]
            print(outline.dxf.layer, outline.is_closed, *corners)
        for entity in document.modelspace().query("TEXT LINE"):
            print(entity.dxf.layer, entity.dxf.text if entity.dxftype() == "TEXT" else "line")
        """;

    private readonly Scratch scratch = new();

    [Fact]
    public void The_print_has_all_that_the_saw_needs_in_full()
    {
        var text = TextOf(PlanFormat.Of("pdf"), Order(List));

        Assert.All(
            [
                "Cutting plan for parts, 20",
                LongName,
                Trap,
                "30 1/2″ × 11 13/32″",
                "1 of Birch (96″ × 48″)",
                "Maple tape 5.09 ft",
                "Offcuts to keep",
                "Larder",
                "Drill first",
                "NOT CUT: #3 Too big, Birch (200″ × 10″): 4 of 4",
            ],
            wanted => Assert.Contains(wanted, text)
        );
        Assert.DoesNotContain("11.40625", text);
    }

    [Fact]
    public void The_front_page_has_tables_with_money_in_two_decimals_and_a_picture_of_each_layout()
    {
        var job = Lists.Read("Length,Width,Qty\n900,500,3\n1000,400,1\n"u8.ToArray(), goal: Goal.Order).Job with
        {
            Stock = [new Sheet("s", 1000, 500) { Cost = 11.5m }],
        };
        var text = TextOf(PlanFormat.Of("pdf"), new Report(job, Optimiser.Solve(job)), "-raw");

        Assert.Contains("Material Size Amount Price Total Sheets 1000 × 500 4 sheets 11.50 46.00 Total 46.00", text);
        Assert.Matches("Layout 1, sheets? [1–3]+ Layout 2, sheets? [2–4]+", text);
    }

    [Fact]
    public void Every_piece_that_the_cut_list_names_has_its_name_in_the_drawing()
    {
        var job = Jobs.Tight(seed: 1, pieces: 14) with { Stages = Job.AnyStages };
        var report = new Report(job, Optimiser.Solve(job, new() { Threads = 1, TimeLimit = TimeSpan.FromSeconds(1) }));
        var texts = XDocument
            .Parse(Outputs.Text(PlanFormat.Of("svg"), report))
            .Descendants()
            .Select(text => text.Value);
        var names = report.Sawings.SelectMany(sawing => sawing.Cuts).Select(cut => cut.From).Where(name => name != "");

        Assert.Contains(names, name => name.Any(char.IsDigit));
        Assert.Empty(names.Except(texts.Select(text => text.Split(':')[0])));
    }

    [Fact]
    public void Labels_come_in_cutting_order_and_their_codes_scan()
    {
        var report = Order(List, new OutputOptions { LabelPaper = "62x40" });
        var text = TextOf(PlanFormat.Labels, report);
        Run("pdftoppm", "-r", "203", "-gray", scratch["out"], scratch["label"]);
        var codes = Run(
            "zbarimg",
            ["--quiet", "--raw", .. Directory.GetFiles(scratch.Folder, "label*").Order().SkipLast(1)]
        );

        var parts = report.Sawings[0].Order.Select(place => report.Part(report.Plan.Layouts[0].Placements[place].Part));
        Assert.Equal(
            parts.Select(part => $"{part.Id};{part.Length.Text()}x{part.Width.Text()}in;1"),
            codes.Split('\n', StringSplitOptions.RemoveEmptyEntries)
        );
        Assert.All(
            [
                LongName,
                Trap,
                "30 1/2″ × 11 13/32″",
                "Birch grain ↔ L1: Maple Larder Drill first sheet 1",
                "NOT CUT #3 Too big",
            ],
            wanted => Assert.Contains(wanted, text)
        );
    }

    [Fact]
    public void Labels_can_start_in_the_middle_of_a_used_sheet()
    {
        File.WriteAllBytes(scratch["out"], Outputs.Bytes(PlanFormat.Labels, Order(List, new() { FirstLabel = 8 })));
        var pages = Run("pdftotext", scratch["out"], "-").Split('\f');
        var above = Run("pdftotext", "-l", "1", "-W", "612", "-H", "468", scratch["out"], "-");

        Assert.Equal([3, 2, 0], pages.Select(page => page.Split("sheet 1").Length - 1));
        Assert.Equal("", above.Trim());
        Assert.Contains(
            "count from 1 to 10",
            Assert
                .Throws<InputException>(() => Outputs.Bytes(PlanFormat.Labels, Order(List, new() { FirstLabel = 11 })))
                .Message
        );
    }

    [Fact]
    public void The_dxf_is_sound_and_its_outlines_are_the_placements()
    {
        var report = Order(List);
        File.WriteAllBytes(scratch["plan.dxf"], Outputs.Bytes(PlanFormat.Of("dxf"), report));
        var lines = Run("/usr/bin/python3", "-c", ReadDxf, scratch["plan.dxf"]).Split('\n');

        Assert.Equal(["0 faults, unit 1", "SHEET True 0,0 96,0 96,48 0,48"], lines[..2]);
        Assert.Equal(
            report.Plan.Layouts[0].Placements.Select(Outline),
            lines.Where(line => line.StartsWith("PARTS", StringComparison.Ordinal))
        );
        Assert.Equal(
            (report.Cuts().Count, 2),
            (lines.Count(line => line == "CUTS line"), lines.Count(line => line == "BANDING line"))
        );
        Assert.Contains($"TEXT #2 {Trap} 20″ × 10″", lines);
        Assert.Contains(lines, line => line.StartsWith("TEXT NOT CUT: #3", StringComparison.Ordinal));

        static string Outline(Placement at)
        {
            var (left, bottom, right, top) = (
                at.X.Text(),
                at.Y.Text(),
                (at.X + at.Length).Text(),
                (at.Y + at.Width).Text()
            );
            return $"PARTS True {left},{bottom} {right},{bottom} {right},{top} {left},{top}";
        }
    }

    [Fact]
    public void The_svg_and_the_csv_name_what_is_uncut_and_the_svg_shows_grain()
    {
        var report = Order(List);
        var texts = XDocument
            .Parse(Outputs.Text(PlanFormat.Of("svg"), report))
            .Descendants()
            .Select(element => element.Value)
            .ToList();

        Assert.Contains("NOT CUT: #3 Too big, Birch (200″ × 10″): 4 of 4", texts);
        Assert.Equal(2, texts.Count(text => text == "↔"));
        Assert.Contains("\n0,0,,Birch,,3,Too big,0,0,200,10,in,no,0,4", Outputs.Text(PlanFormat.Of("csv"), report));
    }

    [Fact]
    public void Layouts_that_differ_only_in_names_share_a_page_and_a_file()
    {
        var parts = scratch.Write(
            "doors.csv",
            "Name,Length,Width,Qty\nLeft,1200,1200,3\nRight,1200,1200,1\nTop,2400,1000,1\n"
        );
        Child
            .Tool(
                "order",
                parts,
                "--sheet",
                "2440x1220",
                "--out",
                scratch["sheet-{n}.svg"],
                "--out",
                scratch["plan.pdf"]
            )
            .Succeed();

        Assert.Equal(
            ["sheet-1.svg", "sheet-2.svg"],
            Directory.GetFiles(scratch.Folder, "*.svg").Select(Path.GetFileName).Order()
        );
        Assert.Contains(
            "#1/#2",
            Directory.GetFiles(scratch.Folder, "*.svg").Select(File.ReadAllText).Single(svg => !svg.Contains("Top"))
        );
        Assert.Equal(3, Run("pdftotext", scratch["plan.pdf"], "-").Count(letter => letter == '\f'));
    }

    [Fact]
    public void Only_a_layout_with_parts_too_small_to_name_gets_close_ups()
    {
        var narrow = Enumerable.Range(0, 60).Select(row => $"{3 + (row / 32m)},{2 + (row / 64m)}");
        Assert.DoesNotContain(
            "close-up",
            TextOf(PlanFormat.Of("pdf"), Order($"Length (in),Width (in)\n{string.Join('\n', narrow)}"))
        );

        var random = new Random(1);
        var rows = Enumerable.Range(0, 150).Select(_ => $"{random.Next(20, 180) / 32m},{random.Next(10, 90) / 32m}");

        Assert.Contains(
            "close-up 1 of",
            TextOf(PlanFormat.Of("pdf"), Order($"Length (in),Width (in)\n{string.Join('\n', rows)}"))
        );
    }

    [Fact]
    public void Right_to_left_names_read_back_as_they_were_written_and_a_missing_letter_is_reported()
    {
        var report = Order("Name,Length,Width\nמדף עליון,30,20\n\U0010FFF0,20,20\n");

        Assert.Contains("מדף עליון", TextOf(PlanFormat.Of("pdf"), report));
        Assert.Contains("(U+10FFF0)", PdfFont.Complain(report));
        Assert.Null(PdfFont.Complain(Order(List)));
    }

    /// <summary>
    /// The font is a collection, as most fonts for Japanese are, and lies beside a file that is none.
    /// </summary>
    [Fact]
    [Trait("Needs", "servers")]
    public void Letters_that_our_font_lacks_come_from_a_font_of_the_machine()
    {
        Directory.CreateDirectory(scratch["fonts"]);
        scratch.Write("fonts/broken.ttf", "This is no font at all.");
        File.Copy("/usr/share/fonts/truetype/wqy/wqy-microhei.ttc", scratch["fonts/some.ttc"]);
        var parts = scratch.Write("parts.csv", "Name,Length,Width\n側板 ひだり,700,500\n");
        var tool = Child
            .Tool(
                new Dictionary<string, string> { ["XDG_DATA_DIRS"] = scratch.Folder },
                "order",
                parts,
                "--sheet",
                "2440x1220",
                "--labels",
                scratch["labels.pdf"]
            )
            .Succeed();

        Assert.Equal("", tool.Errors);
        Assert.Contains("#1 側板 ひだり", Run("pdftotext", scratch["labels.pdf"], "-"));
        Assert.Contains("Micro", Run("pdffonts", scratch["labels.pdf"]));
        Assert.InRange(new FileInfo(scratch["labels.pdf"]).Length, 1, 1_000_000);
    }

    [Theory]
    [InlineData("#1 מדף 12 (ב)\u200E: 30 × 20", "#1 (ב) 12 ףדמ: 30 × 20")]
    [InlineData("باب", "\uFE8F\uFE8E\uFE91")]
    [InlineData("سلام", "\uFEE1\uFEFC\uFEB3")]
    public void Hebrew_and_Arabic_are_put_in_the_order_of_the_page(string text, string drawn) =>
        Assert.Equal(drawn, VisualOrder.Of(text));

    public void Dispose() => scratch.Dispose();

    private static Report Order(string list, OutputOptions options = null)
    {
        var job = Lists
            .Read(Encoding.UTF8.GetBytes(list), "--sheet 96x48in --kerf 1/8 --trim 1/4", goal: Goal.Order)
            .Job;
        return new Report(job, Optimiser.Solve(job, new() { Threads = 1 }), options);
    }

    private static string Run(string program, params string[] arguments) =>
        new Child(program, arguments).Succeed().Output;

    /// <summary>A PDF's words in the order in which they are drawn, with single spaces between them.</summary>
    private string TextOf(PlanFormat format, Report report, string mode = "-q")
    {
        File.WriteAllBytes(scratch["out"], Outputs.Bytes(format, report));
        var text = Run(
            "pdftotext",
            format == PlanFormat.Labels || report.Job.Parts.Count > 2 ? "-raw" : mode,
            scratch["out"],
            "-"
        );
        return string.Join(' ', text.Split((char[])null, StringSplitOptions.RemoveEmptyEntries));
    }
}
