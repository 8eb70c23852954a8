namespace BrokerCutting.Benchmarks;

/// <summary>A subject, then pairs of <c>--name value</c>.</summary>
internal sealed class Arguments(string[] words)
{
    public string Subject =>
        words.Length % 2 == 1 ? words[0] : throw new ArgumentException("Name the suite or instance to run.");

    /// <summary>More options for the tool.</summary>
    public string[] Extra => (this["extra"] ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public string this[string name] =>
        words.Skip(words.Length % 2).Chunk(2).FirstOrDefault(pair => pair[0] == $"--{name}")?[1];

    public double Number(string name, double usual) => this[name] is { } text ? double.Parse(text) : usual;
}
