namespace BrokerCutting.Formats.Reading;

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

    /// <summary>The doubts that a project has kept from its lists' first reading.</summary>
    public SavedDoubt[] Doubts { get; init; } = [];

    /// <summary>The causes of those that its user has answered.</summary>
    public string[] Answered { get; init; } = [];
}
