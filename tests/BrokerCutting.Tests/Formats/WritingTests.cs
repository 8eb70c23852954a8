using System.Text;
using System.Xml.Linq;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Tests.Formats;

public class WritingTests
{
    [Fact]
    public void A_plan_file_of_format_1_opens_whole()
    {
        var plan = PlanReader.Read(InputFile.Load(Repository.Sample("plan-1.json")));
        var job = Lists
            .Read(File.ReadAllText(Repository.Sample("plan-1.csv")), "--sheet 100x60.5 --kerf 2 --trim 1")
            .Job;

        Assert.Null(Verifier.FindFault(job, plan));
        Assert.Equal((25.5m, 3), (plan.Total, plan.Layouts[0].Placements.Count));
    }

    [Theory]
    [InlineData(
        "amqp://me:p@ss@host/ refused: node rabbit@one is down",
        "amqp://***@host/ refused: node rabbit@one is down"
    )]
    [InlineData("amqp://host: node 'rabbit@one' is down", "amqp://host: node 'rabbit@one' is down")]
    [InlineData("amqp://a:x@one,amqp://a:x@two", "amqp://***@one,amqp://***@two")]
    public void Only_a_login_is_masked(string message, string masked) =>
        Assert.Equal(masked, Words.WithoutPasswords(message));

    [Fact]
    public void A_plan_comes_back_from_its_file_unchanged()
    {
        for (var seed = 0; seed < 50; seed++)
        {
            var job = Jobs.Tiny(seed);
            var written = Write("json", job, Optimiser.Solve(job));

            Assert.Equal(
                written,
                Write("json", job, PlanReader.Read(new InputFile("plan", Encoding.UTF8.GetBytes(written))))
            );
        }
    }

    [Theory]
    [InlineData("{\n  \"format\": oops", "line 2, column 13: this is not valid JSON")]
    [InlineData("{\"format\": \"brokercut-plan/2\"}", "the format is 'brokercut-plan/2'")]
    [InlineData(
        "{\"format\": \"brokercut-plan/1\", \"goal\": \"value\", \"status\": \"optimal\", \"value\": 1, \"bound\": "
            + "1, \"sheets\": [{\"stock\": 1}]}",
        "plan.sheets[0].stock is not a string"
    )]
    public void A_wrong_plan_file_is_refused(string text, string message) =>
        Assert.Contains(
            message,
            Assert
                .Throws<InputException>(() => PlanReader.Read(new InputFile("plan", Encoding.UTF8.GetBytes(text))))
                .Message
        );

    [Fact]
    public void The_drawing_is_to_scale_and_names_stay_text()
    {
        var job = new Job([new Part("1", 300, 100) { Name = "<b>&\"Półka\"\u0007" }], [new Sheet("s", 600, 400)]);
        var svg = XDocument.Parse(Write("svg", job, Optimiser.Solve(job)));
        var boxes = svg.Descendants().Where(element => element.Name.LocalName == "rect").ToList();
        var part = boxes.Single(box => box.Value.Contains("300 × 100"));

        Assert.Equal(0.5, (double)part.Attribute("width") / (double)boxes[1].Attribute("width"), 3);
        Assert.Equal(0.25, (double)part.Attribute("height") / (double)boxes[1].Attribute("height"), 3);
        Assert.Contains(svg.Descendants(), element =>
            element.Name.LocalName == "text" && element.Value.Contains("<b>&\"Półka\"")
        );
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("plan.json", "old");

        Assert.Throws<IOException>(() => OutputFile.Replace(path, stream =>
            {
                stream.Write("new"u8);
                throw new IOException();
            }));
        Assert.Equal([path], Directory.GetFiles(scratch.Folder));
        Assert.Equal("old", File.ReadAllText(path));
    }

    private static string Write(string extension, Job job, Plan plan)
    {
        using var stream = new MemoryStream();
        PlanFormat.Of(extension).Write(new Report(job, plan), stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
