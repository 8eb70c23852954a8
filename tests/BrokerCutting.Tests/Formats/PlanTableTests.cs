using System.Text;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Tests.Formats;

public class PlanTableTests
{
    private static readonly Job Doors = new(
        [
            new Part("door", 1000, 500)
            {
                Demand = 3,
                Material = new("Oak", 19),
                Banding = Banding.None with { L1 = "ABS 2" },
            },
        ],
        [new Sheet("s", 1000, 500) { Cost = 11.5m }]
    )
    {
        Goal = Goal.Order,
        Unit = "mm",
    };

    [Fact]
    public void Tape_and_cutting_are_in_the_total_where_they_have_prices()
    {
        var job = Doors with { Stock = [new Sheet("s", 1200, 500) { Cost = 11.5m }] };
        var prices = new Prices
        {
            Currency = "€",
            PerCut = 0.4m,
            PerMetreCut = 1,
            Tapes = { ["abs 2"] = 0.125m },
        };
        var tables = Of(job, prices);

        Assert.Equal(
            [
                "Material|Size|Amount|Price|Total",
                "Oak 19|1200 × 500 mm|3 sheets|€11.50|€34.50",
                "ABS 2|tape|3 m|€0.125/m|€0.38",
                "Cutting||3 cuts|€0.40|€1.20",
                "Cutting||1.5 m|€1.00/m|€1.50",
                "Total||||€37.58",
            ],
            Lines(tables.All[0])
        );
        Assert.Equal(["Material|Parts|Yield|Cuts|Cut length|Tape", "Oak 19|3|83.3%|3|1.5 m|3 m"], Lines(tables.All[1]));
        Assert.Equal("3 sheets, for €34.50", tables.Heading);
        Assert.EndsWith("the total is €37.58.", tables.Verdict);
    }

    [Fact]
    public void A_total_says_so_if_something_has_no_price() =>
        Assert.Equal("Total of what has a price||||34.50 CHF", Lines(Of(Doors, new() { Currency = "CHF" }).All[0])[^1]);

    [Fact]
    public void Without_prices_no_table_speaks_of_money() =>
        Assert.Equal(
            ["Material|Size|Amount", "Oak 19|1000 × 500 mm|3 sheets", "ABS 2|tape|3 m"],
            Lines(Of(Doors with { Stock = [new Sheet("s", 1000, 500)] }, new()).All[0])
        );

    [Fact]
    public void A_roll_is_priced_by_the_metre_and_an_inch_jobs_tape_by_the_foot()
    {
        var roll = Doors with { Stock = [Sheet.Roll("r", 500) with { Cost = 0.004125m }] };
        var inches = Lists
            .Read(
                Encoding.UTF8.GetBytes("Length (in),Width (in),L1\n24,10,Maple\n"),
                "--sheet 96x48in",
                goal: Goal.Order
            )
            .Job;

        Assert.Equal("Oak 19|roll, 500 mm wide|3 m|4.125/m|12.38", Lines(Of(roll, new()).All[0])[1]);
        Assert.Contains(
            "Maple|tape|2 ft|0.3048/ft|0.61",
            Lines(Of(inches, new() { Tapes = { ["Maple"] = 1 } }).All[0])
        );
    }

    private static PlanTables Of(Job job, Prices prices) =>
        new(new Report(job, Optimiser.Solve(job)) { Prices = prices });

    private static List<string> Lines(PlanTable table) =>
        [
            string.Join('|', table.Columns.Select(column => column.Heading)),
            .. table.Rows.Append(table.Total).OfType<string[]>().Select(row => string.Join('|', row)),
        ];
}
