using System.Text;

namespace BrokerCutting.Formats.Writing;

/// <summary>
/// The layouts for CAD and CNC, in the job's unit, as DXF release 12, which all of them read. The first sheet starts at
/// the origin, and each further one lies above the last.
/// </summary>
internal sealed class PlanDxf
{
    /// <summary>With their colours' numbers.</summary>
    private static readonly (string Name, int Colour)[] Layers =
    [
        ("SHEET", 8),
        ("PARTS", 5),
        ("CUTS", 1),
        ("BANDING", 3),
        ("TEXT", 7),
        ("DEFECTS", 6),
        ("SETS", 4),
    ];

    private readonly Report report;
    private readonly StreamWriter dxf;

    /// <summary>The height of a title.</summary>
    private readonly decimal font;

    /// <summary>Where the sheet being written starts.</summary>
    private decimal floor;

    private PlanDxf(Report report, StreamWriter dxf)
    {
        this.report = report;
        this.dxf = dxf;
        font = decimal.Round(
            report.Job.Stock.Max(sheet => sheet.IsRoll ? sheet.Width : sheet.Length) / 80,
            Limits.Decimals
        );
    }

    public static void Write(Report report, Stream stream)
    {
        using var text = new StreamWriter(stream, Encoding.ASCII, leaveOpen: true) { NewLine = "\r\n" };
        var file = new PlanDxf(report, text);
        file.Section("HEADER", file.WriteHeader);
        file.Section("TABLES", file.WriteTables);
        file.Section("ENTITIES", file.WriteEntities);
        file.Tags((0, "EOF"));
    }

    /// <summary>
    /// A percent sign, a backslash and a caret would start codes, so they are written by number, as is all but ASCII.
    /// </summary>
    private static string Escape(string text)
    {
        const int Longest = 255;
        var escaped = new StringBuilder();
        foreach (var letter in text.Printable().Replace(Words.LeftToRight, ""))
        {
            var code = letter is > '~' or '%' or '\\' or '^' ? $@"\U+{(int)letter:X4}" : $"{letter}";
            if (escaped.Length + code.Length > Longest)
            {
                break;
            }

            escaped.Append(code);
        }

        return escaped.ToString();
    }

    private void Section(string name, Action write)
    {
        Tags((0, "SECTION"), (2, name));
        write();
        Tags((0, "ENDSEC"));
    }

    private void WriteHeader()
    {
        var unit = report.Job.Unit switch
        {
            "in" => 1,
            "mm" => 4,
            "cm" => 5,
            "m" => 6,
            _ => 0,
        };
        Tags(
            (9, "$ACADVER"),
            (1, "AC1009"),
            (9, "$INSUNITS"),
            (70, $"{unit}"),
            (9, "$MEASUREMENT"),
            (70, unit == 1 ? "0" : "1")
        );
    }

    private void WriteTables()
    {
        Tags((0, "TABLE"), (2, "LTYPE"), (70, "1"));
        Tags((0, "LTYPE"), (2, "CONTINUOUS"), (70, "0"), (3, "Solid"), (72, "65"), (73, "0"), (40, "0"), (0, "ENDTAB"));
        Tags((0, "TABLE"), (2, "LAYER"), (70, $"{Layers.Length}"));
        foreach (var (name, colour) in Layers)
        {
            Tags((0, "LAYER"), (2, name), (70, "0"), (62, $"{colour}"), (6, "CONTINUOUS"));
        }

        Tags((0, "ENDTAB"));
    }

    private void WriteEntities()
    {
        foreach (var (index, part) in report.Uncut.Index())
        {
            Text($"NOT CUT: {report.Shortfall(part)}", 0, -2 * font * (index + 1), font);
        }

        foreach (var pattern in report.Shown)
        {
            pattern.Sawings.ForEach(sawing => WriteLayout(pattern, sawing));
        }
    }

    private void WriteLayout(Pattern pattern, Sawing sawing)
    {
        var layout = sawing.Layout;
        Outline("SHEET", Area.Of(layout));
        foreach (var placed in layout.Placements)
        {
            var area = Area.Of(placed);
            var part = report.Part(placed.Part);
            Outline("PARTS", area);
            report.BandedLines(placed).ForEach(edge => Line("BANDING", edge));

            var caption = $"{part.Caption()} {report.Ruler.Size(part.Material, part.Length, part.Width)}";
            var height = Math.Min(font / 2, Math.Min(area.Width / 3, area.Length / (caption.Length + 2)));
            Text(caption, area.X + height, area.Y + height, height);
        }

        report.Sheet(layout).Defects.ToList().ForEach(defect => Outline("DEFECTS", Area.Of(defect)));
        report.Matches.On(layout).ForEach(set => Outline("SETS", set.Blank));
        sawing.Cuts.ForEach(cut => Line("CUTS", cut.Line));
        Text($"Layout {pattern.Number}: {layout.Count} of {report.Stock(layout)}", 0, layout.Width + font, font);
        floor += layout.Width + decimal.Ceiling(4 * font);
    }

    private void Outline(string layer, Area area)
    {
        Tags((0, "POLYLINE"), (8, layer), (66, "1"), (10, "0"), (20, "0"), (70, "1"));
        Vertex(area.X, area.Y);
        Vertex(area.X + area.Length, area.Y);
        Vertex(area.X + area.Length, area.Y + area.Width);
        Vertex(area.X, area.Y + area.Width);
        Tags((0, "SEQEND"), (8, layer));

        void Vertex(decimal x, decimal y) => Tags((0, "VERTEX"), (8, layer), (10, x.Text()), (20, (floor + y).Text()));
    }

    private void Line(string layer, Area line) =>
        Tags(
            (0, "LINE"),
            (8, layer),
            (10, line.X.Text()),
            (20, (floor + line.Y).Text()),
            (11, (line.X + line.Length).Text()),
            (21, (floor + line.Y + line.Width).Text())
        );

    private void Text(string text, decimal x, decimal y, decimal height) =>
        Tags((0, "TEXT"), (8, "TEXT"), (10, Short(x)), (20, Short(floor + y)), (40, Short(height)), (1, Escape(text)));

    private static string Short(decimal size) => decimal.Round(size, Limits.Decimals).Text();

    private void Tags(params ReadOnlySpan<(int Code, string Value)> tags)
    {
        foreach (var (code, value) in tags)
        {
            dxf.WriteLine(code);
            dxf.WriteLine(value);
        }
    }
}
