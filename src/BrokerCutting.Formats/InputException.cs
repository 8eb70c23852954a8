namespace BrokerCutting.Formats;

/// <summary>Bad input. Its message is in the command line's words; other front ends use the notice.</summary>
internal class InputException(Notice notice) : InvalidJobException($"{notice}.")
{
    public InputException(string file, string cause, int? line = null, int? column = null)
        : this(new Notice(new InputPlace(file, line, column), cause)) { }

    public Notice Notice => notice;

    public static InputException OfOption(string name, string cause) =>
        new(new Notice(InputPlace.OfOption(name), cause));
}

/// <summary>Doubts that the user has asked to be errors. The notice is the first of them.</summary>
internal sealed class DoubtException(IReadOnlyList<Notice> doubts) : InputException(doubts[0])
{
    public IReadOnlyList<Notice> Doubts => doubts;
}
