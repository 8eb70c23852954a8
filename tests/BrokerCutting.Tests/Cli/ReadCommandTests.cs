namespace BrokerCutting.Tests.Cli;

public sealed class ReadCommandTests : IDisposable
{
    private const string List = """
        Teil;Länge (mm);Breite (mm);Anzahl;Material;Gewicht
        Platte;1500;700,5;2;Birke;9
        Bein;720;;4;Kiefer;1
        Scharnier;;;6;;
        Summe;;;12;;
        """;

    private readonly Scratch scratch = new();

    [Fact]
    public void It_shows_the_columns_the_materials_and_what_was_left_out_without_any_stock()
    {
        var output = Child.Tool("read", scratch.Write("liste.csv", List)).Succeed().Output;

        Assert.Matches(@"3  Breite \(mm\) +width\n", output);
        Assert.Matches(@"6  Gewicht +not used\n", output);
        Assert.Contains("Birke: 2 parts from sheets, 2.102 m²", output);
        Assert.Contains("Kiefer: 4 parts from bars, 2.88 m long in all", output);
        Assert.Contains("6 of Scharnier", output);
        Assert.Contains("line 5: left out (a total)", output);
        Assert.EndsWith("Doubts\n  There are none.\n", output);
    }

    [Fact]
    public void Its_clean_list_gives_the_same_job()
    {
        Child.Tool("read", scratch.Write("liste.csv", List), "--out", scratch["clean.csv"]).Succeed();
        var (first, second) = (Read("liste.csv"), Read("clean.csv"));

        Assert.StartsWith("Name,Length (mm),Width (mm),Quantity,Material", File.ReadAllText(scratch["clean.csv"]));
        Assert.Equal(first.Parts, second.Parts);
        Assert.Equal(first.Extras, second.Extras);

        Job Read(string name) =>
            Lists.Read(File.ReadAllBytes(scratch[name]), "--sheet 2440x1220 --bar 3000 --strict").Job;
    }

    [Fact]
    public void A_doubt_is_shown_and_is_an_error_only_if_strict()
    {
        var list = scratch.Write("doors.csv", "Length,Width,Zork\n720,560,4\n500,300,6\n");

        Assert.Contains("(Zork): it looks like the quantity", Child.Tool("read", list).Succeed().Output);
        Assert.Equal(2, Child.Tool("read", list, "--strict").Finish().ExitCode);
        Assert.Equal(2, Child.Tool("read", list, "--out", list).Finish().ExitCode);
    }

    public void Dispose() => scratch.Dispose();
}
