namespace BrokerCutting.Searches.Stacks;

/// <summary>The numbers that steer the making of three-staged layouts from stacks.</summary>
internal static class StackTuning
{
    /// <summary>The tables take so many shapes. With more, they would be too large and too slow.</summary>
    public const int MostShapes = 1000;

    /// <summary>The beam's strips are up to so many times as wide as the widest shape, but for the last.</summary>
    public const int MostPartsWide = 6;

    /// <summary>A width is listed if its strip is within this share of what narrower strips bring in it.</summary>
    public const double Slack = 0.015;

    /// <summary>The pace of the rents falls by this factor after each round that does not lower the bound.</summary>
    public const double Slowing = 0.9;

    /// <summary>The nodes of the search for a strip, where the demand spoils the table's own.</summary>
    public const int StripNodes = 300;
}
