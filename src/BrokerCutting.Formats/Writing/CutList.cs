namespace BrokerCutting.Formats.Writing;

/// <summary>One line of a cut list: equal passes, on one piece or on each of several.</summary>
/// <param name="Number">Its number, from 1.</param>
/// <param name="Text">What to do, such as "A, B: crosscut 4 × 720 → #1 Side ×8".</param>
/// <param name="Cuts">Its passes.</param>
internal sealed record SawStep(int Number, string Text, List<Cut> Cuts);

/// <summary>A pattern's cuts in words. A rip runs along the sheet's length, and a crosscut across it.</summary>
internal sealed class CutList(Report report, Pattern pattern)
{
    /// <summary>More names than this are written as a range.</summary>
    private const int MostNamed = 3;

    public List<SawStep> Steps()
    {
        var cuts = pattern.Sawing.Cuts;
        var passesOn = cuts.CountBy(cut => cut.From).ToDictionary();
        var runs = Runs(cuts, (first, next) => first.From == next.From && AreEqual(first, next));

        // Pieces that take the same passes and no others share a line.
        var lines = Runs(runs, (first, next) =>
            IsAll(first) && IsAll(next) && first.Count == next.Count && AreEqual(first[0], next[0])
        );
        return
        [
            .. lines.Select((line, index) => new SawStep(index + 1, Describe(line), [.. line.SelectMany(run => run)])),
        ];

        bool IsAll(List<Cut> run) =>
            passesOn[run[0].From] == run.Count && run[^1].Rest is null && run[0].From.Length > 0;
    }

    private static bool AreEqual(Cut first, Cut next) =>
        first.Kind is not (CutKind.Edge or CutKind.Length)
        && next.Kind != CutKind.Edge
        && first.Size == next.Size
        && first.IsRip == next.IsRip;

    /// <summary>Splits a list where an item does not go with the first of its run.</summary>
    private static List<List<T>> Runs<T>(IEnumerable<T> items, Func<T, T, bool> goesWith)
    {
        var runs = new List<List<T>>();
        foreach (var item in items)
        {
            if (runs.Count == 0 || !goesWith(runs[^1][0], item))
            {
                runs.Add([]);
            }

            runs[^1].Add(item);
        }

        return runs;
    }

    /// <summary>Whether they are such as A3, A4, A5.</summary>
    private static bool AreNumberedOn(List<string> names)
    {
        var stem = names[0].TrimEnd("0123456789".ToCharArray());
        return int.TryParse(names[0][stem.Length..], out var first)
            && names.SequenceEqual(Enumerable.Range(first, names.Count).Select(number => $"{stem}{number}"));
    }

    /// <summary>Whether they are such as Y, Z, AA.</summary>
    private static bool AreLetteredOn(List<string> names) =>
        names.TrueForAll(name => name.All(char.IsAsciiLetter))
        && names.Zip(names.Skip(1)).All(pair => SawRun.NumberOf(pair.Second) == SawRun.NumberOf(pair.First) + 1);

    /// <summary>
    /// Such as "A1, A2" or "A1–A12", and on a roll, which has many strips, "A–T". A range stands only for pieces that
    /// were cut one after another.
    /// </summary>
    private string List(List<string> names) =>
        names.Count > MostNamed && (AreNumberedOn(names) || (report.IsRoll(pattern.Layout) && AreLetteredOn(names)))
            ? $"{names[0]}–{names[^1]}"
            : string.Join(", ", names);

    private string Describe(List<List<Cut>> line)
    {
        var ruler = report.Ruler;
        var cut = line[0][0];
        var from =
            cut.From.Length > 0
                ? List(line.ConvertAll(run => run[0].From))
                : Words.Capital(report.NounOf(pattern.Layout));
        var rest = line[^1][^1].Rest is { } yield ? $"; the rest is {Name([yield])}" : "";
        if (cut.Kind == CutKind.Edge)
        {
            var side = $"{cut.Yield.Name} {(pattern.IsBar ? "end" : "edge")}";
            return $"{from}: trim {ruler.Show(cut.Size)} off the {side}{rest}";
        }

        if (cut.Kind == CutKind.Length)
        {
            return $"{from}: cut off a length of {ruler.Show(cut.Size)}";
        }

        var verb =
            pattern.IsBar ? "cut"
            : cut.IsRip ? "rip"
            : "crosscut";
        var passes =
            (line[0].Count > 1 ? $"{line[0].Count} × " : "") + ruler.Show(cut.Size) + (line.Count > 1 ? " each" : "");
        return $"{from}: {verb} {passes} → {Name([.. line.SelectMany(run => run).Select(pass => pass.Yield)])}{rest}";
    }

    private string Name(List<Yield> yields)
    {
        var runs = Runs(yields, (first, next) =>
            first.Place is null ? next.Place is null && next.Name != "" && first.Name != "" : Of(first) == Of(next)
        );
        return string.Join(
            ", ",
            runs.Select(run =>
                run[0].Name.Length > 0
                    ? List(run.ConvertAll(piece => piece.Name))
                    : Of(run[0]) + (run.Count > 1 ? $" ×{run.Count}" : "")
            )
        );

        string Of(Yield yield) => yield.Place is { } place ? report.NameAt(pattern, place) : "waste";
    }
}
