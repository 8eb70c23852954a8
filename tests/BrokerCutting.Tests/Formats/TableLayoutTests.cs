namespace BrokerCutting.Tests.Formats;

public class TableLayoutTests
{
    [Theory]
    [InlineData("Name,L,W,Qty\nSide,600,400,2\nTop,500,300,1\n\nSheets needed,3\nWaste,12%\n")]
    [InlineData("Name,L,W,Qty\nSide,600,400,2\nTop,500,300,1\n\nMaterial,Sheets,Price\nPly,3,120\n")]
    [InlineData("Name,L,W,Qty\nSide,600,400,2\nTop,500,300,1\nTotal area,1100,700,3\n")]
    [InlineData("Name,L,W,Qty\n-,-,-,-\nSide,600,400,2\nHinge,n/a,N/A,4\nAssembly,0,0,1\nTop,500,300,1\n")]
    [InlineData("|Name|L|W|Qty|\n|---|--:|--:|---|\n|Side|600|400|2|\n|Top|500|300|1|\n")]
    [InlineData("Sheets\nL,W,Qty\n2440,1220,5\n\nParts\nL,W,Qty\n600,400,2\n500,300,1\n")]
    [InlineData("Sheet length,2440,Sheet width,1220\nName,L,W,Qty\nSide,600,400,2\nTop,500,300,1\n")]
    [InlineData("Name,L,W,Qty,,,\nSide,600,400,2,,,\nTop,500,300,1,,,2650\n")]
    [InlineData("Box,L,W,#boards\n1,600,400,2\n2,500,300,1\n")]
    [InlineData("Name,L,W,Qty\nSide,600,400,2\nTop,500,300,1\n\nMaterial,Area m²,Sheets,Price\nPly,0.63,1,120\n")]
    [InlineData("Name,L,W,Qty,Location\nSide,600,400,2,Stock\nTop,500,300,1,Kitchen\n")]
    [InlineData("Name,L,W,Qty\nSTOCK\nPly,2440,1220,3\nPARTS\nSide,600,400,2\nTop,500,300,1\n")]
    [InlineData("Name,L,W,Qty\nSide,600,400,2\nTop total,500,300,1\n")]
    [InlineData("Qty,Description\n2,Side 600 x 400\n4,Screws 4 x 40\n1,Shelf 500 by 300\n")]
    [InlineData("ID,L,W,Qty\nA,600,400,2\nA,500,300,1\n")]
    [InlineData("No,L,W\n1,600,400\n2,\"\"\"\",^\n3,500,300\n", "1 of 600x400; 1 of 600x400; 1 of 500x300")]
    [InlineData("No.,L,W\n2,600,400\n1,500,300\n2,600,400\n", "2 of 600x400; 1 of 500x300; 2 of 600x400")]
    public void The_parts_are_found_among_the_other_rows(string list, string sizes = "2 of 600x400; 1 of 500x300")
    {
        var (job, notes) = Lists.Read(list);

        Assert.Equal(sizes, job.Sizes());
        Assert.Empty(notes.Doubts);
    }

    [Theory]
    [InlineData("L,W\n18mm Birch ply\n600,400\n600,300\n6mm MDF\n500,300\n", "18mm Birch ply|18mm Birch ply|6mm MDF")]
    [InlineData("Oak\nL,W\n600,400\n\nWhite\nL,W\n500,300\n", "Oak|White")]
    [InlineData(
        "L,W,Material\n600,400,Oak\n600,300,\"\n600,200,\"\n500,300,Ash\n500,200,ditto\n",
        "Oak|Oak|Oak|Ash|Ash"
    )]
    public void Materials_come_from_section_rows_and_ditto_marks(string list, string materials) =>
        Assert.Equal(materials, Lists.Read(list).Job.Materials());

    [Theory]
    [InlineData(
        "1;2;Side;600,5;400\n2;1;Top;500;300\n3;1;Back;900;800\n",
        "2 of 600.5x400; 1 of 500x300; 1 of 900x800"
    )]
    [InlineData("Side\t600 x 400\t2\n", "2 of 600x400")]
    public void A_list_without_a_header_is_guessed(string list, string sizes) =>
        Assert.Equal(sizes, Lists.Read(list).Job.Sizes());

    [Fact]
    public void A_title_above_a_header_without_sizes_is_no_list() =>
        Assert.Throws<BrokerCutting.Formats.InputException>(() =>
            Lists.Read("Oak;\n\n;Height;Price;;;n/aID\n14;x;1;y\n")
        );

    [Theory]
    [InlineData("Material,Qty,Length\nAngle,2,900\nAngle,1,450\nTotal Angle,,2250\nTube,3,700\nTube total,,2100\n")]
    [InlineData("Material,Qty,Length\nAngle,2,900\nAngle,1,450\nSumme Angle,3,2250\nTube,3,700\n,6,4350\n")]
    [InlineData("Material,Qty,Length\nAngle,2,900\nAngle,1,450\nAngle,,1350\nTube,3,700\n")]
    public void A_row_that_sums_those_above_it_is_a_total(string list) =>
        Assert.Equal("2 of 900x1; 1 of 450x1; 3 of 700x1", Lists.Read(list, "--bar 6000 --strict").Job.Sizes());

    [Theory]
    [InlineData("Length\n300\n300\n600\n")]
    [InlineData("Name,Length,Qty\nRail,300,1\nStile,300,1\nTotal height filler,600,1\n")]
    public void A_part_may_be_as_long_as_the_others_together(string list) =>
        Assert.Equal(3, Lists.Read(list, "--bar 6000").Job.Parts.Count);

    [Theory]
    [InlineData(
        "Chest,800,420,450\nFront,800,18,450\nEnd,18,384,450\n",
        2,
        "line 2: left out, since it looks like a whole cabinet"
    )]
    [InlineData(
        "Front,800,18,450\nEnd,18,384,450\nChest,800,420,450\n",
        2,
        "line 4: left out, since it looks like a whole cabinet"
    )]
    [InlineData("Door,800,720,19\nBack,796,716,3\nBack,596,716,3\n", 3, "")]
    [InlineData("Plinth,800,100,18\nFacing,800,100,3\nFacing,600,100,3\n", 3, "")]
    [InlineData("Post,900,90,90\nSlat,600,70,12\nSlat,500,70,12\n", 3, "")]
    public void A_row_that_encloses_those_after_it_is_an_assembly(string rows, int parts, string doubt)
    {
        var job = Lists.Read($"Name,Length,Width,Height\n{rows}").Job;

        Assert.Equal((parts, "1", doubt == "" ? 0 : 1), (job.Parts.Count, job.Parts[0].Id, job.Doubts.Count));
        Assert.All(job.Doubts, raised => Assert.Contains(doubt, $"{raised}"));
    }

    [Fact]
    public void The_parts_of_an_assembly_that_is_wanted_twice_are_a_doubt()
    {
        var job = Lists.Read("No.,Name,Qty,L,W\n1,Drawer,2,,\n1.1,Side,2,400,90\n1.2,Base,1,400,300\n").Job;

        Assert.Contains("line 2: there are several of this assembly", $"{Assert.Single(job.Doubts)}");
    }

    [Theory]
    [InlineData("Role", "stock", "part", "part")]
    [InlineData("Zork", "Sheet", "Piece", "Piece")]
    [InlineData("Typ", "Lagerplatte", "Teil", "Teil")]
    [InlineData("Type", "Stock", "Panel", "Panel")]
    [InlineData("Name", "Stock sheet", "Side", "Top")]
    public void Stock_among_the_parts_is_never_cut_as_a_part(string heading, string stock, string first, string second)
    {
        var list = $"{heading},L,W,Qty\n{stock},2000,1000,1\n{first},600,400,2\n{second},500,300,1\n";
        var (job, notes) = Lists.Read(list);
        var alone = Lists.Read(list, "--no-sheet --strict").Job;

        Assert.Equal(("2 of 600x400; 1 of 500x300", 2440), (job.Sizes(), job.Stock[0].Length));
        Assert.Contains(notes.Said(), said => said.Contains("line 2: left out (stock among the parts"));
        Assert.Equal((job.Sizes(), 2000, 1), (alone.Sizes(), alone.Stock[0].Length, alone.Stock[0].Quantity));
    }

    [Fact]
    public void A_named_row_with_the_sums_of_those_above_is_a_doubt() =>
        Assert.Contains(
            "line 4: its length and its quantity",
            $"{Assert.Single(Lists.Read("Name,L,Qty\nA,900,2\nB,450,1\nZork,2250,3\n", "--bar 6000").Job.Doubts)}"
        );

    [Fact]
    public void Sets_multiply_the_quantity_once_they_are_named() =>
        Assert.Equal("6 of 600x400", Lists.Read("L,W,Qty,Sets\n600,400,2,3\n", "--columns times=Sets").Job.Sizes());

    [Fact]
    public void A_long_name_is_shortened()
    {
        var (job, notes) = Lists.Read($"name,l,w\n{new string('n', 300)},6,4\n");

        Assert.Equal(new string('n', 199) + "…", job.Parts[0].Name);
        Assert.Contains("shortened", Assert.Single(notes.Said()));
    }

    [Fact]
    public void Margins_are_trims() =>
        Assert.Equal(
            new Trim(1, 1, 0, 4),
            Lists.Read("l,w\n6,4\n", stock: "l,w,margin,top_margin,bottom_margin\n20,20,1,4,0\n").Job.Stock[0].Trim
        );

    [Theory]
    [InlineData("713/3", "2440x1220", "237.66", "0.01")]
    [InlineData("237.666667", "2440x1220", "237.66", "0.01")]
    [InlineData("15.999999999999998", "2440x1220", "16", "0.01")]
    [InlineData("563.499999999", "2440x1220", "563.5", "0.01")]
    [InlineData("10 1/3", "96x48", "10.3333", "0.0001")]
    [InlineData("237.6667", "2440x1220", "237.6667", "")]
    public void A_size_is_rounded_only_if_it_must_be_and_the_step_is_stated(
        string size,
        string sheet,
        string taken,
        string step
    )
    {
        var (job, notes) = Lists.Read($"l,w\n{size},10 1/64\n", $"--sheet {sheet}");

        Assert.Equal($"1 of {taken}x10.015625", job.Sizes());
        Assert.Equal(
            step == "" ? [] : [$"parts.csv, line 2: a calculated size was rounded to a step of {step}"],
            notes.Warnings.Select(warning => $"{warning}")
        );
    }
}
