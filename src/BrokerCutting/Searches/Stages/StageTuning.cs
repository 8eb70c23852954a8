namespace BrokerCutting.Searches.Stages;

/// <summary>The numbers that steer the search of one sheet in more than two stages.</summary>
internal static class StageTuning
{
    /// <summary>The heuristics start so much work in debt, so that the two-staged plan comes first.</summary>
    public const long FirstDebt = 5000;

    /// <summary>The steps of a chain that may fail in a row.</summary>
    public const int Patience = 150;

    public const double ShareOnOtherFrames = 0.7;

    /// <summary>Rebuilding's share of the work, and the share of its runs that start from the best plan.</summary>
    public const double RebuildShare = 0.5;
    public const double ShareFromBest = 0.3;

    /// <summary>
    /// A run's length, and its heat: from this to so many times this, as a share of an average part's value.
    /// </summary>
    public const double StepsPerPart = 400;
    public const double MostSteps = 20_000;
    public const double Heat = 0.03;
    public const double HeatSpread = 6;

    public static class Proving
    {
        /// <summary>Sets are searched if the best plan has no more parts than this.</summary>
        public const int MostOnSheet = 10;

        /// <summary>
        /// Unless the job is small, so many parts of a set are packed exactly, in so many nodes on all frames.
        /// </summary>
        public const int ExactParts = 7;
        public const long Nodes = 30_000;

        /// <summary>The bound from rents gets so many rounds on all frames, and no more than this work.</summary>
        public const int RentRounds = 50;
        public const long RentWork = 60_000;
    }

    public static class Mixing
    {
        public const int MostStrips = 3000;

        /// <summary>The program takes so many strips, and the search among them so many nodes.</summary>
        public const int MostColumns = 300;
        public const int Nodes = 2000;

        /// <summary>At each step of a dive, so many strips are made, each with this much work.</summary>
        public const int StripsPerStep = 12;
        public const long BeamWork = 60;

        /// <summary>A step takes one of so many of the most promising strips. More greed favours the first.</summary>
        public const int Leaders = 20;
        public const double Greed = 3;

        /// <summary>The share of new strips whose width comes from those.</summary>
        public const double ShareByLeaders = 0.4;

        /// <summary>
        /// Of those, the share that fill what such a strip leaves, if that is within this share of the sheet.
        /// </summary>
        public const double ShareByRest = 0.5;
        public const double WidestRest = 0.6;

        /// <summary>Other widths are those of up to so many parts, each the densest of so many drawn.</summary>
        public const int MostStacked = 3;
        public const int Contestants = 3;

        /// <summary>A part's price is its value less at least this share of its scarcity.</summary>
        public const double LeastTrust = 0.5;
    }
}
