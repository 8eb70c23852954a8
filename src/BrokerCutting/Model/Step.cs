namespace BrokerCutting;

/// <summary>The exact bridge from decimals to the searches' integers: the largest step that divides them all.</summary>
internal static class Step
{
    /// <summary>The greatest common divisor of two decimals, where zero divides nothing.</summary>
    public static decimal Common(decimal first, decimal second)
    {
        while (second != 0)
        {
            (first, second) = (second, first % second);
        }

        return first;
    }

    /// <summary>The same number without trailing zeros, so that 99.0 prints as 99.</summary>
    public static decimal Plain(this decimal number) =>
        number.Scale == 0 ? number : number / 1.0000000000000000000000000000m;
}
