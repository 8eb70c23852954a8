namespace BrokerCutting;

/// <summary>A job, an option or an input file is wrong or beyond the limits. The message names the cause.</summary>
public class InvalidJobException : Exception
{
    /// <summary>Creates the exception.</summary>
    /// <param name="message">The cause, fit to show to a user.</param>
    public InvalidJobException(string message)
        : base(message) { }

    internal static void Require([System.Diagnostics.CodeAnalysis.DoesNotReturnIf(false)] bool holds, string cause)
    {
        if (!holds)
        {
            throw new InvalidJobException(cause);
        }
    }
}
