namespace BrokerCutting.Formats.Reading;

/// <summary>A slip in a name or a thickness splits a material in two, so those that nearly agree are doubted.</summary>
internal static class NearMaterials
{
    /// <summary>Thicknesses this close are likelier one board measured twice than two boards.</summary>
    private const decimal NearThickness = 0.03m;

    /// <summary>Shorter words, such as HEA and HEB, are codes in which every letter counts.</summary>
    private const int ShortestWord = 5;

    /// <summary>One doubt for the thicknesses, and one for the names.</summary>
    public static IEnumerable<Notice> Doubt(List<Material> materials, Job job, string file)
    {
        var spelt = new List<Material[]>();
        var measured = new List<Material[]>();
        var keys = materials.ConvertAll(material => Spelling.Key(material.Name).Replace("ß", "ss"));
        for (var first = 0; first < materials.Count && materials.Count <= Limits.StockTypes; first++)
        {
            for (var second = first + 1; second < materials.Count; second++)
            {
                var (one, other) = (materials[first], materials[second]);
                if (one.Kind != other.Kind || !AreNear(one.Thickness, other.Thickness))
                {
                    continue;
                }

                if (keys[first] == keys[second])
                {
                    (one.Thickness == other.Thickness ? spelt : measured).Add(
                        one.Thickness > other.Thickness ? [other, one] : [one, other]
                    );
                }
                else if (
                    DifferInOneLetter(keys[first], keys[second])
                    && AreWords(one.Name, other.Name)
                    && !(IsStocked(one) && IsStocked(other))
                )
                {
                    spelt.Add([one, other]);
                }
            }
        }

        return [.. Doubt(measured, "thickness", file), .. Doubt(spelt, "spelling", file)];

        bool IsStocked(Material material) =>
            job.Stock.Any(sheet => sheet.Material.Name.Length > 0 && sheet.Material.Supplies(material));
    }

    private static Notice[] Doubt(List<Material[]> pairs, string what, string file)
    {
        if (pairs.Count == 0)
        {
            return [];
        }

        var named = Materials.List([.. pairs.SelectMany(pair => pair).Distinct()]);
        var cause =
            $"{named} get {pairs[0][0].StockNoun()}s of their own, though they nearly agree; check their {what}";
        return [new Notice(new InputPlace(file), cause)];
    }

    private static bool AreNear(decimal? one, decimal? other) =>
        one == other || (one is { } a && other is { } b && Math.Abs(a - b) <= NearThickness * Math.Max(a, b));

    /// <summary>One letter is missing or wrong, or two have changed places. A digit is never a slip.</summary>
    private static bool DifferInOneLetter(string one, string other)
    {
        var start = one.AsSpan().CommonPrefixLength(other);
        var end = 0;
        while (end < Math.Min(one.Length, other.Length) - start && one[^(end + 1)] == other[^(end + 1)])
        {
            end++;
        }

        var (here, there) = (one[start..^end], other[start..^end]);
        var isSwap = here is [var a, var b] && there == $"{b}{a}";
        return ((here.Length <= 1 && there.Length <= 1) || isSwap) && !(here + there).Any(char.IsDigit);
    }

    private static bool AreWords(string one, string other)
    {
        var (first, second) = (Spelling.Split(one), Spelling.Split(other));
        return first.Except(second).Concat(second.Except(first)).Any(word => word.Length >= ShortestWord);
    }
}
