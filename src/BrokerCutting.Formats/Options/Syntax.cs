using System.Globalization;

namespace BrokerCutting.Formats;

/// <summary>A word that an option takes, and what the page calls it.</summary>
internal sealed record Choice(string Word, string Label);

/// <summary>How values of some type are written as an option's text, and read from it.</summary>
/// <param name="Hint">What the text looks like; null for a switch.</param>
/// <param name="Parse">Reads it, or throws a <see cref="FormatException"/> that says what it is not.</param>
/// <param name="Write">Writes it.</param>
internal sealed record Syntax<T>(string? Hint, Func<string, T> Parse, Func<T, string> Write)
{
    public Choice[] Choices { get; init; } = [];

    /// <exception cref="InputException">The text is no such value.</exception>
    public T Read(string option, string text)
    {
        try
        {
            return Parse(text);
        }
        catch (FormatException error)
        {
            throw InputException.OfOption(option, $"{Words.Quote(text)} {error.Message}");
        }
    }
}

/// <summary>
/// A value, and a word for it. A further word for the same value is read, and never written or offered.
/// </summary>
internal sealed record Word<T>(string Text, T Value, string? Label = null);

internal static class Syntax
{
    public static readonly Syntax<bool> Switch = OneOf<bool>(
        new("false", false),
        new("true", true),
        new("off", false),
        new("on", true),
        new("0", false),
        new("1", true)
    ) with
    {
        Hint = null,
        Choices = [],
    };

    public static readonly Syntax<int> Whole = new(
        "n",
        text =>
            int.TryParse(text, CultureInfo.InvariantCulture, out var number)
                ? number
                : throw new FormatException($"is not a whole number up to {int.MaxValue}"),
        number => number.ToString(CultureInfo.InvariantCulture)
    );

    public static readonly Syntax<TimeSpan> Seconds = new(
        "seconds",
        text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds)
            && Math.Abs(seconds) < 1e10
                ? TimeSpan.FromSeconds(seconds)
                : throw new FormatException("is not a number of seconds"),
        time => ((decimal)time.TotalSeconds).Text()
    );

    public static readonly Syntax<int> Stages = new(
        "2|3|...|any",
        text =>
            text.Equals("any", StringComparison.OrdinalIgnoreCase) ? Job.AnyStages
            : int.TryParse(text, CultureInfo.InvariantCulture, out var stages) && stages >= 2 ? stages
            : throw new FormatException("is neither a whole number from 2 nor 'any'"),
        stages => stages == Job.AnyStages ? "any" : Whole.Write(stages)
    );

    public static readonly Syntax<Goal> Goals = OneOf<Goal>(
        new("value", Goal.Value, "one sheet, most value"),
        new("order", Goal.Order, "every part, cheapest")
    );

    public static readonly Syntax<FirstCut> FirstCuts = OneOf<FirstCut>(
        new("best", FirstCut.Best, "whichever is better"),
        new("horizontal", FirstCut.Horizontal, "along the length"),
        new("vertical", FirstCut.Vertical, "across the length")
    );

    public static readonly Syntax<PlanStatus> Statuses = OneOf<PlanStatus>(
        new("feasible", PlanStatus.Feasible),
        new("optimal", PlanStatus.Optimal),
        new("incomplete", PlanStatus.Incomplete)
    );

    public static Syntax<string?> Text(string hint) => new(hint, text => text, text => text ?? "");

    public static Syntax<T> OneOf<T>(params Word<T>[] words)
    {
        var choices = new List<Choice>();
        foreach (var word in words)
        {
            choices.AddRange(WordFor(word.Value) == word.Text ? [new Choice(word.Text, word.Label ?? word.Text)] : []);
        }

        var texts = TextsOf(choices);
        return new(string.Join('|', texts), ValueOf, WordFor) { Choices = [.. choices] };

        string WordFor(T value) => Array.Find(words, word => Equals(word.Value, value))?.Text ?? $"{value}";

        T ValueOf(string text) =>
            Array.Find(words, word => word.Text.Equals(text, StringComparison.OrdinalIgnoreCase)) is { } found
                ? found.Value
                : throw new FormatException($"is not one of {string.Join(", ", texts)}");
    }

    private static List<string> TextsOf(List<Choice> choices) => choices.ConvertAll(choice => choice.Word);
}
