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

    /// <summary>The steps and the heat with which such a layout is rebuilt, in more than two stages.</summary>
    public const int DeepSteps = 100;
    public const double DeepHeat = 0.1;

    public static class Chains
    {
        /// <summary>So many chains start on each material. They double when more peers want work.</summary>
        public const int PerMaterial = 8;

        /// <summary>The steps of a chain that may fail in a row: as a rule, and once the search has stalled.</summary>
        public const int Patience = 120;
        public const int PatienceWhenStalled = 12;

        /// <summary>
        /// A cost that is not proved counts as settled after so many failures of a chain, or this share of the time: by
        /// default, and when a preference is asked for.
        /// </summary>
        public const int FailuresBeforeTidying = 60;
        public const double TimeBeforeTidying = 0.85;
        public const double TimeBeforeTidyingAsked = 0.55;

        /// <summary>Tidying takes no more than this share of the time that is left.</summary>
        public const double TimeLeftForTidying = 0.8;

        public const int WarmingSteps = 3;

        /// <summary>A peer keeps its working state for so many materials.</summary>
        public const int MaterialsKept = 16;

        /// <summary>What a step is charged beyond its work. Without the program, most methods return at once.</summary>
        public const long StepCharge = 100;
        public const long StepChargeWithoutProgram = 2000;

        /// <summary>The favoured method gets so many times the work of each other.</summary>
        public const int Favour = 3;

        /// <summary>The work that each method counts as having had at the start.</summary>
        public const double Handicap = 30_000;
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

    public static class Stacking
    {
        /// <summary>With more frames than this, three-staged layouts on each would take too long.</summary>
        public const int MostFrames = 12;

        /// <summary>A round of pricing ends when so many frames have given layouts.</summary>
        public const int FramesPerRound = 2;

        /// <summary>
        /// The beam's nodes, by the layouts that it is asked for, and the widths that it tries for each.
        /// </summary>
        public const int NodesForOne = 2;
        public const int NodesForSeveral = 4;
        public const int Widths = 4;
        public const long BeamWork = 3000;

        /// <summary>
        /// Value correction by stacks has one share of the work for each part that an average sheet holds beyond a few.
        /// </summary>
        public const int FewParts = 10;
        public const int MostWeight = 8;

        /// <summary>
        /// This share of its steps take on the whole material, if a plan needs no more layouts packed than this.
        /// </summary>
        public const double ShareOnAll = 0.4;
        public const int MostPacksOnAll = 60;

        public const long WorkOnAll = 50_000;
        public const long WorkOnSome = 10_000;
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

    public static class Rebuilds
    {
        /// <summary>Its share of the work, unless most sheets repeat a layout.</summary>
        public const int Weight = 12;
        public const int WeightInTwoStages = 3;
        public const double LeastVariety = 0.6;

        /// <summary>It takes on sheets with about so many parts, within these limits.</summary>
        public static readonly Range PartsFreed = 100..400;
        public const int LeastSheets = 3;
        public const int MostSheets = 40;
        public const int MostParts = 1500;

        /// <summary>The steps of one try, and of all tries on the same sheets.</summary>
        public const long StepsPerPart = 100;
        public const long MostSteps = 10_000;
        public const long StepsPerPartBeforeRestart = 1500;

        /// <summary>On flawed stock, this share of the attempts start with no regard for the defects.</summary>
        public const double ShareBlind = 0.7;

        /// <summary>A try adds its layouts to the pool so many times.</summary>
        public const int Samples = 5;

        public const double Heat = 0.002;
        public const double Gathering = 0.3;
    }

    public static class Rolls
    {
        /// <summary>Under a least waste, so many of the densest strips are settled to find the best.</summary>
        public const int StripsSettled = 4;

        /// <summary>So many widths are tried for a strip of three stages.</summary>
        public const int WidthsStacked = 4;

        /// <summary>The shares of the work for value correction by stacks, and for rebuilding along the roll.</summary>
        public const int WeightStacked = 3;
        public const int WeightLengthwise = 3;

        /// <summary>A first length along the roll is found to one part in so many.</summary>
        public const int Precision = 1000;

        /// <summary>
        /// The share of steps that lay all parts along some roll afresh, if there is other stock too.
        /// </summary>
        public const double ShareAfresh = 0.1;

        /// <summary>
        /// Rebuilding takes on strips with about so many parts, and no more copies of one strip than this.
        /// </summary>
        public static readonly Range PartsFreed = 15..80;
        public const int MostRepeats = 4;

        /// <summary>When strips are picked by their waste, a full one counts as having this much.</summary>
        public const double LeastWaste = 0.03;

        /// <summary>
        /// It tries to save up to this share of the waste, and the higher the power, the more seldom much.
        /// </summary>
        public const double MostGain = 0.3;
        public const double GainPower = 3;

        /// <summary>The steps of one try, and of all tries on the same strips.</summary>
        public const long Steps = 2000;
        public const long StepsPerPart = 150;

        /// <summary>As a share of an average part's area.</summary>
        public const double Heat = 0.02;
        public const double Gathering = 0.3;
    }

    public static class Saving
    {
        /// <summary>The steps that are spent on saving cuts: by default, and when a preference is asked for.</summary>
        public const long StepsPerPart = 200;
        public const long MostSteps = 100_000;
        public const long StepsPerPartAsked = 2000;
        public const long MostStepsAsked = 400_000;

        public const int MostRounds = 200;

        /// <summary>
        /// The share of rounds that start from a layout with slivers, and of those that may end its repeats.
        /// </summary>
        public const double ShareOnSlivers = 0.7;

        /// <summary>A round takes on sheets with about so many parts, for so many steps each.</summary>
        public const int PartsFreed = 120;
        public const long RoundStepsPerPart = 100;

        /// <summary>Up to so many sheets with one layout may each be given their own, for the sake of cuts.</summary>
        public const int MostApart = 8;

        public const double Heat = 0.002;
        public const double CutCharge = 0.01;
        public const double Gathering = 0.5;

        /// <summary>What is not preferred counts so many times less.</summary>
        public const double Leaning = 5;
    }

    public static class Programs
    {
        /// <summary>The bound gets so much work, and ends sooner once this share of the time has passed.</summary>
        public const long BoundWork = 150_000;
        public const double TimeForBounds = 0.4;

        public const long ExactPricingWork = 3000;

        /// <summary>Beyond two stages, the bound on each sheet gets so many steps.</summary>
        public const int BoundSteps = 4;

        public const int MostCompanions = 8;
        public const int MostPooled = 4000;

        /// <summary>The program on some sheets frees so many, or up to this share of them if that is more.</summary>
        public static readonly Range SheetsFreed = 4..40;
        public const double ShareFreed = 0.5;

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

    public static class Proofs
    {
        /// <summary>
        /// A peer that has a proof among its nodes gives it so much work at once, and then so many times that of its
        /// other nodes.
        /// </summary>
        public const double FirstCredit = 30_000;
        public const double Share = 0.5;

        /// <summary>A material's proof ends after so much work.</summary>
        public const long MostWork = 5_000_000;

        public const int MostFramesOfSmallOrder = 200;

        /// <summary>The bound from sets is tried where sheets hold up to so many parts on average.</summary>
        public const double MostPartsOnSheet = 10;

        /// <summary>
        /// So many parts of a set are packed exactly at first. More are only if that leaves few others on an average
        /// sheet.
        /// </summary>
        public const int FirstExactParts = 5;
        public const int MostLooseParts = 3;

        /// <summary>The nodes of a search among sets. They grow by a factor whenever they find no set.</summary>
        public const long FirstNodes = 300;
        public const int NodeGrowth = 4;
        public const long MostNodes = 20_000_000;

        /// <summary>
        /// A search's last few sets become columns. So many further searches look for sets of other parts.
        /// </summary>
        public const int SetsKept = 2;
        public const int MostCompanions = 6;
        public const int CompanionNodes = 100;

        /// <summary>The program counts as solved within this share of its cost.</summary>
        public const double Tolerance = 1e-7;

        /// <summary>
        /// It aims above the step that it must pass by this share of the way, since prices are rounded.
        /// </summary>
        public const double Margin = 0.1;

        /// <summary>
        /// A round tries to close this share of the gap between the bound and the cost of the program.
        /// </summary>
        public const double Ambition = 0.75;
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

        /// <summary>It gets so many times the work and the steps when layouts or the offcut are asked for.</summary>
        public const int EffortAsked = 5;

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
