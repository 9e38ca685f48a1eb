namespace WmcEvrp;

/// <summary>The rules that a plan breaks.</summary>
internal sealed class FaultLog(Instance instance, List<Reason> faults)
{
    private const int MostFaultsNamed = 10;

    /// <summary>The first few faults, for an exception's message.</summary>
    public static string Summary(IEnumerable<Reason> faults) => string.Join(' ', faults.Take(MostFaultsNamed));

    public void Add(Rule rule, FormattableString message, params int[] sites) =>
        faults.Add(new Reason { Rule = rule, Message = FormattableString.Invariant(message), Sites = sites });

    /// <summary>A missing road is a fault, and then counts as no drive, so that it does not set off every later rule.</summary>
    public (double Distance, double Duration) Drive(string driver, int index, int from, int to)
    {
        double distance = instance.Distance(from, to);
        if (double.IsFinite(distance))
        {
            return (distance, instance.Duration(from, to));
        }

        Add(Rule.Road, $"{driver} {index} drives from {instance.Label(from)} to {instance.Label(to)}, where there is no road.", from, to);
        return (0, 0);
    }
}
