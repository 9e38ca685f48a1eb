using System.Collections.ObjectModel;

namespace WmcEvrp;

/// <summary>A vehicle type's skills and its room for named loads. Names must match letter for letter, as they do in a file.</summary>
internal sealed class Equipment(VehicleType vehicle)
{
    private readonly HashSet<string> _skills = [.. vehicle.Skills];
    private readonly Dictionary<string, double> _room = new(vehicle.Capacities);

    /// <summary>The name of a skill or a load, as messages show it.</summary>
    public static string Quote(string name) => $"\"{PlainText.Line(name)}\"";

    public double? Capacity => vehicle.Capacity;

    public double Room(string load) => _room.GetValueOrDefault(load);

    public bool HasSkill(string skill) => _skills.Contains(skill);

    /// <summary>Whether an empty vehicle has the skills and the room for what <see cref="Request.Needs"/> gives.</summary>
    public bool Suits(Site site) => HasSkillsFor(site) && HasRoomFor(site, 0, ReadOnlyDictionary<string, double>.Empty);

    /// <summary>Whether a stop's loads fit beside those that are already on board.</summary>
    public bool HasRoomFor(Site site, double load, IReadOnlyDictionary<string, double> loads) =>
        !Tolerance.Exceeds(load + site.Demand, vehicle.Capacity) && (site.Demands.Count == 0 || HasNamedRoomFor(site, loads));

    public bool HasSkillsFor(Site site) => site.Skills.Count == 0 || site.Skills.All(_skills.Contains);

    public IEnumerable<string> SkillsLackedFor(Site site) => site.Skills.Where(skill => !_skills.Contains(skill)).Distinct();

    private bool HasNamedRoomFor(Site site, IReadOnlyDictionary<string, double> loads) =>
        !site.Demands.Any(demand => Tolerance.Exceeds(loads.GetValueOrDefault(demand.Key) + demand.Value, Room(demand.Key)));
}
