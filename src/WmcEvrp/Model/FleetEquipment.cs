using static System.FormattableString;

namespace WmcEvrp;

/// <summary>Which types of vehicle have the skills and the room for a stop, on a route with nothing else on it.</summary>
internal sealed class FleetEquipment(Instance instance)
{
    private readonly Equipment[] _types = [.. instance.Vehicles.Select(vehicle => new Equipment(vehicle))];

    /// <summary>The types of which at least one vehicle is available.</summary>
    public int[] Usable { get; } = [.. Enumerable.Range(0, instance.Vehicles.Count).Where(type => instance.Vehicles[type].Available != 0)];

    public Equipment this[int type] => _types[type];

    /// <summary>Why no type suits a stop and the rest of its shipment, or <see langword="null"/> where one does.</summary>
    public Reason? Misfit(int stop)
    {
        var request = Request.Of(instance, stop);
        Site site = request.Needs(instance);
        foreach (int type in Usable)
        {
            if (_types[type].Suits(site))
            {
                return null;
            }
        }

        Equipment[] usable = [.. Usable.Select(type => _types[type])];
        Equipment[] skilled = [.. usable.Where(type => type.HasSkillsFor(site))];
        (Rule rule, string need) = usable.Length == 0 ? (Rule.VehiclesAvailable, "a vehicle, and none is available")
            : skilled.Length == 0 ? (Rule.Skills, SkillsNeeded(site, usable))
            : (Rule.Capacity, RoomNeeded(site, LoadOf(request, site), skilled, skilled.Length < usable.Length ? " with its skills" : ""));
        string label = PlainText.Capitalised(request.Label(instance));
        return new Reason { Rule = rule, Message = $"{label} needs {need}.", Sites = request.Stops };
    }

    private static string SkillsNeeded(Site site, Equipment[] usable)
    {
        string[] unknown = [.. site.Skills.Distinct().Where(skill => !usable.Any(type => type.HasSkill(skill)))];
        string names = string.Join(", ", (unknown.Length > 0 ? unknown : site.Skills.Distinct()).Select(Equipment.Quote));
        return unknown.Length switch
        {
            0 => $"the skills {names}, and no one vehicle has them all",
            1 => $"the skill {names}, which no vehicle has",
            _ => $"the skills {names}, which no vehicle has",
        };
    }

    private static string RoomNeeded(Site site, string load, Equipment[] skilled, string qualifier)
    {
        string largest = (skilled.Length == 1 ? "a vehicle" : "the largest vehicle") + qualifier;
        if (skilled.All(type => Tolerance.Exceeds(site.Demand, type.Capacity)))
        {
            return Invariant($"a capacity of {site.Demand:G15}, {load}; {largest} has {skilled.Max(type => type.Capacity)}");
        }

        foreach ((string name, double amount) in site.Demands)
        {
            double room = skilled.Max(type => type.Room(name));
            if (Tolerance.Exceeds(amount, room))
            {
                string has = room > 0 ? Invariant($"{largest} has room for {room}") : $"no vehicle{qualifier} has any";
                return Invariant($"room for {amount:G15} of {Equipment.Quote(name)}; {has}");
            }
        }

        return $"room for all of its loads at once, which no one vehicle{qualifier} has";
    }

    /// <summary>The figure of a request that sets the capacity that it needs.</summary>
    private string LoadOf(Request request, Site needs) =>
        !request.IsShipment ? needs.Demand == instance.Sites[request.First].Demand ? "its demand" : "its pickup"
        : needs.Demand == instance.ShipmentAt(request.First)!.Amount ? "its amount"
        : "with the demands and pickups of its stops";
}
