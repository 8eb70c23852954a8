namespace BrokerCutting.Formats.Writing;

/// <summary>One matched set on a layout.</summary>
/// <param name="Name">What the list calls the set.</param>
/// <param name="Blank">The area that its parts take.</param>
/// <param name="Places">The indexes of their placements, in the set's order.</param>
internal sealed record PlacedSet(string Name, Area Blank, List<int> Places);

/// <summary>A job's matched sets, as drawings and labels mark them.</summary>
internal sealed class Matches
{
    private readonly decimal kerf;

    /// <summary>The set of each part that is in one with others.</summary>
    private readonly Dictionary<string, List<Part>> sets = [];

    public Matches(Job job)
    {
        kerf = job.Kerf;
        foreach (var set in job.MatchedSets())
        {
            set.ForEach(part => sets[part.Id] = set);
        }
    }

    public bool IsEmpty => sets.Count == 0;

    /// <summary>Such as "2 of 3 in set A". It is empty for a part that is in no set.</summary>
    public string MarkOf(string part) =>
        sets.TryGetValue(part, out var set)
            ? $"{set.FindIndex(member => member.Id == part) + 1} of {set.Count} in set {set[0].Match.Isolated()}"
            : "";

    /// <summary>In a sound layout, each part of a set starts a kerf after the one before it.</summary>
    public List<PlacedSet> On(Layout layout)
    {
        var placements = layout.Placements;
        var members = Enumerable
            .Range(0, IsEmpty ? 0 : placements.Count)
            .Where(place => sets.ContainsKey(placements[place].Part))
            .ToList();
        var places = members.ToDictionary(place => (placements[place].Part, placements[place].X, placements[place].Y));
        return [.. members.Where(place => sets[placements[place].Part][0].Id == placements[place].Part).Select(Follow)];

        PlacedSet Follow(int first)
        {
            var set = sets[placements[first].Part];
            var isAcross =
                set.TrueForAll(part => part.Length == set[0].Length) && set.Exists(part => part.Width != set[0].Width);
            List<int> inOrder = [first];
            foreach (var part in set.Skip(1))
            {
                var (_, x, y, length, width, isTurned) = placements[inOrder[^1]];
                inOrder.Add(
                    places[isAcross == isTurned ? (part.Id, x + length + kerf, y) : (part.Id, x, y + width + kerf)]
                );
            }

            return new(
                set[0].Match,
                inOrder.Select(place => Area.Of(placements[place])).Aggregate((all, one) => all.Around(one)),
                inOrder
            );
        }
    }
}
