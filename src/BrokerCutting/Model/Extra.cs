namespace BrokerCutting;

/// <summary>A row of a parts list that is not cut, such as a hinge. It has no bearing on the plan.</summary>
/// <param name="Name">What it is.</param>
/// <param name="Quantity">How many, as the list has it.</param>
public sealed record Extra(string Name, string Quantity);
