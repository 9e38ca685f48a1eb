namespace WmcEvrp;

/// <summary>Bad input: an instance, plan, file or option that cannot be used. The message says where and why.</summary>
public sealed class InputException : Exception
{
    /// <summary>Reports a fault at a place, such as <c>sites[3].demand</c> or <c>hospitals.csv, line 12</c>.</summary>
    public InputException(string place, string cause)
        : this(place, cause, null)
    {
    }

    /// <summary>Reports a fault at a place, with the exception that showed it.</summary>
    public InputException(string place, string cause, Exception? innerException)
        : base(PlainText.Line($"{place}: {cause}"), innerException)
    {
        ArgumentNullException.ThrowIfNull(place);
        ArgumentNullException.ThrowIfNull(cause);
        Place = place;
        Cause = cause;
    }

    /// <summary>Where the fault is.</summary>
    public string Place { get; }

    /// <summary>What is wrong there.</summary>
    public string Cause { get; }
}
