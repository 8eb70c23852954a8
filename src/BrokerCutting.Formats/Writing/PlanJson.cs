using System.Text.Encodings.Web;
using System.Text.Json;

namespace BrokerCutting.Formats.Writing;

/// <summary>Writes the plan file.</summary>
internal static class PlanJson
{
    public const string Format = "brokercut-plan/1";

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
        if (report.Plan.IsFullest)
        {
            json.WriteBoolean("fullest", true);
        }

        json.WritePropertyName("stages");
        json.WriteRawValue(report.Job.Stages == Job.AnyStages ? "\"any\"" : $"{report.Job.Stages}");
        json.WriteString("unit", report.Job.Unit);
        json.WriteBoolean("linear", report.Job.IsLinear());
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
        WriteList(json, "extras", report.Job.Extras, extra =>
        {
            json.WriteString("name", extra.Name);
            json.WriteString("quantity", extra.Quantity);
        });
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    private static void WriteSheet(Utf8JsonWriter json, Report report, Sawing sawing)
    {
        var layout = sawing.Layout;
        json.WriteString("stock", layout.Stock);
        json.WriteNumber("length", layout.Length);
        json.WriteNumber("width", layout.Width);
        var material = report.MaterialOf(layout);
        json.WriteBoolean("linear", material.IsBar());
        if (report.IsRoll(layout))
        {
            json.WriteBoolean("roll", true);
        }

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

            if (report.Part(placed.Part).Match is { Length: > 0 } set)
            {
                json.WriteString("match", set);
            }

            WriteArea(json, Area.Of(placed));
            json.WriteBoolean("rotated", placed.Rotated);
        });
        WritePieces(json, layout.Pieces);
        WriteList(json, "offcuts", sawing.Offcuts, offcut => WriteArea(json, offcut.Usable));
        if (report.Sheet(layout).Defects is { Count: > 0 } defects)
        {
            WriteList(json, "defects", defects, defect => WriteArea(json, Area.Of(defect)));
        }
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
}
