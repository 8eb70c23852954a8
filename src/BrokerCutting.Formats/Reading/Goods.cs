namespace BrokerCutting.Formats.Reading;

/// <summary>What a column of kinds says that a row is.</summary>
/// <param name="Word">Our own word for it.</param>
internal sealed record Goods(string Word)
{
    public static readonly Goods Panel = new("panel");

    /// <summary>It is cut to length where there are bars, and else gets sheets of its own.</summary>
    public static readonly Goods SolidWood = new("solid wood");

    /// <summary>It is only ever cut to length.</summary>
    public static readonly Goods Bar = new("bar");

    public static readonly Goods NotCut = new("not cut");

    /// <summary>Null for any other text. "Plywood" is a material, and no kind.</summary>
    public static Goods? Named(string text, Vocabulary vocabulary)
    {
        var cues = vocabulary.Find(text).Cues;
        return cues.HasAny(Cue.SheetGoods) || (cues.HasAny(Cue.Panel) && !cues.HasAny(Cue.Board)) ? Panel
            : cues.HasAny(Cue.SolidWood) && !cues.HasAny(Cue.Board) ? SolidWood
            : cues.HasAny(Cue.BarGoods) ? Bar
            : cues.HasAny(Cue.Hardware | Cue.Fitting | Cue.OtherGoods) ? NotCut
            : null;
    }
}
