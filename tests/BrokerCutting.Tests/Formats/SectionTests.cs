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
    public void The_profile_of_an_edge_does_not_tell_panels_apart() =>
        Assert.Equal("|", Lists.Read("L,W,Profile\n600,400,Ogee\n500,300,R3\n").Job.Materials());
}
