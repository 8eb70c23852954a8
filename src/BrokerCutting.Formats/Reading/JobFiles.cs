namespace BrokerCutting.Formats.Reading;

/// <summary>Gives a job more stock.</summary>
/// <param name="job">The job with the stock of its own list, which may be none.</param>
/// <param name="toSheet">Puts a row into the job's unit, and gives it the job's trim if it has none.</param>
internal delegate Job Supplier(Job job, Func<Draft, Sheet> toSheet);

/// <summary>The files of a job.</summary>
/// <param name="Parts">The parts list. A workbook may hold the stock too.</param>
/// <param name="Stock">The stock list.</param>
internal sealed record JobFiles(InputFile Parts, InputFile? Stock = null)
{
    /// <summary>What the job is called, if not after its parts list.</summary>
    public string? Name { get; init; }

    /// <summary>The user's own words for headings and cells.</summary>
    public InputFile? Words { get; init; }

    /// <summary>How lists with certain headings are to be read.</summary>
    public InputFile? Answers { get; init; }

    /// <summary>A list of the stock's defects.</summary>
    public InputFile? Defects { get; init; }

    /// <summary>PackingSolver's rules for the saw.</summary>
    public InputFile? Parameters { get; init; }

    /// <summary>Whether the job is only looked at, so that any stock will do if none is given.</summary>
    public bool MayLackStock { get; init; }

    /// <summary>Adds stock from elsewhere to the job. The job then needs none of its own.</summary>
    public Supplier? Supplier { get; init; }

    /// <summary>
    /// Whether the supplier has bars, so that parts may lack a width whatever the job's own stock is.
    /// </summary>
    public bool IsSuppliedBars { get; init; }

    /// <summary>
    /// Whether the list is a whole rack. It may then be longer than a job's stock, and lack some ids.
    /// </summary>
    public bool IsRack { get; init; }

    /// <summary>The doubts that a project has kept from its lists' first reading.</summary>
    public SavedDoubt[] Doubts { get; init; } = [];

    /// <summary>The causes of those that its user has answered.</summary>
    public string[] Answered { get; init; } = [];
}
