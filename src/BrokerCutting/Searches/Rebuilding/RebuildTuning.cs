namespace BrokerCutting.Searches.Rebuilding;

/// <summary>The numbers that steer ruin and recreate.</summary>
internal static class RebuildTuning
{
    /// <summary>One place in so many is overlooked.</summary>
    public const int PlacesPerBlink = 50;

    /// <summary>A step takes time in proportion to a sheet's parts, so sheets with more are left alone.</summary>
    public const int MostOnSheet = 400;

    public static class Fitting
    {
        /// <summary>On sheets with obstacles, so many of a part's best places are put to the fitter.</summary>
        public const int Places = 4;

        /// <summary>The fitter's tries for each.</summary>
        public const int Tries = 500;
    }

    public static class Ordering
    {
        public const int MostRemoved = 7;

        /// <summary>Loose parts go back by their weight times a factor of up to 1 plus this.</summary>
        public const double RankNoise = 1.5;

        /// <summary>A loose part's weight grows by this factor at each step, up to so many sheets' area.</summary>
        public const double Growth = 1.002;
        public const double MostWeight = 4;

        /// <summary>Every so many steps, weights go this share of the way back to the parts' areas.</summary>
        public const int StepsPerDrift = 64;
        public const double Drift = 0.005;

        /// <summary>A cut counts so many times more in the choice of a place than in the score.</summary>
        public const double CutsInChoosing = 10;

        /// <summary>A new sheet is drawn from so many that would do.</summary>
        public const int MostFramesTried = 24;

        /// <summary>A polished plan must be better by this share of a sheet's area.</summary>
        public const double LeastGain = 1e-4;
    }

    public static class Sheets
    {
        public const int MostRemoved = 3;

        /// <summary>So many part types take part beside those that are cut.</summary>
        public const int MostCandidates = 150;

        /// <summary>The parts are put in a new order after so many steps.</summary>
        public const int StepsPerOrder = 16;

        /// <summary>
        /// They rank by value over area to a power from 1 less this to 1, times up to 1 plus the noise.
        /// </summary>
        public const double PowerSpread = 0.5;
        public const double RankNoise = 0.3;

        /// <summary>So many parts are drawn to find a first one that fits.</summary>
        public const int RandomTries = 3;

        /// <summary>One part in so many is passed over.</summary>
        public const int PartsPerBlink = 8;

        /// <summary>What waste in one piece counts for, as a share of what parts of that area are worth.</summary>
        public const double Gathering = 0.2;
    }
}
