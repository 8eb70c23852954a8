using System.Text.Json;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Drawing;

namespace BrokerCutting.Web.Api;

/// <summary>
/// The tables of columns, options and papers, as the module that the page imports. <c>tables.d.ts</c> has its type.
/// </summary>
internal static class PageTables
{
    public static readonly string Script =
        $"export default {JsonSerializer.Serialize(Tables(), JsonSerializerOptions.Web)};\n";

    private static object Tables() =>
        new
        {
            Columns = new
            {
                Parts = Columns(field => field.IsOfParts, Fields.UsualOfParts),
                Stock = Columns(field => field.IsOfStock, Fields.UsualOfStock),
            },
            Fields = Fields
                .All.Where(field => field.Label is not null)
                .ToDictionary(field => field.Name, field => field.Label),
            Options = Settings.All.Select(setting => new
            {
                setting.Name,
                setting.Label,
                setting.Hint,
                setting.Choices,
                IsSize = setting is SizeSetting,
                Usual = setting.DefaultText,
            }),
            Papers = LabelPaper.Sheets.Select(paper => new { paper.Name, paper.Description }),
        };

    private static List<Column> Columns(Predicate<Field> isOfList, Field[] usual) =>
        Fields
            .All.FindAll(isOfList)
            .ConvertAll(field => new Column(
                field.Heading!,
                usual.Contains(field),
                IsWordy: field is TextField { Role: not FieldRole.Tape } or DefectsField && field != Fields.Id,
                IsSize: field is SizeField
            ));

    private sealed record Column(string Heading, bool IsUsual, bool IsWordy, bool IsSize);
}
