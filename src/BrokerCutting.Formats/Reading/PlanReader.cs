using System.Text.Json;
using BrokerCutting.Formats.Tables;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Reading;

/// <summary>Reads the plan file that <see cref="PlanJson"/> writes.</summary>
internal static class PlanReader
{
    private const string Format = PlanJson.Format;

    /// <summary>Each stage of a cut tree is a list of objects.</summary>
    private const int MostDepth = (2 * Limits.Stages) + 8;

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
        )
        {
            IsFullest = plan.Has("fullest") && plan["fullest"].Flag,
        };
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
