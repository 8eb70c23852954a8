using System.Text.Json;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Tests.Formats;

public class SummaryTests
{
    private static readonly Job Squares = new(
        [new Part("a", 10, 10) { Demand = 2, Value = 50 }],
        [new Sheet("s", 20, 10)]
    );

    private static readonly Layout OnePart = new("s", 20, 10, 1, FirstCut.Horizontal, [new("a", 0, 0, 10, 10, false)]);

    [Fact]
    public void What_another_plan_could_gain_is_a_share_of_this_one() =>
        Assert.Equal(
            "Value 50, feasible: another two-staged plan may be worth up to 100.0% more, but none is worth over 100",
            new Summary(new Report(Squares, new Plan(Goal.Value, PlanStatus.Feasible, 50, 100, [OnePart]))).Outcome
        );

    [Theory]
    [InlineData(false, 400, "2 sheets, optimal: no two-staged plan takes less stock")]
    [InlineData(
        false,
        200,
        "2 sheets, feasible: another two-staged plan may take less stock, but none takes under 1 sheet"
    )]
    [InlineData(
        true,
        200,
        "Cost 400, feasible: another two-staged plan may save up to 50.0%, but none costs under 200"
    )]
    public void Without_prices_an_order_is_told_in_sheets(bool isPriced, decimal bound, string outcome)
    {
        var sheet = Squares.Stock[0];
        var job = Squares with { Goal = Goal.Order, Stock = [isPriced ? sheet with { Cost = 200 } : sheet] };
        var status = bound == 400 ? PlanStatus.Optimal : PlanStatus.Feasible;
        var report = new Report(job, new Plan(Goal.Order, status, 400, bound, [OnePart with { Count = 2 }]));
        var summary = new Summary(report);

        Assert.Equal(outcome, summary.Outcome);
        Assert.Contains(outcome, Outputs.Text(PlanFormat.Of("svg"), report));
        Assert.Equal(isPriced, summary.Topics.SelectMany(topic => topic.Lines).Any(line => line.Contains("400")));
    }

    [Fact]
    public async Task A_short_stock_that_is_proved_to_hold_no_more_is_said_and_saved()
    {
        var job = Jobs.Tight(seed: 1, pieces: 10) with { Stock = [new Sheet("s", 810, 630) { Quantity = 1 }] };
        var report = new Report(job, Optimiser.Solve(job));
        using var scratch = new Scratch();
        var saved = scratch.Write("plan.json", Outputs.Text(PlanFormat.Of("json"), report));

        Assert.EndsWith("and no two-staged plan cuts more from this stock", new Summary(report).Outcome);
        Assert.True((await PlanFile.ReadAsync(saved)).IsFullest);
    }

    [Fact]
    public void The_picture_lists_the_doubts()
    {
        var job = Lists.Read("l,w,Zork\n600,400,2\n500,300,4\n").Job;

        Assert.Contains(
            "Doubt: parts.csv, column 3 (Zork): it looks like the quantity",
            Outputs.Text(PlanFormat.Of("svg"), new Report(job, Optimiser.Solve(job)))
        );
    }

    [Fact]
    public void The_plan_file_says_which_material_a_sheet_of_any_material_is()
    {
        var job = Lists
            .Read("l,w,material,thickness\n600,400,Oak,19\n500,300,MDF,6.5\n"u8.ToArray(), goal: Goal.Order)
            .Job;
        var plan = JsonDocument.Parse(Outputs.Text(PlanFormat.Of("json"), new Report(job, Optimiser.Solve(job))));

        Assert.Equal(
            ["Oak 19", "MDF 6.5"],
            plan.RootElement.Items("sheets")
                .Select(sheet => $"{sheet.Text("material")} {sheet.GetProperty("thickness")}")
        );
    }
}
