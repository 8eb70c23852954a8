using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using BrokerCutting.Formats.Writing;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace BrokerCutting.Formats.Drawing;

/// <summary>The font of every PDF. It is embedded, so names print the same everywhere.</summary>
internal sealed class PdfFont : IFontResolver
{
    private const string Family = "DejaVuSans";

    /// <summary>
    /// A subset would lose the letters that are made of others made of others, as many Arabic ones are.
    /// </summary>
    private static readonly XPdfFontOptions Whole = new(PdfFontEmbedding.EmbedCompleteFontFile);

    private static readonly ConcurrentDictionary<(double Size, bool IsBold), XFont> Sizes = [];

    /// <summary>A program that has a resolver of its own keeps it, and must know this family.</summary>
    static PdfFont() => GlobalFontSettings.FontResolver ??= new PdfFont();

    public static XFont Of(double size, bool isBold = false) =>
        Sizes.GetOrAdd((Math.Round(size, 1), isBold), key => new XFont(
            Family,
            key.Size,
            key.IsBold ? XFontStyleEx.Bold : XFontStyleEx.Regular,
            Whole
        ));

    /// <summary>Names the letters of the job that the font lacks, or returns null.</summary>
    public static string? Complain(Report report)
    {
        var texts = report.Job.Parts.SelectMany(part =>
            (string[])[part.Caption(), part.Material.Name, .. part.Remarks()]
        );
        var lacking = texts
            .Concat(report.Job.Extras.Select(extra => extra.Name))
            .Append(report.JobName)
            .SelectMany(text => text.EnumerateRunes())
            .Distinct()
            .Where(letter =>
                Rune.GetUnicodeCategory(letter) is not (UnicodeCategory.Format or UnicodeCategory.Control)
                && GlyphHelper.GlyphIndexFromCodePoint(letter.Value, Of(10)) == 0
            )
            .Select(letter => $"{letter} (U+{letter.Value:X4})")
            .ToList();
        return lacking.Count == 0
            ? null
            : $"the PDF's font lacks {Words.Some(lacking)}, which print as boxes; go by the parts' numbers, or "
                + "print the SVG";
    }

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
        new(Family, mustSimulateBold: bold, mustSimulateItalic: false);

    public byte[] GetFont(string faceName)
    {
        using var font = new BinaryReader(typeof(PdfFont).Assembly.GetManifestResourceStream($"{Family}.ttf")!);
        return font.ReadBytes((int)font.BaseStream.Length);
    }
}
