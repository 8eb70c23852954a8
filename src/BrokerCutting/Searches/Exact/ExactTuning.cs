namespace BrokerCutting.Searches.Exact;

/// <summary>
/// The numbers that steer the exact search. Work is counted as <c>Workspace.Work</c> counts it.
/// </summary>
internal static class ExactTuning
{
    /// <summary>The width of the beam that gives the first plans, and its work on each frame.</summary>
    public const int BeamWidth = 2;
    public const long BeamWork = 2000;

    public static class Heuristics
    {
        /// <summary>They start so much work in debt, so that an easy proof never waits for them.</summary>
        public const double FirstDebt = 5000;

        /// <summary>They earn so many times the tree's work, which is a share of two thirds.</summary>
        public const int WorkPerTreeWork = 2;

        /// <summary>They earn half of that once so many steps of neighbourhood search have failed in a row.</summary>
        public const double FailuresToHalve = 30;

        /// <summary>What a step is charged beyond its work.</summary>
        public const long StepCharge = 10;
    }

    public static class Polishing
    {
        /// <summary>
        /// Steps that may fail in a row: before the tree starts, and where the tree has given up. A node's patience
        /// is also what tells the two apart.
        /// </summary>
        public const int FirstPatience = 12;
        public const int LastPatience = 200;

        /// <summary>So many peers can go on improving a plan that cannot be proved.</summary>
        public const int LastChains = 4;
    }

    public static class Pricing
    {
        /// <summary>Column generation tails off, and a branch then lowers the bound sooner than more rounds.</summary>
        public const int RoundsBeforeBranching = 40;
        public const int MostRounds = 400;
        public const int StripsPerRound = 10;

        /// <summary>Companions cost many passes, so they wait until a program proves slow to converge.</summary>
        public const int RoundsWithoutCompanions = 4;
        public const int MostCompanions = 30;

        /// <summary>A gain below this share of the sheet's ceiling is taken for rounding error.</summary>
        public const double NoiseShare = 1e-11;
    }

    public static class Programs
    {
        public const int MostRows = 1200;
        public const int MostStrips = 10_000;

        /// <summary>Resting leaves so many columns in play, and so many more for each row.</summary>
        public const int ColumnsKept = 60;
        public const double ColumnsKeptPerRow = 1.5;

        /// <summary>Columns are rested once there are so many times as many in play.</summary>
        public const double Crowding = 1.5;
    }

    public static class Cuts
    {
        public const int LargestDivisor = 6;

        /// <summary>A cut makes a part's price depend on its number of copies, which costs a pass for each.</summary>
        public const int MostDemand = 40;

        /// <summary>A cut is added once a solution breaks it by more than this.</summary>
        public const double LeastBreach = 0.02;
    }

    public static class Listing
    {
        /// <summary>The longest list at a node's first try: in the main search, and in a step of another.</summary>
        public const int FirstList = 2000;
        public const int FirstNestedList = 200;

        public const int LongestList = 50_000;

        /// <summary>A node is put off so many times at most. Each doubles its list and quadruples its nodes.</summary>
        public const int MostEffort = 12;

        /// <summary>At the first try, the integer program gets a node for so many strips allowed.</summary>
        public const int StripsPerNode = 10;

        /// <summary>A list may hold so many runs for each strip allowed.</summary>
        public const long RunsPerStrip = 20;
    }

    public static class Diving
    {
        /// <summary>Rounds of pricing at each step.</summary>
        public const int Rounds = 6;

        /// <summary>The share of the remaining width that a step fixes.</summary>
        public const double ShareFixed = 0.15;

        public const double RankNoise = 0.2;

        /// <summary>A strip's count is rounded down, unless it is this close to the next whole number.</summary>
        public const double NearlyWhole = 0.01;
    }

    public static class Freeing
    {
        public const long StepWork = 2000;

        /// <summary>About how many strips are freed: at first, and at the least.</summary>
        public const double FirstSize = 3;
        public const int LeastSize = 2;

        /// <summary>The size grows after a step that was searched through, and shrinks after any other.</summary>
        public const double Growth = 0.4;
        public const double Shrinkage = 0.3;

        /// <summary>The share of steps that free strips of about the same width.</summary>
        public const double ShareAlike = 0.6;

        /// <summary>There, each difference in width is scaled by a factor from this to 1 plus this.</summary>
        public const double LeastWidthFactor = 0.3;

        /// <summary>So many part types take part beside the freed ones.</summary>
        public const int MostCandidates = 120;
        public const double DensityNoise = 0.1;
    }
}
