using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Formats.Reading;

/// <summary>Finds the material in a description that has given a list its sizes.</summary>
internal static class DescribedMaterials
{
    /// <summary>
    /// The other words are the material, where a few of them come over and over. Else those that name a board are.
    /// </summary>
    public static void Take(ListTable list)
    {
        if (
            list.Header[Fields.Length] is not { IsDescription: true, Index: var index }
            || list.Entries.Exists(entry => !entry.Cell(Fields.Material).IsEmpty)
        )
        {
            return;
        }

        var rests = list.Entries.ConvertAll(entry => new Cell(Description.OtherWords(entry.Row[index].Text)));
        var areMaterials =
            list.Header[Fields.Name]?.Index != index && new Evidence(rests, list.Reader).AreRepeatedNames;
        foreach (var (entry, rest) in list.Entries.Zip(rests))
        {
            var boards = rest
                .Text.Split([' ', ',', ';', '(', ')'])
                .Where(word => list.Vocabulary.Is(word, Cue.Board | Cue.SolidWood));
            entry.Set(Fields.Material, areMaterials ? rest : new Cell(string.Join(' ', boards)));
        }
    }
}
