using BrokerCutting.Formats;
using BrokerCutting.Formats.Projects;
using BrokerCutting.Formats.Reading;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Web.Workshop;

/// <summary>
/// What a workshop buys, and what it pays. Like a project it is all text as it was typed, so that unfinished work
/// saves too.
/// </summary>
/// <param name="Materials">A stock list of the sheets, bars and rolls that can be bought.</param>
/// <param name="Tapes">A row for each tape, with its name and then its price for a metre, or a foot for inches.</param>
/// <param name="Unit">That of the sizes which have none: mm, cm, m or in.</param>
/// <param name="Currency">A sign such as €, or a code such as CHF.</param>
/// <param name="PerCut">What each pass of the saw costs.</param>
/// <param name="PerLengthCut">What a metre of cut costs, or a foot for inches.</param>
internal sealed record Library(
    TextTable Materials,
    TextTable Tapes,
    string Unit = "mm",
    string Currency = "",
    string PerCut = "",
    string PerLengthCut = ""
)
{
    public static readonly Library Empty = new(
        new(
            Array.ConvertAll<Field, string>(
                [Fields.Length, Fields.Width, Fields.Cost, Fields.Material, Fields.Thickness],
                field => field.Heading!
            ),
            []
        ),
        new([Fields.Name.Heading!, "Price"], [])
    );

    private const int LongestCurrency = 8;
    private const decimal Dearest = 1_000_000_000;

    /// <exception cref="InvalidJobException">It has no place in the database.</exception>
    public void Check()
    {
        InvalidJobException.Require(
            Materials is { Columns: not null, Rows: not null }
                && Tapes is { Columns: not null, Rows: not null }
                && Materials.IsWhole()
                && Tapes.IsWhole()
                && !((string?[])[Unit, Currency, PerCut, PerLengthCut]).Contains(null),
            "A library has 'materials' and 'tapes', each with 'columns' and 'rows' of text, and no value that is null."
        );
        InvalidJobException.Require(
            Currency.Length <= LongestCurrency,
            $"A currency has at most {LongestCurrency} letters."
        );
        LengthUnit.Named(Unit);
    }

    /// <summary>The prices that can be read, and a sentence about each that cannot.</summary>
    public (Prices Prices, List<string> Faults) ReadPrices()
    {
        var faults = new List<string>();
        var metres = LengthUnit.Find(Unit) == LengthUnit.Inch ? Ruler.MetresInFoot : 1;
        var tapes = new Dictionary<string, decimal>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in Tapes.Rows)
        {
            if (
                row is [var name, var text, ..]
                && Read($"the tape {Words.Quote(name)}", text) is { } price
                && !tapes.TryAdd(name.Trim(), price / metres)
            )
            {
                faults.Add($"The tape {Words.Quote(name)} is listed twice, and its first price counts.");
            }
        }

        var prices = new Prices
        {
            Currency = Currency.Printable().Trim(),
            PerCut = Read("a cut", PerCut),
            PerMetreCut = Read("a length of cut", PerLengthCut) / metres,
            Tapes = tapes,
        };
        return (prices, faults);

        decimal? Read(string what, string text)
        {
            try
            {
                return text.Trim().Length == 0 ? null
                    : Money.Parse(text, Numbers.Evidence(text)).Amount is >= 0 and <= Dearest and var amount ? amount
                    : throw new FormatException($"is not between 0 and {Dearest}");
            }
            catch (FormatException error)
            {
                faults.Add(
                    $"The price of {what} is left out of the totals, since {Words.Quote(text)} {error.Message}."
                );
                return null;
            }
        }
    }
}
