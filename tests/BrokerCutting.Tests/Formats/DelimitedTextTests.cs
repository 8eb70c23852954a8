using System.Text;
using BrokerCutting.Formats;
using BrokerCutting.Formats.Tables;

namespace BrokerCutting.Tests.Formats;

public class DelimitedTextTests
{
    [Theory]
    [InlineData(',')]
    [InlineData(';')]
    [InlineData('\t')]
    public void A_quoted_cell_changes_nothing_about_the_other_rows(char separator)
    {
        string[] texts = ["", "", " ", "12", " 7 ", "shelf", "'=a", "# b", "é"];
        var random = new Random(separator);
        for (var round = 0; round < 200; round++)
        {
            var lines = Enumerable
                .Range(0, random.Next(8))
                .Select(_ => string.Join(separator, random.GetItems(texts, random.Next(6))));
            var rest = $"{separator}{string.Join(separator, "bcdefgh".ToArray())}\n{string.Join('\n', lines)}";

            Assert.Equal(Rows("\"a\"" + rest), Rows("a" + rest));
        }
    }

    private static List<string> Rows(string text) =>
        DelimitedText
            .Read(new InputFile("list.csv", Encoding.UTF8.GetBytes(text)), null, cells => cells.Length)
            .Rows.ConvertAll(row =>
                $"{row.Line} {row.IsAfterGap} {row.Span}: {string.Join('|', row.Cells.Select(cell => cell.Text))}"
            );
}
