namespace BrokerCutting.Formats.Reading;

/// <summary>
/// What a column can mean. A heading with several such words means the earliest here: "material thickness" is a
/// thickness, and "material code" a material.
/// </summary>
internal enum Field
{
    /// <summary>Whether the part must keep to the grain, or which of its sides the grain runs along.</summary>
    Grain,
    Thickness,
    Length,
    Width,

    /// <summary>The width beside a length or a width, and the thickness beside both.</summary>
    Height,

    /// <summary>A cabinet maker's height, which runs with the grain: the length, unless there is one.</summary>
    Upright,

    /// <summary>Like a height, but after it.</summary>
    Depth,
    LeftTrim,
    RightTrim,
    BottomTrim,
    TopTrim,
    Trim,

    /// <summary>Two or three sizes in one cell.</summary>
    Size,

    /// <summary>Whether the part must not turn.</summary>
    Lock,
    Rotate,
    Value,
    Cost,
    Quantity,

    /// <summary>Sheet goods, solid wood, hardware and so on.</summary>
    Kind,
    Colour,
    Material,

    /// <summary>What the part belongs to.</summary>
    Cabinet,
    Note,
    Id,

    /// <summary>A running number, which serves as the id if it is unique.</summary>
    Number,
    Name,
    Unit,
    Enabled,

    /// <summary>The tape on one edge.</summary>
    L1,
    L2,
    W1,
    W2,

    /// <summary>Which edges have tape or, beside the columns for each, what the tape is.</summary>
    Banding,

    /// <summary>In a list of bars: their cross-section, which tells materials apart.</summary>
    Section,

    /// <summary>The user has said that the column is of no use.</summary>
    Ignore,
}

internal static class Fields
{
    public const int Count = (int)Field.Ignore + 1;

    public static readonly Field[] All = ListAll();

    public static bool IsSide(this Field field) => field is >= Field.Length and <= Field.Depth;

    public static bool IsTrim(this Field field) => field is >= Field.LeftTrim and <= Field.Trim;

    /// <summary>Whether it is only shown, and has no bearing on the plan.</summary>
    public static bool IsRemark(this Field field) =>
        field is Field.Note or Field.Cabinet or (>= Field.L1 and <= Field.Banding);

    public static bool IsSize(this Field field) => field is >= Field.Thickness and <= Field.Trim;

    public static bool IsNumeric(this Field field) =>
        field.IsSize() || field is Field.Quantity or Field.Value or Field.Cost;

    /// <summary>The field with this name. Asking the enum itself would cost every start several milliseconds.</summary>
    public static Field? Find(string name) =>
        Spelling.Key(name) switch
        {
            "grain" => Field.Grain,
            "thickness" => Field.Thickness,
            "length" => Field.Length,
            "width" => Field.Width,
            "height" => Field.Height,
            "upright" => Field.Upright,
            "depth" => Field.Depth,
            "lefttrim" => Field.LeftTrim,
            "righttrim" => Field.RightTrim,
            "bottomtrim" => Field.BottomTrim,
            "toptrim" => Field.TopTrim,
            "trim" => Field.Trim,
            "size" => Field.Size,
            "lock" => Field.Lock,
            "rotate" => Field.Rotate,
            "value" => Field.Value,
            "cost" => Field.Cost,
            "quantity" => Field.Quantity,
            "kind" => Field.Kind,
            "colour" => Field.Colour,
            "material" => Field.Material,
            "cabinet" => Field.Cabinet,
            "note" => Field.Note,
            "id" => Field.Id,
            "number" => Field.Number,
            "name" => Field.Name,
            "unit" => Field.Unit,
            "enabled" => Field.Enabled,
            "l1" => Field.L1,
            "l2" => Field.L2,
            "w1" => Field.W1,
            "w2" => Field.W2,
            "banding" => Field.Banding,
            "section" => Field.Section,
            "ignore" => Field.Ignore,
            _ => null,
        };

    private static Field[] ListAll()
    {
        var all = new Field[Count];
        for (var index = 0; index < Count; index++)
        {
            all[index] = (Field)index;
        }

        return all;
    }
}
