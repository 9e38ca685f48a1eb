namespace WmcEvrp.Compact;

/// <summary>A charger type as the search sees it, with times on its <see cref="Clock"/> and infinity for no limit.</summary>
internal sealed class Charger
{
    public Charger(Instance instance, int index, Clock clock, double leastFixedCost)
    {
        ChargerType type = instance.Chargers[index];
        Type = type;
        Index = index;
        Start = type.Start;
        End = type.End ?? type.Start;
        Opens = clock.Of(Math.Max(type.Earliest, instance.Sites[Start].Earliest));
        Closes = clock.Allowing(Math.Min(clock.Of(type.Latest), clock.Of(instance.Sites[End].Latest)));
        Available = Math.Min(type.Available ?? int.MaxValue, 2 * (instance.Sites.Count + instance.Vehicles.Count - 1));
        Battery = Problem.Allowing(type.Battery);
        ChargeRate = type.ChargeRate;
        Consumption = type.Consumption;
        EscortConsumption = type.EscortConsumption;
        Margin = type.Margin;
        Surcharge = type.FixedCost - leastFixedCost;
    }

    public ChargerType Type { get; }

    /// <summary>Its place in <see cref="Problem.Chargers"/> and in the instance's list.</summary>
    public int Index { get; }

    public int Start { get; }

    public int End { get; }

    public double Opens { get; }

    public double Closes { get; }

    public int Available { get; }

    public double Battery { get; }

    public double ChargeRate { get; }

    public double Consumption { get; }

    public double EscortConsumption { get; }

    public double Margin { get; }

    /// <summary>Its fixed cost beyond <see cref="Costs.Charger"/>.</summary>
    public double Surcharge { get; }

    /// <summary>The energy that an escort costs it.</summary>
    public double EscortEnergy(double distance, double duration) => (ChargeRate * duration) + (EscortConsumption * distance);
}
