using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats;

/// <summary>What a column of a list can mean. <see cref="Fields"/> has them all.</summary>
/// <param name="name">What <c>--columns</c> and the files of words call it.</param>
internal class Field(string name)
{
    public string Name => name;

    /// <summary>Its place in <see cref="Fields.All"/>.</summary>
    public int Index { get; set; }

    /// <summary>Our own heading for it. A field without one is only ever read, on the way to another.</summary>
    public string? Heading { get; init; }

    /// <summary>What the page calls it where a file's column can be taken for it; null if it is not offered.</summary>
    public string? Label { get; init; }

    public FieldRole Role { get; init; }

    /// <summary>Whether it means nothing for bars.</summary>
    public bool IsOfSheets { get; init; }

    public bool IsSide => Role == FieldRole.Side;

    public bool IsTrim => Role == FieldRole.Trim;

    public bool IsRemark => Role is FieldRole.Remark or FieldRole.Tape;

    public virtual bool IsNumeric => false;

    /// <summary>Whether its cells are evidence of their list's decimal mark.</summary>
    public bool ShowsMark => IsNumeric && !IsTrim;

    public bool IsOfParts => PartBinding is not null;

    public bool IsOfStock => StockBinding is not null;

    protected Binding<Part>? PartBinding { get; init; }

    protected Binding<Sheet>? StockBinding { get; init; }

    public bool IsAnyOf(params ReadOnlySpan<Field> fields)
    {
        foreach (var field in fields)
        {
            if (field == this)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The value that a part has for it, or null for an empty cell.</summary>
    public object? ValueOf(Part part) => PartBinding?.Get?.Invoke(part);

    public object? ValueOf(Sheet sheet) => StockBinding?.Get?.Invoke(sheet);

    /// <summary>The part with a value of this field's type.</summary>
    public Part Apply(Part part, object value) => PartBinding?.Set?.Invoke(part, value) ?? part;

    public Sheet Apply(Sheet sheet, object value) => StockBinding?.Set?.Invoke(sheet, value) ?? sheet;

    public override string ToString() => name;
}

internal enum FieldRole
{
    None,

    /// <summary>It may serve as the length or the width.</summary>
    Side,
    Trim,

    /// <summary>It is only shown, and has no bearing on the plan.</summary>
    Remark,

    /// <summary>A remark on the banding.</summary>
    Tape,
}

/// <summary>A field whose cells have a type. It is a column of the lists that it has a binding for.</summary>
/// <typeparam name="TOut">What a part or a sheet has for it.</typeparam>
/// <typeparam name="TIn">What a cell that is not empty gives.</typeparam>
internal abstract class Field<TOut, TIn>(string name) : Field(name)
{
    public Binding<Part, TOut, TIn> OfParts
    {
        init => PartBinding = value.Untyped();
    }

    public Binding<Sheet, TOut, TIn> OfStock
    {
        init => StockBinding = value.Untyped();
    }
}

internal sealed class TextField(string name) : Field<string, string>(name);

/// <summary>Yes or no.</summary>
internal sealed class AnswerField(string name) : Field<bool?, bool>(name);

/// <summary>Its cells are a <see cref="Measure"/> until the job's unit is settled.</summary>
internal sealed class SizeField(string name) : Field<decimal?, decimal>(name)
{
    /// <summary>Whether it only tells materials apart, and so has no say in the job's unit.</summary>
    public bool IsNominal { get; init; }

    public override bool IsNumeric => true;
}

/// <summary>Its cells are a <see cref="DefectCell"/> until the job's unit is settled.</summary>
internal sealed class DefectsField(string name) : Field<IReadOnlyList<Defect>?, IReadOnlyList<Defect>>(name);

internal sealed class MoneyField(string name) : Field<decimal?, decimal>(name)
{
    public override bool IsNumeric => true;
}

internal sealed class CountField(string name) : Field<Copies?, Copies>(name)
{
    public override bool IsNumeric => true;
}

/// <summary>How many there are of something.</summary>
/// <param name="Number">Null is any number.</param>
/// <param name="IsUncounted">Whether it is any number only because nobody has counted.</param>
internal sealed record Copies(int? Number, bool IsUncounted = false)
{
    public override string ToString() => Number?.ToString() ?? (IsUncounted ? "uncounted" : "unlimited");
}
