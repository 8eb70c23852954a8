namespace BrokerCutting.Formats.Reading;

/// <summary>What a column can mean.</summary>
internal enum Field
{
    Id,

    /// <summary>A running number, which serves as the id if it is unique.</summary>
    Number,
    Name,
    Length,
    Width,

    /// <summary>The width beside a length or a width, and the thickness beside both.</summary>
    Height,

    /// <summary>A cabinet maker's height, which runs with the grain: the length, unless there is one.</summary>
    Upright,
    Thickness,
    Unit,
    Quantity,
    Value,
    Cost,
    Material,

    /// <summary>Sheet goods, solid wood, hardware and so on.</summary>
    Kind,
    Rotate,
    Grain,
    Enabled,
    Trim,
    LeftTrim,
    RightTrim,
    BottomTrim,
    TopTrim,
}
