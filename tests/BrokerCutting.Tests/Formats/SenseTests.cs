using BrokerCutting.Formats;

namespace BrokerCutting.Tests.Formats;

public class SenseTests
{
    [Theory]
    [InlineData("L,W\n34 1/2,23 1/4\n", "--sheet 2440x1220 --kerf 3", "were in inches", "876.3 3")]
    [InlineData("L,W\n34.5,23.25\n22.4375,20\n", "--sheet 2440x1220 --kerf 3", "were in inches", "876.3 3")]
    [InlineData("L,W,T\n180,56,1.8\n", "--sheet 2440x1220 --kerf 3", "were in cm", "1800 3")]
    [InlineData("L,W\n210,58\n76.4,55\n", "--sheet 2440x1220", "were in cm", "2100 0")]
    [InlineData("L\n0.85\n1.4\n", "--bar 6000 --kerf 3", "were in m", "850 3")]
    [InlineData("L,W\n700,400\n", "--sheet 96x48in --kerf 1/8", "were in mm", "700 3.175")]
    [InlineData("L (mm),W (mm)\n700,400\n", "--sheet 96x48in --kerf 1/8", "0.125 mm is a very fine kerf", "700 3.175")]
    [InlineData("L,W\n700,400\n", "--sheet 2440x1220 --kerf 0.125", "is a very fine kerf", "700 3.175")]
    [InlineData("L (cm),W (cm)\n70,40\n", "--sheet 244x122 --kerf 3", "3 cm is a very wide kerf", "700 3")]
    public void A_unit_that_makes_no_sense_is_a_doubt_whose_fix_gives_the_job_that_was_meant(
        string list,
        string options,
        string doubt,
        string millimetres
    )
    {
        var raised = Assert.Single(Lists.Read(list, options).Job.Doubts);
        var others =
            raised.Remedy.Option == "kerf" ? options[..options.IndexOf("--kerf", StringComparison.Ordinal)] : options;
        var job = Lists.Read(list, $"{others} --strict --{raised.Remedy.Option} {raised.Remedy.Value}").Job;
        var unit = BrokerCutting.Formats.Reading.LengthUnit.Find(job.Unit)?.Millimetres ?? 1;

        Assert.Contains(doubt, raised.Cause);
        Assert.Equal(millimetres, $"{(job.Parts[0].Length * unit).Text()} {(job.Kerf * unit).Text()}");
    }

    [Theory]
    [InlineData("L,W\n180,120\n", "--sheet 2440x1220 --kerf 0.2")]
    [InlineData("L,W\n90,40\n", "--sheet 2440x1220 --unit mm")]
    [InlineData("L,W\n34 1/2,23\n", "--sheet 96x48 --kerf 1/8")]
    public void Small_parts_and_a_lasers_kerf_are_no_doubt(string list, string options) =>
        Assert.Empty(Lists.Read(list, options).Job.Doubts);

    [Fact]
    public void Parts_without_a_unit_are_in_the_stocks_whatever_the_kerf_is_in()
    {
        var job = Lists.Read("Length\n0.85\n", "--bar 12m --kerf 3mm --strict").Job;

        Assert.Equal(("m", 0.85m, 0.003m), (job.Unit, job.Parts[0].Length, job.Kerf));
    }

    [Theory]
    [InlineData("Name,L,W\nSide,34,23\n", 1)]
    [InlineData("L,W\n34,23\n", 0)]
    public void A_metric_kerf_on_a_workshops_inch_sheet_is_a_doubt(string list, int doubts) =>
        Assert.Equal(doubts, Lists.Read(list, "--sheet 96x48 --kerf 3").Job.Doubts.Count);

    [Theory]
    [InlineData("White melamine", "White melamin", 1)]
    [InlineData("Birch ply", "Brich ply", 1)]
    [InlineData("Spanplatte weiß", "Spanplatte weiss", 1)]
    [InlineData("Walnut", "Wallnut", 1)]
    [InlineData("HEA 100", "HEB 100", 0)]
    [InlineData("Plywood A", "Plywood B", 0)]
    [InlineData("Egger H1145", "Egger H1146", 0)]
    public void Materials_that_are_one_letter_apart_are_a_doubt(string one, string other, int doubts) =>
        Assert.Equal(doubts, Lists.Read($"L,W,Material\n600,400,{one}\n500,300,{other}\n").Job.Doubts.Count);

    [Theory]
    [InlineData("--oversize 2440", "see --oversize")]
    [InlineData("--trim 500", "see --trim")]
    public void A_part_that_an_option_keeps_off_the_sheet_names_that_option(string options, string end) =>
        Assert.EndsWith(end, Assert.Single(Lists.Read("L,W\n600,400\n", options).Notes.Said()));
}
