using System.Text.Encodings.Web;
using System.Text.Json;
using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Writing;

/// <summary>The plan file, both ways.</summary>
internal static class PlanJson
{
    public const string Format = "brokercut-plan/1";

    /// <summary>Each stage of a cut tree is a list of objects.</summary>
    private const int MostDepth = (2 * Limits.Stages) + 8;

    public static void Write(Report report, Stream stream)
    {
        using var json = new Utf8JsonWriter(
            stream,
            new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
        );
        var (cuts, cutLength) = report.Cuts();
        json.WriteStartObject();
        json.WriteString("format", Format);
        json.WriteString("goal", Syntax.Goals.Write(report.Plan.Goal));
        json.WriteString("status", report.Status);
        json.WriteNumber(report.TotalName, report.Plan.Total);
        json.WriteNumber("bound", report.Plan.Bound);
        json.WritePropertyName("stages");
        json.WriteRawValue(report.Job.Stages == Job.AnyStages ? "\"any\"" : $"{report.Job.Stages}");
        json.WriteString("unit", report.Job.Unit);
        json.WriteBoolean("linear", report.Ruler.IsLinear);
        json.WriteNumber("kerf", report.Job.Kerf.Trimmed());
        json.WriteNumber("yield", decimal.Round((decimal)report.Yield, 6).Trimmed());
        json.WriteNumber("cuts", cuts);
        json.WriteNumber("cutLength", cutLength.Trimmed());
        WriteList(json, "tapes", Totals.Tapes(report), tape =>
        {
            json.WriteString("name", tape.Name);
            json.WriteNumber("length", tape.Length.Trimmed());
        });
        WriteList(json, "doubts", report.Doubts, doubt => WriteNotice(json, NoticeView.Of(doubt)));
        WriteList(json, "sheets", report.Sawings, sawing => WriteSheet(json, report, sawing));
        WriteList(json, "leftOut", report.LeftOut, part =>
        {
            json.WriteString("part", part.Id);
            json.WriteNumber("count", report.CopiesLeft(part));
        });
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    /// <exception cref="InputException">The file is no plan, or one of a later format.</exception>
    public static Plan Read(InputFile file)
    {
        try
        {
            using var document = JsonDocument.Parse(
                TextDecoder.Decode(file).Text,
                new JsonDocumentOptions
                {
                    AllowTrailingCommas = true,
                    CommentHandling = JsonCommentHandling.Skip,
                    MaxDepth = MostDepth,
                }
            );
            return ReadPlan(new Value(document.RootElement, "plan"));
        }
        catch (JsonException error)
        {
            throw new InputException(
                file.Name,
                "this is not valid JSON",
                (int?)error.LineNumber + 1,
                (int?)error.BytePositionInLine + 1
            );
        }
        catch (FormatException error)
        {
            throw new InputException(file.Name, error.Message);
        }
    }

    private static void WriteSheet(Utf8JsonWriter json, Report report, Sawing sawing)
    {
        var layout = sawing.Layout;
        json.WriteString("stock", layout.Stock);
        json.WriteNumber("length", layout.Length);
        json.WriteNumber("width", layout.Width);
        var material = report.MaterialOf(layout);
        json.WriteString("material", material.Name);
        json.WritePropertyName("thickness");
        json.WriteRawValue(material.Thickness?.Text() ?? "null");
        json.WriteNumber("count", layout.Count);
        json.WriteString("firstCut", Syntax.FirstCuts.Write(layout.FirstCut));
        json.WriteNumber("drawing", report.PatternOf(sawing).Number);
        WriteList(json, "placements", layout.Placements, placed =>
        {
            json.WriteString("part", placed.Part);
            if (report.Part(placed.Part).Name is { Length: > 0 } name)
            {
                json.WriteString("name", name);
            }

            WriteArea(json, Area.Of(placed));
            json.WriteBoolean("rotated", placed.Rotated);
        });
        WritePieces(json, layout.Pieces);
        WriteList(json, "offcuts", sawing.Offcuts, offcut => WriteArea(json, offcut.Usable));
    }

    private static void WritePieces(Utf8JsonWriter json, IReadOnlyList<Piece> pieces) =>
        WriteList(json, "pieces", pieces, piece =>
        {
            WriteArea(json, Area.Of(piece));
            if (piece.Pieces.Count > 0)
            {
                WritePieces(json, piece.Pieces);
            }
        });

    private static void WriteNotice(Utf8JsonWriter json, NoticeView notice)
    {
        json.WriteString("message", notice.Message);
        json.WriteString("file", notice.File);
        json.WriteStartArray("rows");
        Array.ForEach(notice.Rows, json.WriteNumberValue);
        json.WriteEndArray();
        if (notice.Column is { } column)
        {
            json.WriteNumber("column", column);
        }
        else
        {
            json.WriteNull("column");
        }

        json.WriteString("option", notice.Option);
        json.WriteString("value", notice.Value);
    }

    private static void WriteArea(Utf8JsonWriter json, Area area)
    {
        json.WriteNumber("x", area.X.Trimmed());
        json.WriteNumber("y", area.Y.Trimmed());
        json.WriteNumber("length", area.Length.Trimmed());
        json.WriteNumber("width", area.Width.Trimmed());
    }

    private static void WriteList<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
            if (json.BytesPending > 1 << 16)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    private static Plan ReadPlan(Value plan)
    {
        if (plan["format"].Text is var format and not Format)
        {
            throw new FormatException($"the format is {Words.Quote(format)}, and this release reads '{Format}'");
        }

        var goal = plan["goal"].OneOf(Syntax.Goals);
        var status = plan["status"].OneOf(Syntax.Statuses);
        return new Plan(
            goal,
            status,
            plan[goal == Goal.Value ? "value" : "cost"].Number,
            plan["bound"].Number,
            plan["sheets"].List(ReadLayout)
        );
    }

    private static Layout ReadLayout(Value sheet) =>
        new(
            sheet["stock"].Text,
            sheet["length"].Number,
            sheet["width"].Number,
            sheet["count"].Whole,
            sheet["firstCut"].OneOf(Syntax.FirstCuts),
            sheet["placements"].List(ReadPlacement)
        )
        {
            Pieces = ReadPieces(sheet),
        };

    private static Placement ReadPlacement(Value placed) =>
        new(
            placed["part"].Text,
            placed["x"].Number,
            placed["y"].Number,
            placed["length"].Number,
            placed["width"].Number,
            placed["rotated"].Flag
        );

    /// <summary>A file may list them in any order.</summary>
    private static List<Piece> ReadPieces(Value whole)
    {
        var pieces = whole.Has("pieces") ? whole["pieces"].List(ReadPiece) : [];
        pieces.Sort((a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        return pieces;
    }

    private static Piece ReadPiece(Value piece) =>
        new(piece["x"].Number, piece["y"].Number, piece["length"].Number, piece["width"].Number, ReadPieces(piece));

    /// <summary>A JSON value that knows its path, so that a fault can say where it is.</summary>
    private sealed record Value(JsonElement Element, string Path)
    {
        public string Text => Element.ValueKind == JsonValueKind.String ? Element.GetString()! : throw Not("a string");

        public decimal Number =>
            Element.ValueKind == JsonValueKind.Number && Element.TryGetDecimal(out var number)
                ? number
                : throw Not("a number");

        public int Whole =>
            Number % 1 == 0 && Math.Abs(Number) <= Limits.Demand
                ? (int)Number
                : throw Not($"a whole number up to {Limits.Demand}");

        public bool Flag =>
            Element.ValueKind is JsonValueKind.True or JsonValueKind.False
                ? Element.GetBoolean()
                : throw Not("true or false");

        public Value this[string name] =>
            Element.ValueKind != JsonValueKind.Object ? throw Not("an object")
            : Element.TryGetProperty(name, out var member) ? new Value(member, $"{Path}.{name}")
            : throw new FormatException($"{Path} has no '{name}'");

        public bool Has(string name) => Element.TryGetProperty(name, out _);

        public T OneOf<T>(Syntax<T> words) =>
            Array.Exists(words.Choices, choice => choice.Word == Text)
                ? words.Parse(Text)
                : throw Not(string.Join(" or ", words.Choices.Select(choice => choice.Word)));

        public List<T> List<T>(Func<Value, T> read) =>
            Element.ValueKind == JsonValueKind.Array
                ? [.. Element.EnumerateArray().Select((item, index) => read(new Value(item, $"{Path}[{index}]")))]
                : throw Not("a list");

        private FormatException Not(string what) => new($"{Path} is not {what}");
    }
}
