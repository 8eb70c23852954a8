using BrokerCutting.Formats.Drawing;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Tests.Formats;

public class BandingTests
{
    [Theory]
    [InlineData(
        "Length,Width,Edge Length 1,Edge Length 2,Edge Width 1,Edge Width 2\n600,400,Oak,,,ABS",
        "L1: Oak; W2: ABS"
    )]
    [InlineData(
        "Länge;Breite;Kantenband Länge 1;Kantenband Länge 2;Kantenband Breite 1\n600;400;;Eiche;Eiche",
        "L2 W1: Eiche"
    )]
    [InlineData("Длина;Ширина;Кромка по длине 2;Кромка по ширине 2\n600;400;дуб;дуб", "L2 W2: дуб")]
    [InlineData("Length,Width,1. Hosszanti él,2. Keresztirányú él\n600,400,a,b", "L1: a; W2: b")]
    [InlineData("Length,Width,Edgelength1,EdgeWidth2,Holes Length 1\n600,400,Oak,Oak,3", "L1 W2: Oak")]
    [InlineData("Length,Width,L1,L2,W1,W2\n600,400,x,0,1,-", "L1 W1: tape")]
    [InlineData("Length,Width,L1,L2,W1,W2\n600,400,2,1,0.4,0", "L1: 2; L2: 1; W1: 0.4")]
    [InlineData("Length,Width,Front,Back,Left,Right,Banding\n600,400,yes,no,no,yes,Oak", "L1 W2: Oak")]
    [InlineData("Height,Depth,Edge left,Edge top\n720,560,a,b", "L1: a; W2: b")]
    [InlineData("Length,Width,Banding\n600,400,front", "L1: tape")]
    [InlineData("Length,Width,Edging\n600,400,all", "L1 L2 W1 W2: tape")]
    [InlineData("Length,Width,Edging\n600,400,2L1W", "L1 L2 W1: tape")]
    [InlineData("Length,Width,Edging\n600,400,L2 + W2", "L2 W2: tape")]
    [InlineData("Length,Width,Edge length\n600,400,2000", "")]
    [InlineData("Length,Width,Grain,L1\n600,400,width,Oak", "W2: Oak")]
    public void Each_edges_tape_is_read_from_the_usual_columns(string list, string tapes) =>
        Assert.Equal(tapes, Lists.Read(list).Job.Parts[0].Banding.Tapes());

    [Fact]
    public void Banding_that_names_no_edge_becomes_a_note_and_is_said()
    {
        var (job, notes) = Lists.Read("Length,Width,Banding,Notes\n600,400,where visible,drill first");

        Assert.Equal("drill first; banding: where visible", job.Parts[0].Note);
        Assert.Contains(notes.Said(), said => said.Contains("cannot be read as a list of edges"));
    }

    [Fact]
    public void Tape_stays_on_its_edge_when_the_part_turns_and_adds_up_by_finished_size()
    {
        var job = Lists
            .Read(
                "Length,Width,Qty,L1,W1,W2\n600,400,2,Oak 2 mm,Oak 2 mm,ABS",
                "--sheet 403x1300 --rotate --deduct-tape 1 --oversize 5 --unit mm"
            )
            .Job;
        var report = new Report(job, Optimiser.Solve(job));
        var turned = report.Plan.Layouts[0].Placements[0];

        Assert.Equal("cut 602 × 403, finished 600 × 400", report.Sizes(job.Parts[0]));
        Assert.Equal(new Placement("1", 0, 0, 403, 602, Rotated: true), turned);
        Assert.Equal(
            [new Area(0, 0, 403, 0), new Area(0, 602, 403, 0), new Area(403, 0, 0, 602)],
            report.BandedLines(turned)
        );
        Assert.Equal([new TapeTotal("Oak 2 mm", 2000), new TapeTotal("ABS", 800)], Totals.Tapes(report));
    }

    [Fact]
    public void A_program_gives_banding_a_cabinet_and_a_note_in_code()
    {
        var door = new Part("1", 600, 400)
        {
            Demand = 2,
            Banding = new Banding(L1: "Oak", W2: "Oak"),
            Cabinet = "Sink",
            Note = "Hinges left",
        };
        var job = new Job([door], [new Sheet("s", 2000, 1000)]);
        var report = new Report(job, Optimiser.Solve(job));

        Assert.Equal([new TapeTotal("Oak", 2000)], Totals.Tapes(report));
        Assert.EndsWith("L1 W2: Oak · Sink · Hinges left", Key.Of(report, report.Patterns[0]).Single().Text);
    }

    [Theory]
    [InlineData("ABS 2x22 mm", "mm", 98)]
    [InlineData("ABS 22/2mm", "mm", 98)]
    [InlineData("Oak (0.8 mm x 23 mm)", "mm", 99.2)]
    [InlineData("ABS 22 mm", "mm", 99.5)]
    [InlineData("ABS 23x2", "mm", 98)]
    [InlineData("Maple 1/8 in", "in", 99.875)]
    [InlineData("PVC 1mm", "in", 99.953125)]
    [InlineData("0.04", "in", 99.96)]
    [InlineData("2", "cm", 99.8)]
    public void A_tape_is_as_thick_as_its_name_says(string tape, string unit, decimal width) =>
        Assert.Equal(
            width,
            Lists.Read($"Length,Width,L1\n200,100,{tape}", $"--deduct-tape 0.5 --unit {unit}").Job.Parts[0].Width
        );

    [Theory]
    [InlineData("L1\n200,100,Lipping 10mm", "'Lipping 10mm' was taken to be 1 mm thick")]
    [InlineData("Banding\n200,100,where visible", "cannot be read as a list of edges")]
    [InlineData("Edge short\n200,100,2", "no banded edge was found")]
    public void Tape_that_may_not_have_been_taken_off_right_is_a_doubt(string list, string doubt) =>
        Assert.Contains(doubt, Lists.Read($"Length,Width,{list}", "--deduct-tape 1 --unit mm").Notes.Doubts[0].Cause);

    [Fact]
    public void Tape_is_not_taken_off_a_size_that_is_to_be_cut() =>
        Assert.Contains(
            "off already",
            Assert
                .ThrowsAny<InvalidJobException>(() =>
                    Lists.Read("Length - raw,Width - raw,L1\n600,400,Oak", "--deduct-tape 1")
                )
                .Message
        );
}
