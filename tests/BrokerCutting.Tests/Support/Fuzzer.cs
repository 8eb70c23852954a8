using System.Text;
using static BrokerCutting.Tests.Support.Packages;

namespace BrokerCutting.Tests.Support;

/// <summary>
/// Mutated lists for each of our own parsers. Workbooks are mutated within their XML, so that they unpack.
/// </summary>
internal static class Fuzzer
{
    private static readonly string[] Numbers =
    [
        "600",
        "1,200.5",
        "1.200,5",
        "23 1/2\"",
        "1' 1 1/2\"",
        "23½",
        "713/3",
        "2.7e+02",
        "60 cm",
        "~5",
        "6x4",
        "2 pcs",
    ];

    private static readonly string[] Junk =
    [
        .. Numbers,
        "0",
        "-",
        ".",
        ",",
        "/",
        "'",
        "\"",
        " ",
        "e",
        "e-27",
        "1e18",
        "99999999999999999999",
        "0.00000000001",
        "²",
        "٣",
        "\uD83D",
        "ft",
        "x",
        "\n",
        "\n\n",
        ";",
        "(",
        ")",
        "#",
        "n/a",
        "〃",
        "Total",
        "Oak",
        "yes",
        "width",
    ];

    private static readonly string[] Headings =
    [
        "Length",
        "Width",
        "Height",
        "Depth",
        "Size (LxWxT)",
        "Qty",
        "Total qty",
        "No.",
        "ID",
        "Material",
        "Colour",
        "Grain",
        "Type",
        "Thickness (in)",
        "Zuschnittlänge",
        "宽度",
        "Name",
        "Unit",
        "Price",
        "X",
        "Y",
        "Edge L1",
        "Enabled",
        "Rotate",
        "",
    ];

    private static readonly string[] Markup =
    [
        "0",
        "-1",
        "9999999",
        "2147483647",
        "1e308",
        "NaN",
        "A1",
        "XFD1048576",
        "e",
        "str",
        "s",
        "b",
        "date",
        "float",
        "<v/>",
        "<f/>",
        "<c/>",
        "<row/>",
        "<x:p/>",
        "<t:table/>",
        "<t:table-row/>",
        "<t:table-cell/>",
        "<t:covered-table-cell/>",
        "&#0;",
        "'",
        "<",
    ];

    private static readonly string Worksheet =
        $"<dimension ref='A1:C3'/><sheetData>{XlsxRow("Length", "Width", "Qty")}"
        + "<row r='2' hidden='1'><c r='A2'><v>600</v></c><c r='B2' t='n'><f>1</f><v>400</v></c><c r='C2' "
        + "s='0'><v>2</v></c></row>"
        + "<row r='3'><c r='A3'><v>500</v></c><c r='B3' t='str'><v>300</v></c></row>"
        + "</sheetData><mergeCells><mergeCell ref='C2:C3'/></mergeCells>";

    private static readonly string Content =
        $"<t:table t:name='A'>{OdsRow("", "Length", "Width", "Qty")}"
        + OdsRow(
            "t:number-rows-repeated='2'",
            "<t:table-cell t:number-columns-repeated='2' o:value-type='float' o:value='60'><x:p>60 "
                + "cm</x:p></t:table-cell>",
            "<t:table-cell t:number-rows-spanned='3' t:formula='1'><x:p>2</x:p></t:table-cell>"
        )
        + OdsRow("t:visibility='collapse'", "5", "4", "<t:covered-table-cell/>")
        + "</t:table>";

    public static byte[] Make(string target, Random random) =>
        target switch
        {
            "numbers" => Text(["Length", "Width", "Qty", "Thickness", "Value"], random, changes: 1),
            "headings" => Text(
                [.. random.GetItems(Headings, random.Next(2, 9)).Select(text => Mutate(text, Junk, random, 1))],
                random,
                0
            ),
            "xlsx" => Xlsx(MutateXml(Worksheet, random)),
            "ods" => Ods(MutateXml(Content, random)),
            _ => throw new ArgumentException($"There is no target '{target}'."),
        };

    /// <summary>False if it is refused. Any other exception is a fault.</summary>
    public static bool IsRead(byte[] file)
    {
        try
        {
            var (job, notes) = Lists.Read(file, "--rotate --unit mm");
            return job.Parts.Count > 0 && notes.Said().TrueForAll(notice => notice.Length > 0);
        }
        catch (InvalidJobException)
        {
            return false;
        }
    }

    private static byte[] Text(string[] header, Random random, int changes)
    {
        var rows = Enumerable.Range(0, random.Next(1, 5)).Select(_ => header.Select(_ => Cell()));
        return Encoding.UTF8.GetBytes(string.Join('\n', rows.Prepend(header).Select(row => string.Join(';', row))));

        string Cell() =>
            random.Next(5) > 0 ? $"{random.Next(1, 20)}"
            : changes == 0 ? Junk[random.Next(Junk.Length)]
            : Mutate(Numbers[random.Next(Numbers.Length)], Junk, random, 3);
    }

    /// <summary>Replaces whole values and puts in whole tags, which mostly leaves the XML well formed.</summary>
    private static string MutateXml(string xml, Random random)
    {
        for (var change = random.Next(1, 4); change > 0; change--)
        {
            var start = xml.IndexOfAny(['\'', '>'], random.Next(xml.Length)) + 1;
            var end = start == 0 ? -1 : xml.IndexOfAny(['\'', '<'], start);
            xml = end < 0 ? xml : xml[..start] + Markup[random.Next(Markup.Length)] + xml[end..];
        }

        return xml;
    }

    private static string Mutate(string text, string[] junk, Random random, int most)
    {
        for (var change = random.Next(most + 1); change > 0; change--)
        {
            var at = random.Next(text.Length + 1);
            text = text.Remove(at, random.Next(Math.Min(2, text.Length - at) + 1))
                .Insert(at, junk[random.Next(junk.Length)]);
        }

        return text;
    }
}
