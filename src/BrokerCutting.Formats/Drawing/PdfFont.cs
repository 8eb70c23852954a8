using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using BrokerCutting.Formats.Writing;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace BrokerCutting.Formats.Drawing;

/// <summary>
/// The fonts of every PDF: our own, and one of the machine's for each letter that it lacks. They are embedded, so names
/// print the same everywhere.
/// </summary>
internal sealed class PdfFont : IFontResolver
{
    private const string Family = "DejaVuSans";

    /// <summary>
    /// A subset would lose the letters that are made of others made of others, as many Arabic ones are.
    /// </summary>
    private static readonly XPdfFontOptions Whole = new(PdfFontEmbedding.EmbedCompleteFontFile);
    private static readonly XPdfFontOptions Subset = new(PdfFontEmbedding.TryComputeSubset);

    private static readonly ConcurrentDictionary<(string Family, double Size, bool IsBold), XFont> Fonts = [];

    /// <summary>The family that has each letter, if one does. A system font's family is the path of its file.</summary>
    private static readonly ConcurrentDictionary<Rune, string?> Families = [];

    /// <summary>A program that has a resolver of its own keeps it, and must know our family.</summary>
    static PdfFont() => GlobalFontSettings.FontResolver ??= new PdfFont();

    /// <summary>A text in pieces, each with the font that has its letters.</summary>
    public static List<(string Text, XFont Font)> Runs(string text, double size, bool isBold = false)
    {
        if (Ascii.IsValid(text))
        {
            return [(text, Of(Family, size, isBold))];
        }

        List<(string Text, string Family)> runs = [];
        foreach (var letter in text.EnumerateRunes())
        {
            var family = FamilyOf(letter) ?? Family;
            if (runs.Count > 0 && runs[^1].Family == family)
            {
                runs[^1] = ($"{runs[^1].Text}{letter}", family);
            }
            else
            {
                runs.Add(($"{letter}", family));
            }
        }

        return runs.ConvertAll(run => (run.Text, Of(run.Family, size, isBold)));
    }

    /// <summary>Names the letters of the job that no font has, or returns null.</summary>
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
            .Where(letter => FamilyOf(letter) is null)
            .Select(letter => $"{letter} (U+{letter.Value:X4})")
            .ToList();
        return lacking.Count == 0
            ? null
            : $"no font on this machine has {Words.Some(lacking)}, which print as boxes; install one that does, go "
                + "by the parts' numbers, or print the SVG";
    }

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
        new(Path.IsPathRooted(familyName) ? familyName : Family, mustSimulateBold: bold, mustSimulateItalic: false);

    public byte[] GetFont(string faceName)
    {
        if (faceName != Family)
        {
            return SystemFonts.All.First(font => font.Path == faceName).Extract();
        }

        using var font = new BinaryReader(typeof(PdfFont).Assembly.GetManifestResourceStream($"{Family}.ttf")!);
        return font.ReadBytes((int)font.BaseStream.Length);
    }

    private static XFont Of(string family, double size, bool isBold = false) =>
        Fonts.GetOrAdd((family, Math.Round(size, 1), isBold), key => new XFont(
            family,
            key.Size,
            isBold ? XFontStyleEx.Bold : XFontStyleEx.Regular,
            family == Family ? Whole : Subset
        ));

    private static string? FamilyOf(Rune letter) =>
        letter.IsAscii ? Family : Families.GetOrAdd(letter, _ => Rune.GetUnicodeCategory(letter)
                    is UnicodeCategory.Format
                        or UnicodeCategory.Control
                || Has(Family, letter)
                    ? Family
                : GlobalFontSettings.FontResolver is PdfFont
                    ? SystemFonts.All.Find(font => font.MayHave(letter) && CanGive(font, letter))?.Path
                : null);

    private static bool Has(string family, Rune letter) =>
        GlyphHelper.GlyphIndexFromCodePoint(letter.Value, Of(family, 10)) != 0;

    /// <summary>PDFsharp has no one kind of exception for a font that it cannot read.</summary>
    private static bool CanGive(FontFile font, Rune letter)
    {
        try
        {
            return Has(font.Path, letter);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return false;
        }
    }
}
