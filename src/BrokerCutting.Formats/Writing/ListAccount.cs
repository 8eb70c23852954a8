using BrokerCutting.Formats.Reading;

namespace BrokerCutting.Formats.Writing;

/// <summary>What a list was taken for, in lines that a user can check against their file.</summary>
internal static class ListAccount
{
    /// <summary>Such as "3  Breite  width".</summary>
    public static IEnumerable<string> Columns(Preview preview)
    {
        var widest = preview.Sources.Max(source => source.Heading.Length);
        foreach (var (index, (heading, name)) in preview.Sources.Index())
        {
            var field = Fields.Find(name ?? "") ?? Fields.Ignore;
            if (heading.Length > 0 || field != Fields.Ignore)
            {
                yield return $"{index + 1, 2}  {heading.Isolated().PadRight(widest)}  {field.Label ?? field.Name}";
            }
        }
    }

    /// <summary>Such as "Birch 18: 12 parts from sheets, 4.3 m²".</summary>
    public static IEnumerable<string> Materials(Job job)
    {
        var ruler = new Ruler(job);
        foreach (var parts in job.Parts.GroupBy(part => part.Material))
        {
            var name = ruler.Name(parts.Key) is { Length: > 0 } named ? named : "No material named";
            var extent = parts.Sum(part => (double)part.Length * (double)part.Width * part.Demand);
            var count = Words.Count(parts.Sum(part => (long)part.Demand), "part");
            yield return $"{name}: {count} from {parts.Key.StockNoun()}s, "
                + (parts.Key.IsBar() ? $"{ruler.Run((decimal)extent)} long in all" : ruler.Area(extent));
        }
    }
}
