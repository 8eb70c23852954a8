namespace BrokerCutting;

/// <summary>A cell of a stock list that has no bearing on the plan, such as a supplier or a shelf.</summary>
/// <param name="Heading">Its column's heading.</param>
/// <param name="Text">What it says.</param>
public sealed record Detail(string Heading, string Text);
