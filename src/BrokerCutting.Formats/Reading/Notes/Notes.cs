namespace BrokerCutting.Formats.Reading;

/// <summary>What the reader has to say beside the job.</summary>
internal sealed class Notes
{
    /// <summary>How each file was read.</summary>
    public List<string> Account { get; } = [];

    /// <summary>What was left out or assumed, where that is unlikely to do harm.</summary>
    public List<Notice> Warnings { get; } = [];

    /// <summary>Where a list may mean something else than it was taken for, at the cost of ruined sheets.</summary>
    public List<Notice> Doubts { get; set; } = [];

    /// <summary>The hardware, and the other rows of the parts list that are not cut.</summary>
    public List<Extra> Extras { get; } = [];

    /// <summary>Whether the parts list writes sizes as fractions.</summary>
    public bool HasFractions { get; set; }

    /// <summary>Whether the parts are a project's.</summary>
    public bool IsOfProject { get; set; }

    /// <summary>The doubts, and then the warnings.</summary>
    public IEnumerable<Notice> All => Doubts.Concat(Warnings);

    public void Add(Notes later)
    {
        Account.AddRange(later.Account);
        Warnings.AddRange(later.Warnings);
        Doubts.AddRange(later.Doubts);
    }
}
