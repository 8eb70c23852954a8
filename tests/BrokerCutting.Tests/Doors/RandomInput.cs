using BrokerCutting.Formats;
using ClosedXML.Excel;

namespace BrokerCutting.Tests.Doors;

/// <summary>
/// Lists and options with everything that the tables have, drawn from a seed. Values go by a row's type, so a row that
/// is added later takes part by itself, or else asks here for an example.
/// </summary>
internal sealed class RandomInput
{
    private static readonly string[] Texts =
    [
        "Door",
        "Półka; \"A\"",
        "=SUM(1)",
        "מדף",
        "Total height filler",
        "Oak side, left",
    ];

    private readonly Random random;
    private readonly bool isBars;

    /// <summary>Most jobs keep to what earlier editions know, which the tests of those need.</summary>
    private readonly bool isOfSecondEdition;

    /// <param name="seed">The seed.</param>
    /// <param name="without">What to leave out, such as "parts: note" or "--kerf". All else stays the same.</param>
    public RandomInput(int seed, string without = "")
    {
        // Neighbouring seeds would give some draws the same value.
        random = new Random(seed * 1_000_003);
        isBars = seed % 5 == 4;
        isOfSecondEdition = seed % 11 > 6;
        var hasStockList = seed % 3 > 0;
        var isCrosscut = hasStockList && seed % 10 == 1;
        var isWorkbook = hasStockList && seed % 4 == 0;
        var parts = List(Fields.All.FindAll(field => field.IsOfParts), isStock: false, without);
        var stock = List(Fields.All.FindAll(field => field.IsOfStock), isStock: true, without);

        stock = [.. stock.Select((row, index) => (string[])[.. row, index == 0 ? "Supplier" : Pick(Texts)])];
        var hasRoll = isOfSecondEdition && !isBars && !isCrosscut && seed % 7 > 3;
        if (hasRoll)
        {
            stock[1] =
            [
                .. stock[0]
                    .Zip(stock[1], (heading, cell) => heading switch
                        {
                            "Length" => "roll",
                            "Defects" or "Grain" => "",
                            "Cost" => "0.125",
                            _ => cell,
                        }),
            ];
        }

        if (parts[0].Contains("Name") && parts[0].Contains("Quantity") && !isBars && !isCrosscut)
        {
            string[] hinges =
            [
                .. parts[0]
                    .Select(heading =>
                        heading switch
                        {
                            "Name" => Pick(Texts),
                            "Quantity" => Pick("4", "2 pairs"),
                            _ => "",
                        }
                    ),
            ];
            parts = [.. parts, hinges];
        }

        // These raise a doubt that only the file shows, and give the option 'columns' something to say.
        parts =
        [
            .. parts.Select(
                (row, index) =>
                    (string[])[.. row, index == 0 ? "Total qty" : $"{20 + (index % 2)}", index == 0 ? "Memo" : "n"]
            ),
        ];
        foreach (var setting in Settings.All)
        {
            var text = setting.Name switch
            {
                "sheet" => hasStockList || isBars ? null : "2500x1250",
                "bar" => hasStockList || !isBars ? null : "6000",
                "roll" => hasRoll && !hasStockList ? "1400" : null,
                "exact" or "min-strip" or "max-strip" or "min-waste" when !isOfSecondEdition => null,
                "crosscut" => isCrosscut ? "all" : null,
                "worksheet" => isWorkbook ? "First" : null,
                "stock-worksheet" => isWorkbook ? "Second" : null,
                _ => Example(setting) is var example && random.Next(5) > 0 ? example : null,
            };
            if (text is not null && without != $"--{setting.Name}")
            {
                Options[setting.Name] = text;
            }
        }

        Reconcile(seed, without);
        Options["goal"] = hasRoll ? "order" : Options["goal"];
        if (stock[0].Contains(Fields.Per.Heading) && without != "--unit")
        {
            Options.TryAdd("unit", "mm");
        }
        if (isWorkbook)
        {
            // Its numbers are text, with no separator to go by.
            Options["decimal"] = "point";
        }

        Parts = isWorkbook ? Workbook(parts, stock) : Csv(parts);
        Stock = hasStockList && !isWorkbook ? Csv(stock) : null;
    }

    public byte[] Parts { get; }

    public byte[] Stock { get; }

    public Dictionary<string, string> Options { get; } = [];

    private static byte[] Csv(string[][] rows)
    {
        using var file = new MemoryStream();
        BrokerCutting.Formats.Writing.CsvFile.Write(file, rows);
        return file.ToArray();
    }

    private static byte[] Workbook(string[][] parts, string[][] stock)
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("First").FirstCell().InsertData(parts);
        book.AddWorksheet("Second").FirstCell().InsertData(stock);
        using var file = new MemoryStream();
        book.SaveAs(file);
        return file.ToArray();
    }

    /// <summary>A strict job must have no doubt, and the beam search takes only one sheet in two stages.</summary>
    private void Reconcile(int seed, string without)
    {
        Options.TryAdd("goal", "value");
        if (seed % 6 == 1)
        {
            Options["columns"] = "ignore=Memo,ignore=Total qty";
            Options.Remove("deduct-tape");
            Options.Remove("kerf");
        }
        else
        {
            Options.Remove("strict");
        }

        if (seed % 7 == 0 && without != "--algorithm")
        {
            (Options["algorithm"], Options["goal"], Options["stages"]) = ("beam", "value", "2");
        }
        else
        {
            Options.Remove("algorithm");
        }
    }

    private string[][] List(List<Field> fields, bool isStock, string without)
    {
        var rows = isStock ? 4 : 6;
        var columns = fields
            .Where(field => !(isBars && field.IsOfSheets))
            .Select(field =>
                (
                    Field: field,
                    Cells: Enumerable.Range(0, rows).Select(row => Cell(field, row, isStock)).ToArray(),
                    IsWanted: random.Next(4) > 0
                )
            )
            .Where(column => column.Field.IsSide || column.Field == Fields.Material || column.IsWanted)
            .Where(column => without != $"{(isStock ? "stock" : "parts")}: {column.Field}")
            .ToList();
        return
        [
            [.. columns.Select(column => column.Field.Heading)],
            .. Enumerable.Range(0, rows).Select(row => columns.Select(column => column.Cells[row]).ToArray()),
        ];
    }

    private string Cell(Field field, int row, bool isStock) =>
        field switch
        {
            _ when field == Fields.Id => $"id{row}",
            _ when field == Fields.Material => "Birch",
            _ when field == Fields.Colour => row % 2 == 0 ? "red" : "blue",
            _ when field == Fields.Section => row % 4 < 2 ? "SHS 40x40" : "IPE 100",
            _ when field == Fields.Kind => row == 3 ? "bar" : "",
            _ when field == Fields.Per => Pick("", "piece", "m"),
            _ when field == Fields.Match => isOfSecondEdition && row < 2 ? $"{Pick(Texts)} {row}" : "",
            _ when field == Fields.Defects => !isOfSecondEdition || row == 2 ? ""
            : isBars ? "12.5 at 100; 1/8 at 0"
            : "12.5 x 40 at 100 x 3/8",
            _ when field == Fields.Thickness => "18.25",
            SizeField { IsSide: true } => isStock
                ? $"{random.Next(1500, 3000)}"
                : $"{random.Next(100, 900)}{Pick("", ".5", ".125", " 3/8")}",
            SizeField => Pick("", "0", "2.5", "10"),
            MoneyField => $"{random.Next(90)}.125",
            CountField => isStock ? Pick("", "uncounted", "unlimited", "3") : Pick("1", "2", "7"),
            AnswerField when isStock => Pick("", "length", "width"),
            AnswerField => Pick("", "yes", "no"),
            { Role: FieldRole.Tape } => Pick("", "ABS 2 mm", "Oak"),
            TextField => Pick(Texts),
            _ => throw new NotSupportedException($"Give an example of the column '{field}' here."),
        };

    private string Example(Setting setting) =>
        setting switch
        {
            { Name: "format" } => "table",
            { Name: "decimal" } => "point",
            { Name: "encoding" } => "utf-8",
            { Name: "columns" } => "ignore=Memo",
            { Name: "parts-unit" } => Pick(null, null, "mm"),
            { Name: "unit" } => Pick("mm", "cm", "in"),
            { Name: "label-paper" } => "L7163",
            { Name: "min-offcut" } => Pick("300x100", "150", "2.125x1in"),
            { Name: "max-strip" } => Pick("1000", "1200.5"),
            // Even in inches, two tapes must leave something of a part of 100 mm.
            { Name: "deduct-tape" } => Pick("0", "1.125", "1.5", "1/8"),
            { Hint: null } => "true",
            SizeSetting => Pick("0", "1.125", "3", "1/8"),
            Setting<int> => Pick("2", "3", "5"),
            Setting<TimeSpan> => Pick("0.25", "3"),
            _ when setting.Choices.Length > 0 => Pick([.. setting.Choices.Select(choice => choice.Word)]),
            _ => throw new NotSupportedException($"Give an example of the option '{setting.Name}' here."),
        };

    private string Pick(params string[] texts) => texts[random.Next(texts.Length)];
}
