using System.Text.Json;
using BrokerCutting.Formats;

namespace BrokerCutting.Web.Api;

/// <summary>
/// The tables of columns and of options, as the module that the page imports. <c>tables.d.ts</c> has its type.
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
                IsOfOutput = setting.Group == SettingGroups.Output,
                Usual = setting.DefaultText,
            }),
        };

    private static List<Column> Columns(Predicate<Field> isOfList, Field[] usual) =>
        Fields
            .All.FindAll(isOfList)
            .ConvertAll(field => new Column(
                field.Heading!,
                usual.Contains(field),
                IsWordy: field is TextField { Role: not FieldRole.Tape } or DefectsField && field != Fields.Id
            ));

    private sealed record Column(string Heading, bool IsUsual, bool IsWordy);
}
