using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats.Projects;

/// <summary>
/// Writes a project in another unit, cell by cell, so that unfinished work converts too. Afterwards no number in it can
/// be read two ways, and it needs no decimal mark among its options.
/// </summary>
/// <param name="from">The project's unit.</param>
/// <param name="to">The new one, which may be the same.</param>
/// <param name="exact">
/// What each size that was rounded to a fraction of an inch was before, so that changing back gives it again. More
/// entries are added.
/// </param>
internal sealed class UnitChange(LengthUnit from, LengthUnit to, Dictionary<string, string> exact)
{
    /// <summary>
    /// Of the finest fraction. What is within a tenth of one still goes to it, as 3.2 mm does to 1/8.
    /// </summary>
    private const decimal Leaning = 0.4m;

    /// <exception cref="InputException">The project's decimal mark is unknown.</exception>
    public Project Apply(Project project)
    {
        var mark = ListOptions
            .Of(name => project.Options.GetValueOrDefault(name) is { Length: > 0 } text ? text : null)
            .Mark;
        var options = project.Options.ToDictionary(
            option => option.Key,
            option => Option(Settings.Find(option.Key)!, option.Value, mark)
        );
        options[Settings.Unit.Name] = to.Name;

        // Under a heading that is not ours, the numbers stay as they are, and so must their mark.
        if (project.Parts.Columns.Concat(project.Stock.Columns).All(heading => Fields.Headed(heading) is not null))
        {
            options.Remove(Settings.DecimalComma.Name);
        }

        return project with
        {
            Options = options,
            Parts = List(project.Parts, mark, isStock: false),
            Stock = List(project.Stock, mark, isStock: true),
        };
    }

    private static Measure? Parse(string text, DecimalMark mark)
    {
        try
        {
            return Measure.Parse(Numbers.InAscii(text), mark) is { Amount: >= 0 and <= Limits.Size } size ? size : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>A number that could be read two ways, as its list means it.</summary>
    private static string Settle(string text, DecimalMark mark)
    {
        var digits = text[text.IndexOfAny([.. "0123456789"])..(text.LastIndexOfAny([.. "0123456789"]) + 1)];
        return Parse(digits, mark) is { } number ? text.Replace(digits, Numbers.Write(number.Amount)) : text;
    }

    private static bool CanBeSettled(string text) => text.Any(char.IsAsciiDigit) && Numbers.IsAmbiguous(text);

    private string Option(Setting setting, string text, DecimalMark mark)
    {
        mark = mark == DecimalMark.Unknown ? DecimalMark.LikelyPoint : mark;
        if (setting is SizeSetting && from != to && Parse(text, mark) is { } size)
        {
            // A kerf and the saw's least sizes must not shrink, and its widest strip must not grow.
            var lean =
                setting == Settings.MaxStrip ? -1
                : setting == Settings.Kerf || setting.Group == SettingGroups.Rules ? 1
                : 0;
            return Convert(size, lean).In(to.Name);
        }

        return setting.HasSizes
            ? WithOldUnit(
                string.Join('x', text.Split('x').Select(piece => CanBeSettled(piece) ? Settle(piece, mark) : piece))
            )
            : text;
    }

    private TextTable List(TextTable list, DecimalMark given, bool isStock)
    {
        var fields = Array.ConvertAll(list.Columns, Fields.Headed);
        var numbers = list.Rows.SelectMany(row =>
            row.Where((_, column) => fields.ElementAtOrDefault(column)?.ShowsMark == true)
        );
        var mark = given == DecimalMark.Unknown ? Numbers.MarkOf(numbers, DecimalMark.LikelyPoint) : given;
        return list with
        {
            Rows = Array.ConvertAll(list.Rows, row => row.Select((text, column) => Cell(row, text, column)).ToArray()),
        };

        string At(string[] row, Field field) => row.ElementAtOrDefault(Array.IndexOf(fields, field))?.Trim() ?? "";

        string Cell(string[] row, string text, int column)
        {
            var field = fields.ElementAtOrDefault(column);
            if (field == Fields.Defects && DefectCell.IsOne(text))
            {
                return Defects(text, mark, Parse(At(row, Fields.Length), mark), Parse(At(row, Fields.Width), mark));
            }

            var isRoll = isStock && Vocabulary.BuiltIn.Is(At(row, Fields.Length), Cue.Roll);
            if (
                field == Fields.Cost
                && isRoll
                && At(row, Fields.Per) == ""
                && Parse(text, mark) is { Unit: null } price
            )
            {
                // It is the price of one unit of length.
                return Numbers.Write(decimal.Round(price.Amount * to.Millimetres / from.Millimetres, Limits.Decimals));
            }
            if (field is SizeField && from != to)
            {
                // A sheet must not grow.
                return Parse(text, mark) is { } size
                    ? Convert(size, lean: isStock && field.IsSide ? -1 : 0)
                    : WithOldUnit(text);
            }

            return field is { IsNumeric: true } && CanBeSettled(text) ? Settle(text, mark) : text;
        }
    }

    /// <summary>A defect must not shrink, and nor may it leave its sheet, which can.</summary>
    private string Defects(string text, DecimalMark mark, Measure? length, Measure? width)
    {
        try
        {
            var cell = DefectCell.Parse(text, mark, isBar: width is null);
            var converted = cell.Defects.ConvertAll(defect =>
            {
                var (x, along) = Span(defect.X, defect.Length, length);
                return defect is { Y: { } y, Width: { } across } && Span(y, across, width) is var (start, size)
                    ? new DefectDraft(x, along, start, size)
                    : new DefectDraft(x, along, null, null);
            });
            return (from == to ? cell : new DefectCell(converted)).Write(size =>
                Numbers.Write(size.Amount, inFractions: to == LengthUnit.Inch).In(size.Unit?.Name ?? "")
            );
        }
        catch (FormatException)
        {
            return text;
        }

        (Measure Start, Measure Size) Span(Measure start, Measure size, Measure? side)
        {
            var first = Amount(start, lean: -1);
            var last = Amount(new Measure(Own(start) + Own(size), from), lean: 1);
            return (new(first, null), new(Math.Min(last, side is null ? last : Amount(side, lean: -1)) - first, null));
        }

        decimal Own(Measure size) => size.In(from);

        decimal Amount(Measure size, int lean) => Measure.Parse(Convert(size, lean), DecimalMark.Point).Amount;
    }

    /// <summary>What cannot be converted keeps its meaning.</summary>
    private string WithOldUnit(string text) =>
        from != to && text is [.., var last] && char.IsNumber(last) ? text.In(from.Name) : text;

    /// <summary>A plain number in the new unit.</summary>
    /// <param name="size">The size.</param>
    /// <param name="lean">
    /// Inches go to the finest fraction on a tape: up for 1, down for -1, and to the nearest for 0.
    /// </param>
    private string Convert(Measure size, int lean)
    {
        size = size with { Unit = size.Unit ?? from };
        if (size.Unit == LengthUnit.Inch && exact.GetValueOrDefault(Key(size.Amount)) is { } before)
        {
            size = Parse(before, DecimalMark.Point) ?? size;
        }

        if (to != LengthUnit.Inch)
        {
            return Numbers.Write(decimal.Round(size.In(to), Limits.Decimals));
        }

        var steps = decimal.Round(
            (size.In(to) * Ruler.FinestFraction) + (lean * Leaning),
            MidpointRounding.AwayFromZero
        );
        var inches = steps / Ruler.FinestFraction;
        var original = size.In(LengthUnit.Millimetre).Text().In(LengthUnit.Millimetre.Name);

        // Two sizes that round alike cannot be told apart again.
        exact[Key(inches)] = exact.GetValueOrDefault(Key(inches), original) == original ? original : Key(inches);
        return Numbers.Write(inches, inFractions: true);

        static string Key(decimal inches) => inches.Text().In(LengthUnit.Inch.Name);
    }
}
