namespace BrokerCutting;

/// <summary>What decides among an order's plans of equal cost.</summary>
public enum Preference
{
    /// <summary>
    /// Few different layouts, no cuts that only shave a sliver, and then a large offcut and few cuts.
    /// </summary>
    Balance,

    /// <summary>The fewest passes of the saw.</summary>
    Cuts,

    /// <summary>The largest offcut.</summary>
    Offcut,

    /// <summary>The fewest different layouts.</summary>
    Layouts,
}
