using System.Text.Json;

namespace WmcEvrp.Formats.Vroom;

/// <summary>A job of a VROOM request, in seconds.</summary>
internal sealed class VroomJob
{
    private const int HighestPriority = 100;

    private static readonly string[] _keys =
    [
        "id", "description", "location", "location_index", "setup", "service", "setup_per_type", "service_per_type", "amount", "delivery",
        "pickup", "skills", "priority", "time_windows",
    ];

    /// <param name="element">The job.</param>
    /// <param name="place">The file, and the job's path in it.</param>
    /// <param name="vehicleTypes">The distinct values of the vehicles' "type".</param>
    public VroomJob(JsonElement element, string place, string?[] vehicleTypes)
    {
        var json = new VroomObject(element, place, _keys);
        if (json.Numbers("pickup")?.Any(amount => amount > 0) is true)
        {
            throw json.Fault("pickup", "pickups are not supported");
        }

        if (json.Has("amount") && (json.Has("delivery") || json.Has("pickup")))
        {
            throw json.Fault("amount", "it is the old name of \"delivery\", and cannot stand beside that or \"pickup\"");
        }

        Place = place;
        Id = json.Id();
        Description = json.Text("description");
        Location = json.Location("location") ?? throw json.Fault("location", "it is missing, and so is \"location_index\"");
        Setup = TimeOf(json, "setup", vehicleTypes);
        Service = TimeOf(json, "service", vehicleTypes);
        Delivery = json.Numbers("delivery") ?? json.Numbers("amount") ?? [];
        Skills = json.Names("skills");
        Priority = json.Whole("priority", HighestPriority) ?? 0;
        Windows = json.Windows("time_windows");
    }

    public string Place { get; }

    public string Id { get; }

    public string? Description { get; }

    public VroomPlace Location { get; }

    public double Setup { get; }

    public double Service { get; }

    public double[] Delivery { get; }

    public string[] Skills { get; }

    public int Priority { get; }

    public TimeWindow[] Windows { get; }

    public InputException Fault(string key, string cause) => new($"{Place}.{key}", cause);

    private static double TimeOf(VroomObject json, string key, string?[] vehicleTypes)
    {
        double usual = json.Number(key) ?? 0;
        return json.Child($"{key}_per_type", null) is not { } byType ? usual
            : vehicleTypes.Select(type => (type is null ? null : byType.Number(type)) ?? usual).Distinct().ToList() is [double only] ? only
            : throw json.Fault($"{key}_per_type", "times that differ between the vehicles are not supported");
    }
}
