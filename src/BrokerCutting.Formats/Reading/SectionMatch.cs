namespace BrokerCutting.Formats.Reading;

/// <summary>Finds the bars of the parts and of the stock that have the same section.</summary>
internal static class SectionMatch
{
    /// <summary>
    /// Spells each section of the bars one way. Stock that names only its section takes the material of the parts that
    /// have it.
    /// </summary>
    public static void Align(List<Draft> parts, List<Draft> stock)
    {
        var partsOf = parts.Where(HasSection).ToLookup(KeyOf);
        foreach (var alike in parts.Concat(stock).Where(HasSection).GroupBy(KeyOf).ToList())
        {
            var first = alike.First();
            var materials = partsOf[alike.Key]
                .DistinctBy(part => $"{part[Fields.Material]} {part[Fields.Colour]}".ToUpperInvariant())
                .ToList();
            foreach (var row in alike)
            {
                row[Fields.Section] = first[Fields.Section];
                row[Fields.Thickness] = first[Fields.Thickness];
                if (row[Fields.Material] + row[Fields.Colour] == "" && materials is [var only])
                {
                    row[Fields.Material] = only[Fields.Material];
                    row[Fields.Colour] = only[Fields.Colour];
                }
            }
        }

        static bool HasSection(Draft row) => row.IsBar && row[Fields.Section].Length > 0;
    }

    /// <summary>The same for "45x95", "95 × 45 mm", and a width of 95 at a thickness of 45.</summary>
    private static string KeyOf(Draft row)
    {
        var section = row[Fields.Section];
        var thickness = row[Fields.Thickness]?.Amount.Text() ?? "";
        var sides = Array.ConvertAll(
            SizeCell.Split(
                section is ['(', ..] ? $"{section.Replace("wide", "").Trim('(', ')')}x{thickness}" : section
            ),
            side => Plain(side.Text)
        );
        if (sides.Length != 2)
        {
            return $"{Plain(section)} {thickness}";
        }

        Array.Sort(sides, StringComparer.Ordinal);
        return $"{sides[0]}x{sides[1]} {(sides.Contains(thickness) ? "" : thickness)}";
    }

    private static string Plain(string text) =>
        string.Concat(
            text.ToLowerInvariant()
                .Replace("mm", "")
                .Where(letter => letter is not (' ' or '"' or '″'))
                .Select(letter =>
                    letter is '×' or '*' or 'х' ? 'x'
                    : letter == ',' ? '.'
                    : letter
                )
        );
}
