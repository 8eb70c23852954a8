namespace BrokerCutting.Searches.Orders;

/// <summary>
/// The numbers that steer the search for an order. Work is counted as <c>Workspace.Work</c> counts it.
/// </summary>
internal static class OrderTuning
{
    /// <summary>
    /// The prices of all parts on one sheet add up to about this, which keeps them within 32-bit lanes.
    /// </summary>
    public const double SheetWorth = 1e7;

    /// <summary>The work of packing one sheet by the beam.</summary>
    public const long PackWork = 60;

    public static class Chains
    {
        /// <summary>So many peers can improve one material at once.</summary>
        public const int PerMaterial = 8;

        /// <summary>The steps of a chain that may fail in a row.</summary>
        public const int Patience = 120;

        public const int FailuresBeforeTidying = 4;
        public const int WarmingSteps = 3;

        /// <summary>A peer keeps its working state for so many materials.</summary>
        public const int MaterialsKept = 16;

        /// <summary>What a step is charged beyond its work. Without the program, most methods return at once.</summary>
        public const long StepCharge = 100;
        public const long StepChargeWithoutProgram = 2000;

        /// <summary>The favoured method gets so many times the work of each other.</summary>
        public const int Favour = 3;
    }

    public static class Values
    {
        /// <summary>Sequential value correction takes on so many part types at once.</summary>
        public const int MostTypes = 150;

        /// <summary>The share of its steps that take on the whole material.</summary>
        public const double ShareOnAll = 0.1;

        public const long WorkOnAll = 3000;
        public const long WorkOnSome = 500;
        public const long WorkOnFew = 100;
        public const int MostPlans = 100;
        public static readonly Range SheetsFreed = 2..9;

        /// <summary>A part's usual price is its area to a power of up to 1 plus this.</summary>
        public const double PowerSpread = 0.3;

        public const double PriceNoise = 0.1;

        /// <summary>The share of plans that favour some sizes of sheet at random.</summary>
        public const double ShareFavouring = 1.0 / 3;

        /// <summary>A price moves toward what its part cost in the last plan by a share between these.</summary>
        public const double LeastCorrection = 0.1;
        public const double MostCorrection = 0.4;

        /// <summary>A sheet counts as this full at the least.</summary>
        public const double LeastFill = 0.25;

        /// <summary>An uncut part's price grows by this factor, up to so many times its usual price.</summary>
        public const double UncutGrowth = 1.3;
        public const double UncutCap = 8;
    }

    public static class Absorbing
    {
        /// <summary>No more sheets than this take part.</summary>
        public const int MostSheets = 24;

        public const int StepsBeforeRestart = 2000;
        public const long Work = 5000;
        public const long RepackWork = 100;

        /// <summary>
        /// A loose part's weight grows by this factor up to the cap, and a placed one's decays toward 1.
        /// </summary>
        public const double Growth = 1.03;
        public const double MostWeight = 4;
        public const double Decay = 0.99;

        public const double Noise = 0.02;
    }

    public static class Programs
    {
        public const long BoundWork = 150_000;
        public const long ExactPricingWork = 3000;
        public const int MostCompanions = 8;
        public const int MostPooled = 4000;
        public static readonly Range SheetsFreed = 4..40;

        /// <summary>
        /// Rounds of pricing: before a dive, before the dive that follows the bound, and at each step.
        /// </summary>
        public const int RoundsBeforeDive = 30;
        public const int RoundsAfterBound = 10;
        public const int RoundsPerStep = 6;

        /// <summary>Nodes of the integer program: on some sheets, and on the whole pool.</summary>
        public const int NodesOnSome = 100;
        public const int NodesOnPool = 1000;

        /// <summary>
        /// The share of dives that fix the number of sheets first, and of layouts held back at a step.
        /// </summary>
        public const double ShareRounded = 0.6;
        public const double ShareHeldBack = 0.3;

        public const double RoundingNoise = 0.3;
    }

    public static class Freeing
    {
        /// <summary>The share of steps that rank layouts by the program's prices, and not by their waste.</summary>
        public const double ShareByPrices = 0.75;

        public const double RankNoise = 0.5;

        /// <summary>Up to this share of the sheets freed are the worst ones; the others are drawn at random.</summary>
        public const double ShareWorst = 0.6;
    }

    public static class Tidying
    {
        public const long Work = 3000;
        public const int MostSteps = 20;
        public const int StepsRepeating = 6;
        public static readonly Range SheetsFreed = 2..5;
        public const long BandWork = 300;
        public const int BandTries = 8;

        /// <summary>When layouts are made to repeat, parts are priced by their area to this power.</summary>
        public const double PricePower = 1.1;
        public const double PriceNoise = 0.05;

        /// <summary>A layout that repeats must be up to this much fuller than the rest needs to be.</summary>
        public const double MostAmbition = 0.04;
    }
}
