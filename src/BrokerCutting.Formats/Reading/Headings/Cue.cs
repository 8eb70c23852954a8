namespace BrokerCutting.Formats.Reading;

/// <summary>What a word says besides naming a field. <c>Languages/en.txt</c> explains each.</summary>
[Flags]
internal enum Cue : long
{
    None = 0,

    // In a heading.
    Raw = 1L << 0,
    Finished = 1L << 1,
    Total = 1L << 2,
    Filler = 1L << 3,
    Other = 1L << 4,
    Left = 1L << 5,
    Right = 1L << 6,
    Bottom = 1L << 7,
    Top = 1L << 8,
    Front = 1L << 27,
    Back = 1L << 28,
    Edging = 1L << 29,
    Round = 1L << 32,

    // In a cell.
    Yes = 1L << 9,
    No = 1L << 10,
    Free = 1L << 11,
    Fixed = 1L << 12,
    Along = 1L << 13,
    Across = 1L << 14,
    Vertical = 1L << 15,
    Horizontal = 1L << 16,
    Blank = 1L << 17,
    Ditto = 1L << 18,
    Unlimited = 1L << 19,
    SheetGoods = 1L << 20,
    OtherGoods = 1L << 21,
    Panel = 1L << 33,
    SolidWood = 1L << 34,
    BarGoods = 1L << 35,
    Hardware = 1L << 36,
    Fitting = 1L << 37,
    Rack = 1L << 38,
    Board = 1L << 22,
    Furniture = 1L << 23,
    Each = 1L << 24,
    All = 1L << 30,
    Uncounted = 1L << 31,
    Roll = 1L << 40,

    // In a title.
    Stock = 1L << 25,
    Parts = 1L << 26,
    Worksheet = 1L << 39,

    Edges = Left | Right | Bottom | Top,
    Qualifier = Raw | Finished | Total | Filler | Edges,
    Direction = Along | Across | Vertical | Horizontal,
    Answer = Yes | No | Free | Fixed | Direction,
}

internal static class Cues
{
    public static bool HasAny(this Cue cues, Cue wanted) => (cues & wanted) != 0;

    /// <summary>The cue with this name, if there is one.</summary>
    public static Cue Find(string name) =>
        Spelling.Key(name) switch
        {
            "raw" => Cue.Raw,
            "finished" => Cue.Finished,
            "total" => Cue.Total,
            "filler" => Cue.Filler,
            "other" => Cue.Other,
            "left" => Cue.Left,
            "right" => Cue.Right,
            "bottom" => Cue.Bottom,
            "top" => Cue.Top,
            "front" => Cue.Front,
            "back" => Cue.Back,
            "edging" => Cue.Edging,
            "round" => Cue.Round,
            "all" => Cue.All,
            "yes" => Cue.Yes,
            "no" => Cue.No,
            "free" => Cue.Free,
            "fixed" => Cue.Fixed,
            "along" => Cue.Along,
            "across" => Cue.Across,
            "vertical" => Cue.Vertical,
            "horizontal" => Cue.Horizontal,
            "blank" => Cue.Blank,
            "ditto" => Cue.Ditto,
            "unlimited" => Cue.Unlimited,
            "uncounted" => Cue.Uncounted,
            "roll" => Cue.Roll,
            "sheetgoods" => Cue.SheetGoods,
            "othergoods" => Cue.OtherGoods,
            "panel" => Cue.Panel,
            "solidwood" => Cue.SolidWood,
            "bargoods" => Cue.BarGoods,
            "hardware" => Cue.Hardware,
            "fitting" => Cue.Fitting,
            "rack" => Cue.Rack,
            "worksheet" => Cue.Worksheet,
            "board" => Cue.Board,
            "furniture" => Cue.Furniture,
            "each" => Cue.Each,
            "stock" => Cue.Stock,
            "parts" => Cue.Parts,
            _ => Cue.None,
        };
}
