using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Formats.Drawing;

/// <summary>The colours of all drawings.</summary>
internal static class Ink
{
    public const string Text = "#1c2430";
    public const string Faint = "#5b6573";
    public const string Rule = "#c9cfd8";
    public const string Paper = "#ffffff";
    public const string Waste = "#a9afb8";
    public const string Offcut = "#e9ebee";
    public const string StripCut = "#c62828";
    public const string Narrowing = "#1557b0";
    public const string Tape = "#1b7f3b";
    public const string Defect = "#7a3e00";
    public const string Flawed = "#f0a04b";
    public const string Set = "#7b1fa2";

    private static readonly string[] Parts =
    [
        "#fbe3b5",
        "#c5e1f5",
        "#cfeac8",
        "#f8d0d3",
        "#ded3f2",
        "#fff4a8",
        "#bfeae4",
        "#f5d5ba",
        "#d5dcf8",
        "#e4efb4",
        "#f3d1ec",
        "#d9cdbd",
    ];

    public static string Of(CutKind kind) =>
        kind switch
        {
            CutKind.Strip => StripCut,
            CutKind.Narrow => Narrowing,
            _ => Text,
        };

    public static string Part(int index) => Parts[index % Parts.Length];
}
