using System.Text;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Projects;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Tests.Formats;

/// <summary>Defects, rolls, matched sets and the saw's limits, from the lists to the outputs.</summary>
public class RealStockTests
{
    private const string Doors = "Name,Length,Width,Qty\nDoor,600,400,2\n";
    private const string Rack = "Id,Length,Width,Qty\nA,2000,1000,1\nB,1500,900,1\n";

    [Theory]
    [InlineData("stock,x,y,length,width\nB,100,50,30.5,20\n")]
    [InlineData("Id;X;Y;Length;Width;Note\nB;100;50;30,5;20;dent\n")]
    [InlineData("ID,BIN,X,Y,WIDTH,HEIGHT\n7,B,100,50,30.5,20\n")]
    [InlineData("Defects of May\n\nWidth\tLength\tY\tX\tSheet\n20\t30 1/2\t50\t100\tB\n")]
    [InlineData("Stock id,X (cm),Y (cm),Length (cm),Width (cm)\nB,10,5,3.05,2\n")]
    [InlineData("stock,x,y,length,width\n,cm,cm,(cm),[mm]\nB,10,5,3.05,20\n")]
    public void A_list_of_defects_is_read_however_it_was_saved(string defects) =>
        Assert.Equal(
            [
                [],
                [new Defect(100, 50, 30.5m, 20)],
            ],
            Read(Doors, Rack, defects).Stock.Select(sheet => sheet.Defects)
        );

    [Theory]
    [InlineData(
        "stock,x,y,length,width\nC,1,1,1,1\n",
        "defects.csv, line 2, column 1 (stock): the stock has no row with the id 'C'."
    )]
    [InlineData("stock,x,y,length,width\nA,1,,1,1\n", "defects.csv, line 2, column 3 (y): the size is missing.")]
    [InlineData("stock,x,y,length,width\nA,-1,1,1,1\n", "column 2 (x): '-1' must be from 0")]
    [InlineData(
        "stock,x,y,length,width\nA,1990,5,20,10\n",
        "Sheet 'A': the defect of 20 x 10 at (1990, 5) does not lie within the sheet"
    )]
    [InlineData("stock,x,y,length,width\nA,5,5,0,10\n", "the defect of 0 x 10 at (5, 5) has no area")]
    [InlineData("x,y,length,width\n1,1,1,1\n", "needs the columns stock, x, y, length and width")]
    [InlineData("stock,x,length\nA,1,1\n", "needs the columns stock, x, y, length and width")]
    public void A_wrong_defect_is_an_error_that_names_it(string defects, string error) =>
        Assert.Contains(error, Assert.ThrowsAny<InvalidJobException>(() => Read(Doors, Rack, defects)).Message);

    [Fact]
    public void More_defects_than_the_limit_are_refused()
    {
        var rows = Enumerable.Range(0, Limits.Defects + 1).Select(x => $"A,{x},0,1,1\n").ToList();

        Assert.Equal(
            Limits.Defects,
            Read(Doors, Rack, "stock,x,y,length,width\n" + string.Concat(rows[1..])).Stock[0].Defects.Count
        );
        Assert.Contains(
            "more than 100 defects",
            Assert
                .ThrowsAny<InvalidJobException>(() =>
                    Read(Doors, Rack, "stock,x,y,length,width\n" + string.Concat(rows))
                )
                .Message
        );
    }

    [Fact]
    public void A_bars_defects_have_only_a_place_and_a_length_and_no_part_covers_them()
    {
        var job = Read("Length,Qty\n900,3\n", "Length\n3000\n", "x,length\n800,50\n");

        Assert.Equal([new Defect(800, 0, 50, 1)], job.Stock[0].Defects);
        Assert.Equal(
            [850, 1750],
            Optimiser.Solve(job with { Goal = Goal.Value }).Layouts[0].Placements.Select(part => part.X)
        );
    }

    [Fact]
    public void PackingSolvers_bins_without_ids_count_from_0_and_turn_with_a_grain_along_their_width()
    {
        var job = Read(
            Doors,
            "Length,Width,Grain\n2000,1000,\n900,1500,width\n",
            "BIN,X,Y,WIDTH,HEIGHT\n1,10,1400,5,100\n"
        );

        Assert.Equal(
            [
                [],
                [new Defect(1400, 10, 100, 5)],
            ],
            job.Stock.Select(sheet => sheet.Defects)
        );
    }

    [Fact]
    public void Words_in_the_column_of_defects_are_a_doubt_and_stay_with_their_row()
    {
        var (job, notes) = Lists.Read(Doors, stock: "Length,Width,Defects\n2000,1000,scratched at the top\n");

        Assert.Contains("its defects have no place and size", Assert.Single(notes.Doubts).Cause);
        Assert.Equal([new Detail("Condition", "scratched at the top")], job.Stock[0].Details);
    }

    [Fact]
    public void An_offcut_keeps_its_defects_in_the_remaining_stock_unless_they_spoil_it()
    {
        const string Side = "Length,Width\n1000,1000\n";
        Assert.Equal(
            [new Defect(0, 100, 50, 20), new Defect(700, 800, 300, 200)],
            Assert.Single(Remaining("1000 x 100 at 1000 x 0; 50x20 @ 1000x100; 300x200 at 1700x800")).Defects.Skip(1)
        );
        Assert.Empty(Remaining("950 x 1000 at 1050 x 0"));

        static List<Sheet> Remaining(string defects)
        {
            var job = Read(Side, $"Length,Width,Qty,Defects\n2000,1000,1,{defects}\n");
            var list = Encoding.UTF8.GetString(Write(RemainingStock.Write, job));
            return list.Trim().Contains('\n') ? [.. Read(Side, list).Stock] : [];
        }
    }

    [Theory]
    [InlineData("Length,Width\nroll,1000\n", 600_000)]
    [InlineData("Length,Width,Price\nRoll,1000,2\n", 1200)]
    [InlineData("Length,Width,Price\n100,100,5\n\nroll,1000,2\n", 1200)]
    [InlineData("Length (m),Width (m),Cost\nroll,1.0,12.5\n", 7.5)]
    [InlineData("Length,Width,Price per m\nroll,1000,8.99\nroll,500,3\n", 3.6)]
    [InlineData("Width,Length,Qty,Price,Priced by\n1000,roll,,10,m2\n450,650,1,0,\n", 6)]
    public void A_roll_in_a_stock_list_costs_its_area_or_its_length_times_a_price(string stock, decimal cost) =>
        Assert.Equal(cost, Optimiser.Solve(Read(Doors, stock) with { FirstCut = FirstCut.Vertical }).Total);

    [Theory]
    [InlineData("Length,Width,Price\nroll,1000,12.5\n", 1)]
    [InlineData("Length (mm),Width (mm),Price\nroll,1000,12.5\n", 1)]
    [InlineData("Length,Width,Price\nroll,1000,0.0125\n", 0)]
    [InlineData("Length,Width,Price per m\nroll,1000,1250\n", 0)]
    public void A_rolls_price_that_looks_like_that_of_a_metre_is_a_doubt(string stock, int doubts) =>
        Assert.Equal(doubts, Read(Doors, stock).Doubts.Count(doubt => doubt.Cause.Contains("for each mm")));

    [Fact]
    public void A_defect_may_have_a_word_before_it_and_counts_once_however_often_it_is_given() =>
        Assert.Equal(
            [new Defect(100, 50, 30, 20)],
            Read(Doors, "Length,Width,Defects\n2000,1000,knot 30x20 at 100x50\n", "x,y,length,width\n100,50,30,20\n")
                .Stock[0]
                .Defects
        );

    [Fact]
    public void A_roll_takes_its_trims_once_and_a_kerf_between_strips()
    {
        var job = Lists
            .Read(Encoding.UTF8.GetBytes(Doors), "--roll 500 --no-sheet --kerf 3 --trim 10", goal: Goal.Order)
            .Job;
        var plan = Optimiser.Solve(job);

        Assert.Equal(
            (1223, 1223 * 500, PlanStatus.Optimal),
            (Assert.Single(plan.Layouts).Length, plan.Total, plan.Status)
        );
    }

    [Fact]
    public void A_long_roll_is_printed_over_several_pages_with_every_part_on_one_of_them()
    {
        var job = Read("Name,Length,Width,Qty\nPanel,900,450,200\n", "Length,Width\nroll,1400\n") with
        {
            FirstCut = FirstCut.Vertical,
        };
        var layout = Optimiser.Solve(job).Layouts[0];
        var bands = BrokerCutting.Formats.Drawing.RollBands.Of(layout, new(0, 0, 750, 480), font: 8.5);

        Assert.InRange(bands.Count, 4, 20);
        Assert.All(layout.Placements, part => Assert.Single(bands, band => band.Window.Meets(Area.Of(part))));
        Assert.All(bands, band => Assert.True(band.IsToScale && band.Box is { Width: <= 750.001, Height: <= 480 }));
    }

    [Theory]
    [InlineData("--max-strip 350", "it needs a strip wider than 350; see --max-strip")]
    [InlineData("--exact --min-strip 700", "with exact cuts, it needs a strip narrower than 700; see --exact")]
    [InlineData("--min-waste 20 --sheet 610x1000", "it would leave waste narrower than 20; see --min-waste")]
    [InlineData("--min-strip 900 --sheet 800x800", "the stock has no room for it in a strip of 900; see --min-strip")]
    [InlineData("--roll 300 --no-sheet", "it is wider than the roll")]
    public void A_part_that_a_rule_makes_impossible_is_named_with_the_rule(string options, string reason)
    {
        var (job, notes) = Lists.Read(Encoding.UTF8.GetBytes(Doors), options, goal: Goal.Order);

        Assert.Equal([$"part 'Door' (600 × 400) cannot be cut: {reason}"], notes.Said());
        Assert.Equal(PlanStatus.Incomplete, Optimiser.Solve(job).Status);
    }

    [Fact]
    public void The_rest_is_cut_beside_a_set_that_is_too_long_and_a_part_that_would_cover_a_defect()
    {
        var (job, notes) = Lists.Read(
            Encoding.UTF8.GetBytes(
                "Name,Length,Width,Match\nLeft,700,300,Doors\nRight,700,300,Doors\nBack,900,900,\nShelf,400,300,\n"
            ),
            stock: "Length,Width,Qty,Defects\n1000,1000,1,10x10 at 495x495\n",
            goal: Goal.Order
        );

        Assert.Equal(
            [
                "the blank of its matched set 'Doors' is larger than the stock",
                "the blank of its matched set 'Doors' is larger than the stock",
                "it would cover a defect wherever it lay",
            ],
            notes.Said().Select(line => line.Split("cannot be cut: ")[1])
        );
        Assert.Equal("4", Assert.Single(Assert.Single(Optimiser.Solve(job).Layouts).Placements).Part);
    }

    [Theory]
    [InlineData(
        "Length,Width,Qty,Match\n600,400,2,A\n600,300,1,A\n",
        "",
        "its parts '1' and '2' have the quantities 2 and 1"
    )]
    [InlineData("Length,Width,Material,Match\n600,400,Oak,A\n600,300,Ash,A\n", "", "are of different materials")]
    [InlineData(
        Doors,
        "--min-strip 500 --max-strip 100",
        "The narrowest strip, 500, is wider than the widest strip, 100."
    )]
    [InlineData(Doors, "--roll 500 --no-sheet", "so it takes an order")]
    public void Rules_that_contradict_each_other_are_an_error_that_names_them(
        string parts,
        string options,
        string error
    ) => Assert.Contains(error, Assert.ThrowsAny<InvalidJobException>(() => Lists.Read(parts, options)).Message);

    [Theory]
    [InlineData("Match\n600,400,1\n600,300,1", "1|1", 0)]
    [InlineData("Grain set\n600,400,F\n600,300,", "F|", 0)]
    [InlineData("Match\n600,400,yes\n600,300,no", "|", 1)]
    [InlineData("Match\n600,400,Y\n600,300,N", "|", 1)]
    [InlineData("Match\n600,400,N\n600,300,-\n600,300,n/a\n600,300,no\n600,300,0\n600,300,A", "N|||||A", 0)]
    [InlineData("Grain match\n600,400,yes\n600,300,yes", "|", 0)]
    public void Names_make_sets_and_answers_do_not(string rows, string sets, int doubts)
    {
        var (job, notes) = Lists.Read($"Length,Width,{rows}\n");

        Assert.Equal((sets, doubts), (string.Join('|', job.Parts.Select(part => part.Match)), notes.Doubts.Count));
    }

    [Fact]
    public void Defects_and_sets_are_marked_in_the_drawing_the_plan_file_and_the_DXF()
    {
        var job = Read(
            "Name,Length,Width,Match\nTop,600,140,<A>\nLow,600,300,<A>\n",
            "Length,Width,Defects\n2000,1000,30x20 at 100x50\n"
        );
        var report = new Report(job, Optimiser.Solve(job));
        var svg = Outputs.Text(PlanFormat.Of("svg"), report);

        Assert.Contains("<title>defect: 30 × 20 at 100, 50</title>", svg);
        Assert.Contains("2 of 2 in set &lt;A&gt;", svg);
        Assert.Matches(
            "(?s)\"match\": \"<A>\".*\"defects\": \\[\\s*{\\s*\"x\": 100",
            Outputs.Text(PlanFormat.Of("json"), report)
        );
        Assert.Matches(
            "(?s)POLYLINE\r\n8\r\nDEFECTS.*POLYLINE\r\n8\r\nSETS",
            Outputs.Text(PlanFormat.Of("dxf"), report)
        );
    }

    [Fact]
    public void In_another_unit_a_defect_stays_covered_and_on_its_sheet_and_a_roll_costs_the_same()
    {
        var stock = new TextTable(
            ["Length", "Width", "Cost", "Defects"],
            [
                ["2000", "1000", "40", "300 x 200 at 1700 x 800"],
                ["roll", "1000", "0.01", ""],
            ]
        );
        var project = new Project(
            Project.CurrentFormat,
            "",
            new() { ["unit"] = "mm" },
            new(
                ["Length", "Width"],
                [
                    ["600", "400"],
                ]
            ),
            stock
        );
        var source = JobSource.Unpack(
            new JobFiles(new InputFile("project", [])),
            new(),
            new UnitChange(LengthUnit.Millimetre, LengthUnit.Inch, []).Apply(project)
        );
        var (sheet, roll) = JobReader.Read(source.Files, source.Options).Job.Stock is [var first, var second]
            ? (first, second)
            : default;

        var defect = Assert.Single(sheet.Defects);
        Assert.InRange(defect.X * 25.4m, 1699.5m, 1700.05m);
        Assert.Equal((sheet.Length, sheet.Width), (defect.X + defect.Length, defect.Y + defect.Width));
        Assert.Equal(0.254m, roll.Cost);
    }

    [Fact]
    public void PackingSolvers_parameters_for_the_saw_are_honoured()
    {
        var parameters =
            "NAME,VALUE\ncut_type,exact\nminimum_distance_1_cuts,100\nmax1Cut,900\nminimum_waste_length,20\n";
        var files = new JobFiles(File("parts", Doors), File("stock", Rack))
        {
            Parameters = File("parameters", parameters),
        };
        var (job, notes) = JobReader.Read(files, new());

        Assert.Equal((true, 100, 900, 20), (job.IsExact, job.MinStrip, job.MaxStrip, job.MinWaste));
        Assert.Empty(notes.Doubts);
    }

    private static InputFile File(string name, string text) =>
        text is null ? null : new($"{name}.csv", Encoding.UTF8.GetBytes(text));

    private static Job Read(string parts, string stock, string defects = null) =>
        JobReader
            .Read(
                new JobFiles(File("parts", parts), File("stock", stock)) { Defects = File("defects", defects) },
                new() { Unit = "mm" }
            )
            .Job;

    private static byte[] Write(Action<Report, Stream> write, Job job)
    {
        using var stream = new MemoryStream();
        write(new Report(job, Optimiser.Solve(job)), stream);
        return stream.ToArray();
    }
}
