namespace BrokerCutting.Formats.Reading;

/// <summary>Makes a job of its lists' rows and its options, with all sizes in one unit.</summary>
internal static class JobAssembly
{
    /// <param name="parts">The rows of the parts list.</param>
    /// <param name="stock">Those of the stock list.</param>
    /// <param name="options">The options.</param>
    /// <param name="file">The name of the parts list.</param>
    /// <param name="notes">Hears of every assumption.</param>
    /// <param name="supplier">Adds stock from elsewhere, if there is any such place.</param>
    /// <exception cref="InvalidJobException">They make no job.</exception>
    public static Job Assemble(
        List<Draft> parts,
        List<Draft> stock,
        ListOptions options,
        string file,
        Notes notes,
        Supplier? supplier = null
    )
    {
        if (options.PartsUnit is { } ofParts)
        {
            parts.ForEach(part => part.Assume(ofParts));
        }

        Materials.Align(parts, stock, namesInFull: supplier is not null);
        var partSizes = parts.SelectMany(part => part.Sizes).ToList();
        var stockSizes = stock.SelectMany(sheet => sheet.Sizes).ToList();
        var sizeSettings = Settings
            .All.OfType<SizeSetting>()
            .Where(setting => setting != Settings.Trim || stock.Exists(LacksTrim))
            .ToList();
        var optionSizes = sizeSettings.Select(setting => setting.In(options)).OfType<Measure>();
        var ofRest = options.PartsUnit is null ? null : (stockSizes[0].Unit ?? LengthUnit.Millimetre).Name;
        var units = UnitChoice.Make(partSizes, stockSizes, [.. optionSizes], options.Unit ?? ofRest, notes);

        var remarks = new Remarks(file);
        var kerf = Settings.Kerf.In(options) ?? Measure.Zero;
        var rounding = new Rounding([.. partSizes, kerf], stockSizes.Max(units.Convert), units, remarks);
        var trim = rounding.Of(Settings.Trim.In(options) ?? Measure.Zero);
        var mayTurn = options.Rotate;
        var sheets = stock.ConvertAll(sheet => sheet.ToSheet(rounding, trim));
        var finished = parts.ConvertAll(part => part.ToPart(rounding, mayTurn));
        var cut = Allowance.Of(options).Apply(finished, rounding, units.Job, notes);
        remarks.Report(notes);

        var job = new Job(Materials.Adopt(cut, sheets), sheets)
        {
            Goal = options.Goal,
            Extras = [.. notes.Extras],
            Unit = units.Job?.Name ?? "",
            UsesFractions = notes.HasFractions && units.Job != LengthUnit.Inch && finished.Exists(HasFraction),
        };
        sizeSettings.ForEach(setting => job = setting.Apply(job, options, rounding));
        Settings.All.ForEach(setting => job = setting.Apply(job, options));
        job = parts.TrueForAll(part => part.IsBar) ? job with { FirstCut = FirstCut.Horizontal, Stages = 2 } : job;
        job = supplier?.Invoke(job, row => row.ToSheet(rounding, trim)) ?? job;
        Limits.Check(job);

        notes.Doubts.AddRange(RollPrice.Doubts(stock, units.Job));

        // A project always has a unit, so there it is no answer.
        var sense = new UnitSense(job, options);
        var isBare =
            options.Format == ListFormat.Table
            && (options.Unit is null || notes.IsOfProject)
            && partSizes.TrueForAll(size => size.Unit is null);
        notes.Doubts.AddRange(
            ((Notice?[])[isBare ? sense.OfParts(file, notes.HasFractions) : null, sense.OfKerf()]).OfType<Notice>()
        );
        return job;
    }

    private static bool LacksTrim(Draft sheet) =>
        sheet[Fields.Trim] is null
        && Array.Exists([Fields.LeftTrim, Fields.RightTrim, Fields.BottomTrim, Fields.TopTrim], edge =>
            sheet[edge] is null
        );

    private static bool HasFraction(Part part) =>
        Array.Exists([part.Length, part.Width], size => size % 1 != 0 && Ruler.AsFraction(size) is not null);
}
