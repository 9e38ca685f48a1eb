using static WmcEvrp.Json.InstanceJson;

namespace WmcEvrp.Json;

/// <summary>The chargers as the instance file has them.</summary>
internal sealed class ChargerJson
{
    public double? Battery { get; set; }

    public double? ChargeRate { get; set; }

    public double? Consumption { get; set; }

    public double? EscortConsumption { get; set; }

    public double? FixedCost { get; set; }

    public double? DistanceCost { get; set; }

    public int? Available { get; set; }

    public static ChargerJson From(ChargerType charger) => new()
    {
        Battery = charger.Battery,
        ChargeRate = charger.ChargeRate,
        Consumption = Unless(1, charger.Consumption),
        EscortConsumption = Unless(0, charger.EscortConsumption),
        FixedCost = Unless(0, charger.FixedCost),
        DistanceCost = Unless(0, charger.DistanceCost),
        Available = charger.Available,
    };

    public ChargerType ToCharger() => new()
    {
        Battery = Battery,
        ChargeRate = ChargeRate ?? throw new InputException("charger.chargeRate", "it is missing; for no chargers, leave out \"charger\""),
        Consumption = Consumption ?? 1,
        EscortConsumption = EscortConsumption ?? 0,
        FixedCost = FixedCost ?? 0,
        DistanceCost = DistanceCost ?? 0,
        Available = Available,
    };
}
