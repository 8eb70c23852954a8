namespace BrokerCutting.Formats;

/// <summary>
/// All that defines a job besides its files. Sizes are text as people type it, such as "3.2", "3 mm" or "1/8in", and
/// one without a unit is in the lists' own.
/// </summary>
public sealed record ListOptions
{
    /// <summary>What makes a plan good. The default is <see cref="Goal.Order"/>.</summary>
    public Goal Goal { get; init; } = Goal.Order;

    /// <summary>The direction of the strips. The default is <see cref="FirstCut.Best"/>.</summary>
    public FirstCut FirstCut { get; init; }

    /// <summary>The stages of cuts, as in <see cref="Job.Stages"/>. The default is 2.</summary>
    public int Stages { get; init; } = 2;

    /// <summary>One size of sheet in place of a stock list, such as "2440x1220" or "96x48in".</summary>
    public string? Sheet { get; init; }

    /// <summary>One length of bar in place of a stock list, for a list of lengths.</summary>
    public string? Bar { get; init; }

    /// <summary>What the saw removes between parts. The default is nothing.</summary>
    public string? Kerf { get; init; }

    /// <summary>What comes off each edge of a sheet whose list gives no trim. The default is nothing.</summary>
    public string? Trim { get; init; }

    /// <summary>Added to each part's length and width. The default is nothing.</summary>
    public string? Oversize { get; init; }

    /// <summary>If given, tape is taken off the list's sizes: as thick as its name says, or else this.</summary>
    public string? DeductTape { get; init; }

    /// <summary>Whether every part may turn that the list does not lock. The default is false.</summary>
    public bool Rotate { get; init; }

    /// <summary>Meanings for columns, by heading or number, such as "length=Lang,quantity=4".</summary>
    public string? Columns { get; init; }

    /// <summary>The unit of sizes that have none: "mm", "cm", "m" or "in".</summary>
    public string? Unit { get; init; }

    /// <summary>Whether the decimal mark is a comma. The default, null, goes by the file.</summary>
    public bool? DecimalComma { get; init; }

    /// <summary>The code page of a file that is not Unicode, such as "windows-1250".</summary>
    public string? Encoding { get; init; }

    /// <summary>The worksheet with the parts. The default, null, finds it by name and headings.</summary>
    public string? Worksheet { get; init; }

    /// <summary>The worksheet with the stock. The default, null, finds it by name and headings.</summary>
    public string? StockWorksheet { get; init; }

    /// <summary>Whether a doubt about how a list was read is an error. The default is false.</summary>
    public bool Strict { get; init; }

    internal ListFormat Format { get; init; }
}

internal enum ListFormat
{
    /// <summary>CSV, TSV or a workbook.</summary>
    Table,
    Hifi,
    OrLibrary,
}
