using System.Text;
using BrokerCutting.Formats;

namespace BrokerCutting.Tests.Formats;

public class PartsListTests
{
    private const string TwoRows = "2 of 600x400.5; 1 of 1300x200";

    [Theory]
    [InlineData("length,width,quantity\n600,400.5,2\n1300,200,1\n")]
    [InlineData("QTY;WIDTH;LENGTH\r\n2;400,5;600\r\n1;200;1.300")]
    [InlineData("Pcs.\tL\tW\r2\t600\t400.5\r1\t1,300\t200\r")]
    [InlineData("sep=;\nAnzahl;Länge;Breite\n2 Stk;600;400,50\n1;1 300;200\n;;\n")]
    [InlineData(
        "Kitchen, draft 3\n\n\"Length (mm)\" , \"Width [mm]\" , Count\n 600 , 400.5 , 2.0 \n# 9,9,9\nDoors\n"
            + "1.3e3,200,1\n,,3\n"
    )]
    [InlineData(
        "Name,Length,Width,Qty\n\"Side,\nleft\",600,\"400,5\",2\nName,Length,Width,Qty\n#2 top 5\",1300,200,\n"
            + "Total,1900,600,3\n"
    )]
    [InlineData("Length,Width,Qty\n(mm),(cm),pcs\n600,40.05,2\n1300,20,1\n")]
    [InlineData("Length;Width;Qty;Typ;Material\n600;400.50;2;Platte;Ply\n1'300.00;200;1;Tür;Ply\n0;0;0\n")]
    [InlineData(
        "Length,Width,Qty,Type,Enabled\n600,400.5,2,Melamine,✓\n5,5,5,Melamine,✗\n1300,200,1,Veneer,✓,by Friday\n"
    )]
    [InlineData("长度,宽度,数量,Qty min\n６００,４００．５,２,0\n1300,200,1,0\n")]
    [InlineData("ID,WIDTH,HEIGHT,COPIES\n0,600,400.5,2\n1,1300,200,1\n")]
    [InlineData(
        "Nazwa;Wysokość;Szerokość;Grubość;Ilość\nSzafka;;;;1\nBok;600,00;400,50;18;2\nPółka;1300,00;200,00;18;1\n"
    )]
    [InlineData("Длина|Ширина|Кол-во\n600|400,5|2\n1300|200|1\n")]
    [InlineData(
        "Length,Width,Qty,Material,Label,Enabled\n600,400.5,2,,a,true\n5,5,5,,b,false\n1300,200,1,,c,true\n"
            + "7,7,0,,d,true\n"
    )]
    [InlineData("count,material,length (mm),width (mm),height (mm),names\n2,Oak,600,400.5,18,a\n1,Oak,1300,200,18,b\n")]
    [InlineData(
        "N°;Désignation;Quantité;Longueur débit;Largeur débit;Longueur capable;Largeur capable;Type de matière;Nom "
            + "de la matière\nA;Côté;2;600 mm;40,05 cm;590 mm;390 mm;Panneau;MDF\nA;Vis;8;40 mm;4 mm;;;Accessoire;"
            + "Acier\nB;Fond;1;1,3 m;200 mm;1;1;Panneau;MDF\n"
    )]
    [InlineData(
        "Type;Material;Length;Width;Quantity\nSheet Goods;Ply;600;400.5;2\nSolid Wood;Oak;50;50;4\nUndefined;;"
            + "1300;200;1\n"
    )]
    public void A_list_is_read_however_it_was_written(string text) =>
        Assert.Equal(TwoRows, Lists.Read(text, "--unit mm").Job.Sizes());

    [Theory]
    [InlineData("utf-8", true, "Półka é Дверь")]
    [InlineData("utf-16", true, "Półka é Дверь")]
    [InlineData("utf-16", false, "Półka é Дверь")]
    [InlineData("utf-16BE", false, "Półka é Дверь")]
    [InlineData("utf-32", true, "Półka é Дверь")]
    [InlineData("windows-1252", false, "Côté, Tür und Größe")]
    [InlineData("windows-1250", false, "Półka stała")]
    [InlineData("windows-1251", false, "Дверь левая")]
    public void Names_survive_every_usual_encoding(string name, bool marked, string label)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var encoding = Encoding.GetEncoding(name);
        var (job, notes) = Lists.Read([
            .. marked ? encoding.GetPreamble() : [],
            .. encoding.GetBytes($"name;length;width\n{label};600;400\n"),
        ]);

        Assert.Equal(label, job.Parts[0].Name);
        Assert.Equal(name.StartsWith('w'), notes.Said().Exists(warning => warning.Contains("--encoding")));
    }

    [Theory]
    [InlineData("23 1/2\"", 23.5)]
    [InlineData("23-1/2 in", 23.5)]
    [InlineData("23½″", 23.5)]
    [InlineData("3/64\"", 0.046875)]
    [InlineData("1' 1 1/2 \"", 13.5)]
    [InlineData("2 ft", 24)]
    [InlineData("23.625 inches", 23.625)]
    public void Inches_are_read_exactly(string size, decimal inches)
    {
        var job = Lists.Read($"length,width\n{size},10\"\n", "--sheet 8x4ft --kerf 1/8").Job;

        Assert.Equal((inches, "in", 96, 0.125m), (job.Parts[0].Length, job.Unit, job.Stock[0].Length, job.Kerf));
    }

    [Fact]
    public void Inches_with_a_metric_kerf_are_planned_in_millimetres()
    {
        var (job, notes) = Lists.Read("length (in),width (in)\n10,0.5\n", "--sheet 96x48 --kerf 3mm");

        Assert.Equal(("1 of 254x12.7", "mm", 2438.4m, 3), (job.Sizes(), job.Unit, job.Stock[0].Length, job.Kerf));
        Assert.Contains(notes.Said(), warning => warning.Contains("the plan is in mm"));
    }

    [Theory]
    [InlineData("", "parts.csv: the file is empty")]
    [InlineData("length,width\n", "line 1: there are no parts")]
    [InlineData("name,length,girth\na,1,2\n", "line 1: there is no width column among 'name', 'length', 'girth'")]
    [InlineData(
        "Foo,Bar\n600,400\nName,2\n",
        "among 'Foo', 'Bar'; going by the cells, give --columns length=Foo,width=Bar"
    )]
    [InlineData("Side,400\nTop,300\n", "it has no header, and no two columns of sizes")]
    [InlineData("length,width\n\n600,0\n", "line 3, column 2 (width): a size must be above 0")]
    [InlineData("length,width\n-5,4\n", "line 2, column 1 (length): a size cannot be negative")]
    [InlineData("length,width\n5,\n", "line 2, column 2 (width): the size is missing")]
    [InlineData("length,width\n5,4O0\n", "'4O0' is not a number")]
    [InlineData("length,width\n5,1e40\n", "too large")]
    [InlineData("length,width\n5,111/2\n", "may lack the space")]
    [InlineData("length,width\n5,12 50\n", "is not a number")]
    [InlineData("length,width,qty\n5,4,1.5\n", "column 3 (qty): a quantity must be a whole number")]
    [InlineData("length,width,length\n5,4,3\n", "column 3 (length): two columns")]
    [InlineData(
        "length;width\n1,200;400\n",
        "'1,200' could be 1200 or 1.2; say whether the decimal mark is a point or a comma with --decimal"
    )]
    [InlineData("length,width,qty\n600,5,400,2\n", "line 2, column 4: the row has more cells")]
    [InlineData("length,width,qty,name\n600,5,400,2,Side\n", "line 2, column 5: the row has more cells")]
    [InlineData("length,width,name\n6,4,\"open\n7,5,b\n", "line 2, column 3: a quotation mark")]
    [InlineData("length,width,qty\n6,4,1\n7;5;1\n", "line 3: this row has another separator")]
    [InlineData("length,width,rotate\n6,4,maybe\n", "neither yes nor no")]
    public void Bad_input_is_refused_with_its_place_and_cause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Lists.Read(text)).Message);

    [Theory]
    [InlineData("point", "1 of 1200x400")]
    [InlineData("comma", "1 of 1.2x400")]
    public void The_user_settles_an_ambiguous_number(string mark, string sizes) =>
        Assert.Equal(sizes, Lists.Read("length;width\n1,200;400\n", $"--decimal {mark}").Job.Sizes());

    [Fact]
    public void Unknown_headings_can_be_mapped()
    {
        const string Text = "Lang;Quer;St\n600;400,5;2\n1300;200;1\n";

        Assert.Equal(TwoRows, Lists.Read(Text, "--columns length=Lang,width=Quer,St=quantity").Job.Sizes());
        Assert.Contains(
            "'Sz'",
            Assert
                .Throws<InputException>(() => Lists.Read(Text, "--columns length=Lang,width=Quer,quantity=Sz"))
                .Message
        );
    }

    [Fact]
    public void Materials_that_differ_only_by_a_slip_get_a_warning() =>
        Assert.Contains(
            "'Birch', 'Birch.' get sheets of their own",
            Assert.Single(Lists.Read("l,w,material\n6,4,Birch\n6,4, BIRCH\n6,4,Birch.\n").Notes.Doubts).ToString()
        );

    [Fact]
    public void A_material_type_that_names_boards_is_the_material() =>
        Assert.Equal(
            ["MDF", "Plywood"],
            Lists
                .Read("Length,Width,Material Type\n6,4,MDF\n6,4,Plywood\n")
                .Job.Parts.Select(part => part.Material.Name)
        );

    [Theory]
    [InlineData("Length (cm),Width (cm)\n60,40\n", "a sheet, kerf or trim without a unit was read as cm")]
    [InlineData("Length,Width,Number\n6,4,2\n6,5,4\n", "give --columns quantity=Number")]
    [InlineData("Length;Width\n6;4;soon\n", "columns left out: number 3")]
    public void What_is_assumed_is_said(string text, string warning) =>
        Assert.Contains(warning, Assert.Single(Lists.Read(text).Notes.Said()));

    [Fact]
    public void A_sheets_price_may_be_a_dash_for_nothing_but_not_a_price_by_area()
    {
        Assert.Equal(
            [0, 1200.5m],
            Lists
                .Read("l,w\n6,4\n", stock: "l,w,price\n9,9, $ - \n9,8,\"$1,200.50\"\n")
                .Job.Stock.Select(sheet => sheet.Cost)
        );
        Assert.Contains(
            "is priced by the m2, but its sizes have no unit",
            Assert.Throws<InputException>(() => Lists.Read("l,w\n6,4\n", stock: "l,w,Price (€/m²)\n9,9,5\n")).Message
        );
    }

    [Fact]
    public void What_is_left_out_is_named()
    {
        var notes = Lists.Read("Order 7\nlength,width,drilling,qty\n6,4,yes,2\nTotal,,,2\n").Notes;

        Assert.Equal(
            [
                "parts.csv: columns left out: 'drilling'",
                "parts.csv, line 1: left out (above the header)",
                "parts.csv, line 4: left out (a total)",
            ],
            notes.Said()
        );
    }

    [Theory]
    [InlineData("2435,100", "--trim 5", "the trim leaves only 2430 × 1210")]
    [InlineData("100,2000", "", "only when rotated")]
    [InlineData("3000,100", "--rotate", "larger than the sheet")]
    public void A_part_that_cannot_fit_is_named_with_the_reason(string size, string options, string reason) =>
        Assert.Contains(
            reason,
            Assert.Single(Lists.Read($"name,length,width\nPlinth,{size}\n", options).Notes.Said(), warning =>
                warning.Contains("'Plinth'")
            )
        );

    [Theory]
    [InlineData("oriented", "1,0,", "", "no yes no")]
    [InlineData("grain", "✓,-,N/A", "--rotate", "no yes yes")]
    [InlineData("grain", "L,none,", "--rotate", "no yes yes")]
    [InlineData("Can Rotate (0=No / 1=Yes / 2=Same As Material)", "0,1,2", "--rotate", "no yes yes")]
    public void The_file_locks_or_frees_a_part_and_the_option_settles_the_rest(
        string heading,
        string cells,
        string options,
        string turning
    )
    {
        var job = Lists
            .Read(
                $"length,width,{heading}\n" + string.Concat(cells.Split(',').Select(cell => $"6,4,{cell}\n")),
                options
            )
            .Job;

        Assert.Equal(turning, string.Join(' ', job.Parts.Select(part => part.CanRotate ? "yes" : "no")));
    }

    [Fact]
    public void A_stock_file_gives_costs_quantities_and_a_trim_for_each_edge()
    {
        var (job, notes) = Lists.Read(
            "WIDTH,HEIGHT\n6,4\n",
            "--trim 9",
            "ID,WIDTH,HEIGHT,COST,COPIES,LEFT_TRIM,RIGHT_TRIP,TOP_TRIM\nx,250,125,3.1e+02,3,1,2,4\n"
        );

        Assert.Equal(
            new Sheet("x", 250, 125)
            {
                Cost = 310,
                Quantity = 3,
                Trim = new Trim(1, 9, 9, 4),
                Details = [new("RIGHT_TRIP", "2")],
            },
            job.Stock[0]
        );
        Assert.Contains("stock.csv: columns left out: 'RIGHT_TRIP'", notes.Said());
    }

    [Theory]
    [InlineData("hifi", "90 80\r\n2\r\n3\r\n1\r\n 30 20 4\r\n 10 5 2\r\n\r\n", "4 of 30x20; 2 of 10x5", 600)]
    [InlineData("hifi", "90 80\n1\n30 20 77 4\n", "4 of 30x20", 77)]
    [InlineData("orlib", " 1 \n 90 80 \n 30 20 4 77 \n", "4 of 30x20", 77)]
    [InlineData("orlib", "1\n90 80\n30 20 77\n", "1000000 of 30x20", 77)]
    public void Academic_files_are_read_by_their_format(string format, string text, string sizes, int value)
    {
        var job = Lists.Read(text, $"--format {format}").Job;

        Assert.Equal(
            (sizes, value, 90, 80),
            (job.Sizes(), job.Parts[0].Value, job.Stock[0].Length, job.Stock[0].Width)
        );
    }

    [Theory]
    [InlineData("1\n90 80\n30 20 4 77\n", "line 1: the sheet's length and width should stand here")]
    [InlineData("90 80\n3\n30 20 4\n", "3 parts are declared, but 1 follow")]
    [InlineData("90 80\n1\n30 x 4\n", "line 3, column 2: 'x' is not a number")]
    public void A_wrong_academic_file_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Lists.Read(text, "--format hifi")).Message);

    [Theory]
    [InlineData(20_001, "20000 part types")]
    [InlineData(50_001, "50000 rows")]
    public void A_list_beyond_the_limits_is_refused(int rows, string limit) =>
        Assert.Contains(
            limit,
            Assert
                .Throws<InputException>(() => Lists.Read("l,w\n" + string.Concat(Enumerable.Repeat("6,4\n", rows))))
                .Message
        );
}
