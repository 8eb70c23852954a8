namespace BrokerCutting.Searches.Stages;

/// <summary>The numbers that steer the search of one sheet in more than two stages.</summary>
internal static class StageTuning
{
    /// <summary>The heuristics start so much work in debt, so that the two-staged plan comes first.</summary>
    public const long FirstDebt = 5000;

    /// <summary>The work of the beam that makes a first plan for each frame with obstacles.</summary>
    public const long FirstBeamWork = 200;

    /// <summary>The steps of a chain that may fail in a row: as a rule, and once the search has stalled.</summary>
    public const int Patience = 150;
    public const int PatienceWhenStalled = 12;

    public const double ShareOnOtherFrames = 0.7;

    /// <summary>Rebuilding's share of the work: in three stages, and in more, which stacks make no use of.</summary>
    public const double RebuildShareInThree = 0.2;
    public const double RebuildShare = 0.5;

    /// <summary>Its share on a sheet with obstacles, which stacks know nothing of.</summary>
    public const double RebuildShareAmongObstacles = 0.9;

    /// <summary>The share of its runs that start from the best plan.</summary>
    public const double ShareFromBest = 0.3;

    /// <summary>Among obstacles, pieces are slow to change places, so this share of the runs start with none.</summary>
    public const double ShareAfresh = 0.4;

    /// <summary>
    /// A run's length, and its heat: from this to so many times this, as a share of an average part's value.
    /// </summary>
    public const double StepsPerPart = 400;
    public const double StepsPerPartAmongObstacles = 50;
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

        /// <summary>The work of the two-staged search that bounds a frame with obstacles.</summary>
        public const long ExactWork = 20_000;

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
    }

    public static class Stacking
    {
        /// <summary>The share of runs that keep some strips, and of those that take them from the best plan.</summary>
        public const double ShareKeeping = 0.7;
        public const double ShareFromBest = 0.5;

        /// <summary>
        /// The rounds of rents on the whole sheet and on what kept strips leave, and their most work.
        /// </summary>
        public const int Rounds = 25;
        public const int RoundsOnRest = 8;
        public const long RentWork = 60_000;

        /// <summary>One maker takes up to this share of the best rents, and the other up to twice that.</summary>
        public const double TrustSpread = 0.55;

        /// <summary>The noise on a rent is up to so many times the gap, as a share of the part's worth.</summary>
        public const double Noise = 4;

        /// <summary>So many of the rounds' guides rank the nodes too.</summary>
        public const int Judges = 6;

        /// <summary>
        /// The beam gains so many nodes with each run, up to the most, and tries so many widths for each.
        /// </summary>
        public const int NodeGrowth = 4;
        public const int MostNodes = 48;
        public const int Widths = 8;
        public const long BeamWork = 100_000;
    }
}
