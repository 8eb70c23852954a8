namespace BrokerCutting.Tests.Cli;

public sealed class AnswerTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public void An_answer_is_given_once_for_a_set_of_headings()
    {
        var answers = scratch["answers.json"];
        Child
            .Tool(
                "read",
                scratch.Write("a.csv", "Length,Width,Zork\n720,560,4\n"),
                "--columns",
                "quantity=Zork",
                "--save-answers",
                answers
            )
            .Succeed();
        Child
            .Tool(
                "read",
                scratch.Write("b.csv", "Foo;Bar\n720;560\n"),
                "--columns",
                "length=Foo,width=Bar",
                "--save-answers",
                answers
            )
            .Succeed();

        Assert.Contains("9 parts", Order("LENGTH,WIDTH,ZORK\n500,300,9\n", answers).Succeed().Output);
        Assert.Contains("1 part from", Order("Foo;Bar\n500;300\n", answers).Succeed().Output);
        Assert.Contains("looks like the quantity", Order("Width,Length,Zork\n300,500,9\n", answers).Finish().Errors);
    }

    [Fact]
    public void Answers_of_format_1_are_read() =>
        Assert.Contains(
            "244 × 122 cm",
            Order("Lang,Breit\n60,40\n", Repository.Sample("answers-1.json")).Succeed().Output
        );

    [Theory]
    [InlineData("""{"format":"brokercut-answers/2"}""", "this release reads 'brokercut-answers/1'")]
    [InlineData("""{"format":"brokercut-answers/1","lists":[{"headings":[],"options":{"kerf":"3"}}]}""", "'kerf'")]
    [InlineData("Length,Width\n6,4\n", "damaged")]
    public void A_file_that_holds_no_answers_is_neither_used_nor_replaced(string text, string message)
    {
        var file = scratch.Write("answers.json", text);

        Assert.Contains(message, Order("Length,Width\n600,400\n", file).Finish().Errors);
        Assert.Equal(2, Child.Tool("read", scratch["list.csv"], "--save-answers", file).Finish().ExitCode);
        Assert.Equal(text, File.ReadAllText(file));
    }

    public void Dispose() => scratch.Dispose();

    private Child Order(string list, string answers) =>
        Child.Tool("order", scratch.Write("list.csv", list), "--sheet", "2440x1220", "--strict", "--answers", answers);
}
