namespace WmcEvrp;

/// <summary>A vehicle type's skills and its room for named loads. Names must match letter for letter, as they do in a file.</summary>
internal sealed class Equipment(VehicleType vehicle)
{
    private readonly HashSet<string> _skills = [.. vehicle.Skills];
    private readonly Dictionary<string, double> _room = new(vehicle.Capacities);

    /// <summary>The name of a skill or a load, as messages show it.</summary>
    public static string Quote(string name) => $"\"{PlainText.Line(name)}\"";

    public double Room(string load) => _room.GetValueOrDefault(load);

    public bool HasSkillsFor(Site site) => site.Skills.Count == 0 || site.Skills.All(_skills.Contains);

    public IEnumerable<string> SkillsLackedFor(Site site) => site.Skills.Where(skill => !_skills.Contains(skill)).Distinct();
}
