using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Guesses a list's columns from their cells alone: the two largest numbers are the sizes.</summary>
internal static class HeaderGuess
{
    /// <summary>A header with the meanings that the user or the headings give, and guesses for the rest.</summary>
    /// <param name="rows">The rows below the header.</param>
    /// <param name="known">What the headings say, if there are any.</param>
    /// <param name="reader">The words, and the user's meanings for column numbers.</param>
    public static Header Make(List<Row> rows, Header? known, HeaderReader reader)
    {
        var sample = reader.Sample(rows);
        var count = known?.Headings.Length ?? Row.Widest(sample);
        var headings = known?.Headings ?? [.. Enumerable.Range(0, count).Select(index => reader.Read("", index))];
        Evidence[] columns = [.. Enumerable.Range(0, count).Select(index => reader.EvidenceOf(sample, index))];
        var meanings = headings.Select((heading, index) => heading.Meanings.Find(columns[index].Allows)).ToArray();
        var isMapped = IsTaken(Fields.Size) || (IsTaken(Fields.Length) && (reader.IsLinear || IsTaken(Fields.Width)));

        Give(Fields.Size, Free(cells => cells.AreSeveralSizes));
        if (!IsTaken(Fields.Size) || reader.IsLinear)
        {
            var numbers = Free(cells => cells.AreSides).Where(index => index > 0 || !columns[index].IsRunning);
            var largest = numbers.OrderByDescending(index => columns[index].Median);
            var sides = largest
                .Take((reader.IsLinear ? 1 : 2) - ((Field[])[Fields.Length, Fields.Width]).Count(IsTaken))
                .Order()
                .ToList();
            Give(Fields.Length, sides);
            Give(Fields.Width, sides.Where(index => meanings[index] is null));
        }

        Give(Fields.Quantity, Free(cells => cells.AreCounts).OrderBy(index => columns[index].Median));
        Give(Fields.Thickness, Free(cells => cells.AreThicknesses));
        Give(Fields.Material, Free(cells => cells.AreBoards));
        Give(Fields.Name, Free(cells => !cells.IsEmpty && !cells.AreNumbers && !cells.AreOnlyAnswers));
        return new Header(
            known?.Line ?? rows.FirstOrDefault()?.Line ?? 1,
            headings,
            index => meanings[index],
            reader.IsLinear
        )
        {
            IsGuessed = !isMapped,
        };

        bool IsTaken(Field field) => Array.Exists(meanings, meaning => meaning?.Field == field);

        IEnumerable<int> Free(Func<Evidence, bool> suits) =>
            Enumerable
                .Range(0, count)
                .Where(index => meanings[index] is null && !headings[index].IsOther && suits(columns[index]));

        void Give(Field field, IEnumerable<int> candidates)
        {
            if (!IsTaken(field) && candidates.Take(1).ToList() is [var index])
            {
                meanings[index] = Guess(field);
            }
        }
    }

    /// <summary>The guess as meanings for column numbers, for the user to confirm or correct.</summary>
    public static (Field Field, int Index)[] Pairs(Header header)
    {
        var pairs = new List<(Field, int)>();
        foreach (var field in Fields.All)
        {
            if (header[field] is { Piece: null or 0, IsStandIn: false } column)
            {
                pairs.Add((column.Piece is null ? field : Fields.Size, column.Index));
            }
        }

        return [.. pairs.OrderBy(pair => pair.Item2)];
    }

    private static Meaning Guess(Field field) => new(field, 0, Certainty.Likely);
}
