using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>What a column's cells look like. They settle what its heading leaves open.</summary>
internal sealed class Evidence
{
    private const int LargestUsualQuantity = 500;

    /// <summary>In millimetres; boards in inches and centimetres are below it too.</summary>
    private const int ThickestUsualBoard = 60;

    private const int ThickestTape = 3;
    private const int FewGroups = 3;

    private readonly Vocabulary vocabulary;
    private readonly bool isLinear;
    private readonly int rows;
    private readonly List<Cell> cells;

    /// <param name="column">The column's cell in each row that may be an item.</param>
    /// <param name="reader">The words, and the kind of list.</param>
    public Evidence(IEnumerable<Cell> column, HeaderReader reader)
    {
        vocabulary = reader.Vocabulary;
        isLinear = reader.IsLinear;
        cells = [.. column];
        rows = cells.Count;
        cells.RemoveAll(cell => cell.IsEmpty);
    }

    public bool IsEmpty => cells.Count == 0;

    public bool AreNumbers => Most(cell => cell.LooksNumeric || cell.IsUnsavedFormula);

    /// <summary>Whether nearly every row has a number.</summary>
    public bool AreSides => AreNumbers && 2 * cells.Count > rows;

    public bool AreSeveralSizes => Most(cell => SizeCell.Split(cell.Text).Length is 2 or 3);

    public bool AreAnswers => Most(cell => vocabulary.AnswerIn(cell.Text).HasAny(Cue.Answer));

    /// <summary>Whether they are yes and no, or directions, and nothing else.</summary>
    public bool AreOnlyAnswers => !IsEmpty && cells.TrueForAll(cell => vocabulary.Is(cell.Text, Cue.Answer));

    /// <summary>Names of boards, such as "18 mm birch ply", or sections of timber, such as "2x4".</summary>
    public bool AreBoards => Most(IsBoard);

    /// <summary>Whether every cell names a board, and none a piece of furniture or a tape.</summary>
    public bool AreOnlyBoards =>
        cells.TrueForAll(cell =>
            vocabulary.CuesIn(cell.Text) is var cues
            && cues.HasAny(Cue.Board)
            && !cues.HasAny(Cue.Furniture | Cue.Edging)
        )
        && 2 * cells.Count > rows;

    public bool AreUnits => Most(cell => LengthUnit.Find(cell.Text) is not null);

    /// <summary>Whether the cells sort the rows into a few groups, and do not differ on nearly every row.</summary>
    public bool AreFewGroups =>
        cells.DistinctBy(cell => cell.Text).Count() is var groups && (groups <= FewGroups || 2 * groups <= cells.Count);

    /// <summary>Whether all are the same digit, as a flag is that nobody has used.</summary>
    public bool AreOneFlag => cells.TrueForAll(cell => cell.Text == cells[0].Text && cell.Text is "0" or "1");

    /// <summary>Whether they start at 1 and never skip a number, as those of cabinets do.</summary>
    public bool NumbersGroups =>
        Values is [1, ..] && Values.Zip(Values.Skip(1)).All(pair => pair.Second - pair.First is 0 or 1 or double.NaN);

    public bool HasNo => cells.Exists(cell => vocabulary.Is(cell.Text, Cue.No));

    /// <summary>
    /// Panels among hardware and solid wood, and not merely a part that is called a panel. Bars and hardware alone are
    /// the kinds of a list of lengths, or mark a few rows of another.
    /// </summary>
    public bool AreKinds
    {
        get
        {
            var kinds = cells.Select(cell => vocabulary.GoodsIn(cell.Text)).OfType<Goods>().ToList();
            var marksRows =
                (isLinear || cells.Count < rows) && !cells.Exists(cell => vocabulary.Is(cell.Text, Cue.OtherGoods));
            var areBothThere = kinds.Contains(Goods.Panel) && kinds.Contains(Goods.SolidWood) && !cells.Exists(IsBoard);
            return kinds.Count > 0
                && (areBothThere || 4 * kinds.Count >= 3 * cells.Count)
                && (marksRows || kinds.Contains(Goods.Panel) || kinds.Contains(Goods.SolidWood));
        }
    }

    /// <summary>A few names over and over, which are not those of furniture.</summary>
    public bool AreRepeatedNames => AreNames && !AreOnlyAnswers && Repeats && !AreFurniture;

    public bool AreFurniture => Most(cell => vocabulary.CuesIn(cell.Text).HasAny(Cue.Furniture));

    /// <summary>Small whole numbers that do not just count the rows.</summary>
    public bool AreCounts =>
        2 * cells.Count > rows
        && Values.TrueForAll(value => value is >= 1 and <= LargestUsualQuantity && value % 1 == 0)
        && !IsRunning;

    /// <summary>Counts that would make a difference as quantities.</summary>
    public bool AreQuantities => AreCounts && Values.Exists(value => value > 1);

    public bool AreThicknesses =>
        2 * cells.Count > rows && Values.TrueForAll(value => value is > 0 and <= ThickestUsualBoard) && !IsRunning;

    /// <summary>Whether most numbers are one more than the one before.</summary>
    public bool IsRunning
    {
        get
        {
            var steps = Values.Zip(Values.Skip(1)).Count(pair => pair.Second == pair.First + 1);
            return Values.Count > 1 && 3 * steps >= 2 * (Values.Count - 1) && (Values.Count > 3 || Values[0] <= 1);
        }
    }

    public bool Repeats => cells.DistinctBy(cell => cell.Text).Count() < cells.Count;

    /// <summary>Whether the numbers go up and down with others, as a weight does with a length.</summary>
    public bool Follows(Evidence other)
    {
        var pairs = Values.Zip(other.Values).Distinct().OrderBy(pair => pair.Second).ToList();
        return Values.Count == other.Values.Count
            && pairs.Count > 2
            && pairs.Zip(pairs.Skip(1)).All(step => step.First.First < step.Second.First);
    }

    /// <summary>
    /// Whether each number is a little more than the other column's, as a size to cut is than a finished one.
    /// </summary>
    public bool Exceeds(Evidence other) =>
        Values.Count == other.Values.Count
        && Values
            .Zip(other.Values)
            .All(pair => pair.First >= pair.Second && pair.First <= (1.25 * pair.Second) + (0.1 * other.Median))
        && Values.Zip(other.Values).Any(pair => pair.First > pair.Second);

    /// <summary>The middle one of the numbers.</summary>
    public double Median => IsEmpty ? 0 : Values.Order().ElementAt(Values.Count / 2);

    /// <summary>Several sizes in a cell. Among them, a bar has one.</summary>
    private bool AreSizes =>
        Most(cell => SizeCell.Split(cell.Text).Length is >= 1 and <= 3)
        && (isLinear || cells.Exists(cell => SizeCell.HasSeveral(cell.Text)));

    private bool AreNames => Most(cell => cell.Text.Any(char.IsLetter) && !cell.LooksNumeric);

    /// <summary>The cells as rough numbers, with NaN for those that are none.</summary>
    private List<double> Values =>
        field ??= cells.ConvertAll(cell => cell.LooksNumeric ? Numbers.Rough(cell.Text) : double.NaN);

    /// <summary>Whether the cells allow the column to have this meaning.</summary>
    public bool Allows(Meaning meaning)
    {
        if (meaning.Rank == Heading.MappedRank)
        {
            return true;
        }

        var isWeak = meaning.Certainty == Certainty.Weak;
        return meaning.Field switch
        {
            var field when field == Fields.Size => AreSizes,
            var field when field == Fields.Times => false,
            var field when field == Fields.Kind => AreKinds || (IsEmpty && meaning.Certainty == Certainty.Certain),
            var field when field == Fields.Depth => AreSides,
            var field when field == Fields.Colour => Most(cell => !IsScreenColour(cell.Text)),
            { Role: FieldRole.Tape } => !IsEmpty
                && (!AreNumbers || Values.TrueForAll(value => value is not > ThickestTape)),
            var field when field == Fields.Id => !isWeak || !Repeats,
            _ when meaning.Certainty == Certainty.Certain => true,
            var field when field == Fields.Section => isLinear && !isWeak ? cells.Exists(IsSection) : Most(IsSection),
            var field when field == Fields.Quantity && isWeak => AreQuantities && Repeats,
            var field when field == Fields.Material && isWeak => AreBoards || (Repeats && cells.Exists(IsBoard)),
            var field when field == Fields.Material => !IsEmpty && !AreOnlyAnswers,
            var field when field == Fields.Unit => AreUnits,
            AnswerField => AreAnswers,
            { IsSide: true } => AreSides,
            { IsNumeric: true } => AreNumbers,
            _ => true,
        };
    }

    /// <summary>Optimisers let users pick a colour for each part's drawing.</summary>
    private static bool IsScreenColour(string text) =>
        (text is ['#', _, _, _, ..] && text.Skip(1).All(char.IsAsciiHexDigit))
        || text.StartsWith("rgb", StringComparison.OrdinalIgnoreCase);

    private static bool IsSection(Cell cell) => CrossSection.IsOne(cell.Text);

    private bool IsBoard(Cell cell) =>
        vocabulary.CuesIn(cell.Text).HasAny(Cue.Board)
        || cell.Text is [>= '1' and <= '9', 'x' or '×', >= '1' and <= '9', ..];

    private bool Most(Func<Cell, bool> holds) => 2 * cells.Count(holds) > cells.Count;
}
