using BrokerCutting.Formats;
using BrokerCutting.Formats.Writing;

namespace BrokerCutting.Tests.Formats;

public class PlainWordsTests
{
    [Theory]
    [InlineData("if you mean inches, give", "kerf", "1/8in", "it is too wide; if you mean inches, set “Kerf” to 1/8in")]
    [InlineData("give a stock list, or one size with", "sheet", "LxW", "it is too wide; add a sheet to the stock")]
    [InlineData("if that is wrong, give", "columns", "width=3", "it is too wide")]
    public void Advice_goes_by_the_labels_of_the_page(string lead, string option, string value, string plain) =>
        Assert.Equal(plain, PlainWords.Of(new Notice(null, "it is too wide", new Remedy(lead, option, value))));

    [Fact]
    public void An_option_that_is_only_pointed_to_goes_by_its_label() =>
        Assert.Equal("no; see “Widest strip”", PlainWords.Of(new Notice(null, "no", new Remedy("see", "max-strip"))));

    [Fact]
    public void No_option_is_named_as_on_the_command_line() => Assert.All(Settings.All, setting =>
        {
            var notice = new Notice(InputPlace.OfOption(setting.Name), "it is wrong", new("give", setting.Name, "1"));
            Assert.DoesNotMatch($"--|'{setting.Name}'", PlainWords.Of(notice));
        });
}
