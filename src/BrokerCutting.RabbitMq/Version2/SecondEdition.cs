using System.Text.Json.Serialization.Metadata;

namespace BrokerCutting.RabbitMq.Version2;

/// <summary>
/// The fields of a job that came with edition 2. Peers read jobs strictly, so each is written only where it is used.
/// </summary>
internal static class SecondEdition
{
    private static readonly (Type Owner, string Name)[] Fields =
    [
        (typeof(Job), nameof(Job.IsExact)),
        (typeof(Job), nameof(Job.MinStrip)),
        (typeof(Job), nameof(Job.MaxStrip)),
        (typeof(Job), nameof(Job.MinWaste)),
        (typeof(Sheet), nameof(Sheet.Defects)),
        (typeof(Sheet), nameof(Sheet.IsRoll)),
        (typeof(Part), nameof(Part.Match)),
    ];

    public static void LeaveOutUnused(JsonTypeInfo contract)
    {
        foreach (var property in contract.Properties)
        {
            if (
                Array.Exists(Fields, field =>
                    field.Owner == contract.Type && field.Name.Equals(property.Name, StringComparison.OrdinalIgnoreCase)
                )
            )
            {
                property.ShouldSerialize = (_, value) =>
                    value is not (null or false or 0m or "" or IReadOnlyList<Defect> { Count: 0 });
            }
        }
    }
}
