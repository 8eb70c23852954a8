using System.Text.RegularExpressions;

namespace BrokerCutting.Formats.Reading;

/// <summary>The cross-section of a bar, as people write it: "45x95", "SHS 40×40×3", "IPE 100" or "Ø12".</summary>
internal static partial class CrossSection
{
    private const int WidestBeam = 300;
    private const string Number = @"\d{1,4}(?:[.,/]\d{1,3})?";

    /// <summary>Such as "45x95" or "SHS 40×40×3".</summary>
    private const string Sides = @"(?:\b[A-Z]{1,4} ?|(?<![\d.,]))" + Number + $"(?: ?(?:mm|\")? ?[xX×*х] ?{Number})+";

    private const string Diameter = $"[Øø⌀Φφ] ?{Number}";
    private const string RolledSteel = @"\b(?:IP[EN]|HE[ABM]|UP[ENA]|UNP|PFC) ?\d+";

    /// <summary>A section that is given as a width, in words that keep it apart from the thickness.</summary>
    public static string OfWidth(string width) => $"({width} wide)";

    /// <summary>Whether a section is a width, and one that no beam has.</summary>
    public static bool IsWide(string section) => section is ['(', ..] && Numbers.Rough(section[1..]) > WidestBeam;

    /// <summary>The section that a longer text mentions, such as a part's description; empty if it has none.</summary>
    public static string Within(string text) => text.Any(char.IsAsciiDigit) ? Mention().Match(text).Value : "";

    /// <summary>Whether a cell that should hold a section looks like one.</summary>
    public static bool IsOne(string text) =>
        Within(text).Length > 0 || (text.Any(char.IsAsciiDigit) && Designation().IsMatch(text));

    /// <summary>
    /// Whether a material's name has a section in it, and not the size of a sheet such as 2440x1220 or 4x8.
    /// </summary>
    public static bool IsOfTimber(string name) =>
        SizeCell.Split(Within(name)) is [_, _] and not [{ Text: "4" }, { Text: "8" }] && IsSmall(Within(name));

    /// <summary>Sizes beyond those of any beam are a sheet's or a product's.</summary>
    public static bool IsSmall(string section) =>
        Array.TrueForAll(SizeCell.Split(section), side => Numbers.Rough(side.Text) <= WidestBeam);

    [GeneratedRegex($"{Sides}|{Diameter}|{RolledSteel}")]
    private static partial Regex Mention();

    [GeneratedRegex(@"^\p{L}{1,10}[ \-]?\d{2,4}\b")]
    private static partial Regex Designation();
}
