using static WmcEvrp.Json.InstanceJson;

namespace WmcEvrp.Json;

/// <summary>A type of charger as the instance file has it.</summary>
internal sealed class ChargerJson
{
    public string? Name { get; set; }

    public double? Battery { get; set; }

    public double? ChargeRate { get; set; }

    public double? Consumption { get; set; }

    public double? EscortConsumption { get; set; }

    public double? FixedCost { get; set; }

    public double? DistanceCost { get; set; }

    public int? Available { get; set; }

    public int? Start { get; set; }

    public int? End { get; set; }

    public double? Earliest { get; set; }

    public double? Latest { get; set; }

    public double? Margin { get; set; }

    public static ChargerJson From(ChargerType charger) => new()
    {
        Name = charger.Name,
        Battery = charger.Battery,
        ChargeRate = charger.ChargeRate,
        Consumption = Unless(1, charger.Consumption),
        EscortConsumption = Unless(0, charger.EscortConsumption),
        FixedCost = Unless(0, charger.FixedCost),
        DistanceCost = Unless(0, charger.DistanceCost),
        Available = charger.Available,
        Start = charger.Start == 0 ? null : charger.Start,
        End = charger.End,
        Earliest = Unless(0, charger.Earliest),
        Latest = charger.Latest,
        Margin = Unless(0, charger.Margin),
    };

    public ChargerType ToCharger(string place) => new()
    {
        Name = Name,
        Battery = Battery,
        ChargeRate = ChargeRate ?? throw new InputException($"{place}.chargeRate", "it is missing; for no chargers, leave out \"charger\""),
        Consumption = Consumption ?? 1,
        EscortConsumption = EscortConsumption ?? 0,
        FixedCost = FixedCost ?? 0,
        DistanceCost = DistanceCost ?? 0,
        Available = Available,
        Start = Start ?? 0,
        End = End,
        Earliest = Earliest ?? 0,
        Latest = Latest,
        Margin = Margin ?? 0,
    };
}
