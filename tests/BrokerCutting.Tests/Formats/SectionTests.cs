using System.Text;

namespace BrokerCutting.Tests.Formats;

public class SectionTests
{
    [Theory]
    [InlineData("Mark,Section,Length,Qty")]
    [InlineData("Pos,Profil,Länge,Anzahl")]
    [InlineData("Repère,Profilé,Longueur,Qté")]
    [InlineData("Pieza,Perfil,Largo,Cantidad")]
    [InlineData("Поз,Сечение,Длина,Кол-во")]
    [InlineData("Lp,Przekrój,Długość,Ilość")]
    [InlineData("编号,规格,长度,数量")]
    [InlineData("Mark,Type,Length,Qty")]
    [InlineData("Mark,Zork,Length,Qty")]
    public void Sections_never_share_a_bar(string header)
    {
        var (job, notes) = Lists.Read($"{header}\nA,IPE 100,900,2\nB,L 40x4,700,3\nC,IPE 100,500,1\n", "--bar 6000");

        Assert.Equal("IPE 100|L 40x4|IPE 100", job.Materials());
        Assert.Empty(notes.Doubts);
    }

    [Theory]
    [InlineData("Dia,Length", "12,900", "16,700", "Ø12|Ø16")]
    [InlineData("Profile,Size,Length", "Tube,40x40,900", "Tube,30x30,700", "Tube 40x40|Tube 30x30")]
    [InlineData("Description,Length", "Post 40 x 40 left,900", "Rail 30 x 30,700", "40 x 40|30 x 30")]
    [InlineData("Profile,Grade,Length", "IPE 100,S235,900", "IPE 100,S355,700", "S235 IPE 100|S355 IPE 100")]
    [InlineData("Size,Count", "45x95x900,1", "700x45x45,1", "45x95|45x45")]
    [InlineData("Bar length,Length A", "900,600", "700,500", "|")]
    [InlineData("Part,Cut mm", "Rail,900", "Post,700", "|")]
    [InlineData("Description,Length", "2x4 cedar,900", "2x4 pine,700", "cedar 2x4|pine 2x4")]
    [InlineData("Description,Length", "Copper pipe 15mm,900", "M10 threaded rod,700", "pipe 15mm|rod M10")]
    [InlineData("Length,Notes", "900,Angle 40x40x4", "700,Tube 40x40x4", "Angle 40x40x4|Tube 40x40x4")]
    [InlineData("Name,Length", "Frame 600x400 top,900", "Frame 800x500 top,700", "|")]
    [InlineData("Length,Notes", "900,drill 2x8 holes", "700,mitre 2x45", "|")]
    [InlineData("Length,Shape", "900,Straight", "700,Mitred", "|")]
    [InlineData("Size,Count", "900,1", "700,1", "|")]
    [InlineData("Section,Length", "45x95,900", "95 × 45 mm,700", "45x95|45x95")]
    [InlineData("Section,Length", "Frame,900", "Drawer,700", "|")]
    public void A_section_is_found_wherever_it_stands(string header, string first, string second, string materials)
    {
        var (job, notes) = Lists.Read($"{header}\n{first}\n{second}\n", "--bar 6000");

        Assert.Equal(("1 of 900x1; 1 of 700x1", materials), (job.Sizes(), job.Materials()));
        Assert.Empty(notes.Doubts);
    }

    [Theory]
    [InlineData("kg")]
    [InlineData("Gewicht")]
    [InlineData("Bundle")]
    [InlineData("Zork")]
    public void Weights_and_bundles_are_harmless(string heading) =>
        Assert.Empty(
            Lists.Read($"Length,Qty,{heading}\n1250,2,4.6\n800,2,2.9\n150,4,0.55\n", "--bar 6000").Notes.Doubts
        );

    [Theory]
    [InlineData("Length,Section\n2350,45x95\n2350,45x145\n")]
    [InlineData("Length,Section,Material\n2350,95x45,Pine\n2350,145x45,Pine\n")]
    [InlineData("Length,Width,Thickness\n2350,95,45\n2350,145,45\n")]
    public void A_part_is_cut_from_stock_of_its_own_section(string parts)
    {
        const string Stock = "Section,Length,Quantity,Cost\n45x95,4800,9,14\n45x145,4800,9,21\n45x195,4800,9,1\n";
        var plan = Optimiser.Solve(Lists.Read(Encoding.UTF8.GetBytes(parts), "--strict", Stock, Goal.Order).Job);

        Assert.Equal((PlanStatus.Optimal, 35), (plan.Status, plan.Total));
    }

    [Fact]
    public void Several_columns_that_the_user_names_make_one_section() =>
        Assert.Equal(
            "25 2|25 3",
            Lists
                .Read("Foo,Wall,L\n25,2,800\n25,3,500\n", "--bar 6000 --columns section=Foo,section=Wall")
                .Job.Materials()
        );

    [Fact]
    public void Article_numbers_may_be_sections()
    {
        var job = Lists.Read("Length,Art.-Nr.\n720,101230\n680,103341\n900,101230\n", "--bar 6000").Job;

        Assert.Contains("looks like the section", $"{Assert.Single(job.Doubts)}");
    }

    [Fact]
    public void Sections_that_are_not_recognised_are_a_doubt() =>
        Assert.Equal(
            "section=Section",
            Assert.Single(Lists.Read("Section,L\nMullion,720\nBead,680\n", "--bar 6000").Job.Doubts).Remedy.Value
        );

    [Fact]
    public void Gauges_never_share_a_sheet() =>
        Assert.Equal(
            "Steel 16|Steel 20",
            Lists.Read("L,W,Material,Gauge\n700,350,Steel,16\n690,295,Steel,20\n").Job.Materials()
        );

    [Fact]
    public void The_profile_of_an_edge_does_not_tell_panels_apart() =>
        Assert.Equal("|", Lists.Read("L,W,Profile\n600,400,Ogee\n500,300,R3\n").Job.Materials());
}
