namespace BrokerCutting.Formats;

/// <summary>Bad input, with the place where it stands. Lines and columns count from 1.</summary>
internal sealed class InputException(string file, string cause, int? line = null, int? column = null, string? heading = null)
    : InvalidJobException($"{file}{(line is null ? "" : $", line {line}")}{(column is null ? "" : $", column {column}")}{(heading is null ? "" : $" ({heading})")}: {cause}.")
{
    public string File => file;

    public int? Line => line;

    public int? Column => column;
}
