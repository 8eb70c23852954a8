using BrokerCutting.Scaling;

namespace BrokerCutting.Searches.Seam;

/// <summary>The first seam. A search turns a node into child nodes and plans, and knows nothing of peers.</summary>
internal interface ISearch
{
    /// <summary>Accounts for all that lies below the node: as children, as plans, or as given up.</summary>
    void Expand(Node node);
}

/// <summary>What a search needs from whoever runs it.</summary>
internal interface ISearchHost
{
    /// <summary>The best plan known (the paper's z*).</summary>
    ScaledPlan Best { get; }

    /// <summary>
    /// Whether it has no node that it could give to another peer. Work that can be doubled should be.
    /// </summary>
    bool IsShortOfNodes => false;

    /// <summary>The share of the time limit that has passed.</summary>
    double TimeUsed => 0;

    /// <summary>Whether nothing has been gained for so long that heuristics should end.</summary>
    bool HasStalled => false;

    /// <summary>The job's ceilings. A host with no peers to tell lets the search keep its own.</summary>
    Ceilings CeilingsOf(Problem problem) => new(problem.Ceilings);

    void Offer(ScaledPlan plan);

    void Branch(Node child);

    /// <summary>Declares that plans scoring up to the bound were left unexplored.</summary>
    void GiveUp(long bound);

    /// <summary>Lowers the bound of the node being expanded, before the expansion ends.</summary>
    void Tighten(long bound);

    /// <summary>Lets the host do its duties. A search calls this every few milliseconds.</summary>
    /// <exception cref="OperationCanceledException">
    /// The work is no longer wanted. The search must not be used again.
    /// </exception>
    void Poll();
}
