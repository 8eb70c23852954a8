namespace BrokerCutting.Formats.Drawing;

/// <summary>The fonts of this machine, for the letters that ours lacks.</summary>
internal static class SystemFonts
{
    private static readonly string[] Extensions = [".ttf", ".ttc", ".otf", ".otc"];
    private static readonly string[] Unusual =
    [
        "bold",
        "italic",
        "oblique",
        "light",
        "thin",
        "black",
        "serif",
        "mincho",
    ];

    private static readonly Lazy<List<FontFile>> Found = new(() =>
        [
            .. Folders()
                .Where(Directory.Exists)
                .SelectMany(folder =>
                    Directory.EnumerateFiles(
                        folder,
                        "*",
                        new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 6 }
                    )
                )
                .Where(path => Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
                .Select(FontFile.Open)
                .OfType<FontFile>()
                .OrderBy(font =>
                    Unusual.Count(word =>
                        Path.GetFileName(font.Path).Contains(word, StringComparison.OrdinalIgnoreCase)
                    )
                )
                .ThenByDescending(font => font.IsTrueType)
                .ThenBy(font => font.Path, StringComparer.Ordinal),
        ]
    );

    /// <summary>Plain faces first, and among those the ones that keep a PDF small.</summary>
    public static List<FontFile> All => Found.Value;

    private static IEnumerable<string> Folders()
    {
        var own = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        var shared = Environment.GetEnvironmentVariable("XDG_DATA_DIRS") is { Length: > 0 } listed
            ? listed
            : "/usr/local/share:/usr/share";
        return
        [
            Environment.GetFolderPath(Environment.SpecialFolder.Fonts),
            Path.Join(own, "fonts"),
            Path.Join(own, "Microsoft", "Windows", "Fonts"),
            "/Library/Fonts",
            "/System/Library/Fonts",
            .. shared.Split(':').Select(folder => Path.Join(folder, "fonts")),
        ];
    }
}
