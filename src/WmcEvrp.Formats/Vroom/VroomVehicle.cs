using System.Text.Json;

namespace WmcEvrp.Formats.Vroom;

/// <summary>A vehicle of a VROOM request, in metres and seconds.</summary>
internal sealed class VroomVehicle
{
    /// <summary>By default a second of travel costs 1.</summary>
    public const double UsualPerHour = 3600;

    private const double LargestSpeedFactor = 5;

    private static readonly string[] _keys =
    [
        "id", "profile", "description", "start", "start_index", "end", "end_index", "capacity", "costs", "skills", "type", "time_window",
        "breaks", "speed_factor", "max_tasks", "max_travel_time", "max_distance", "steps",
    ];

    public VroomVehicle(JsonElement element, string place)
    {
        var json = new VroomObject(element, place, _keys);
        json.RefuseAny("breaks", "breaks are not supported");
        json.RefuseAny("steps", "a given route is not supported here; solve --start takes a plan to begin with");
        VroomObject? costs = json.Child("costs", ["fixed", "per_hour", "per_task_hour", "per_km"]);
        Place = place;
        Id = json.Id();
        Description = json.Text("description");
        Profile = json.Text("profile") ?? "car";
        Type = json.Text("type");
        Start = json.Location("start");
        End = json.Location("end");
        Capacity = json.Numbers("capacity") ?? [];
        Skills = json.Names("skills");
        Shift = json.Window("time_window");
        SpeedFactor = json.Number("speed_factor") ?? 1;
        MaxTasks = json.Number("max_tasks");
        MaxTravelTime = json.Number("max_travel_time");
        MaxDistance = json.Number("max_distance");
        FixedCost = costs?.Number("fixed") ?? 0;
        PerHour = costs?.Number("per_hour") ?? UsualPerHour;
        PerTaskHour = costs?.Number("per_task_hour") ?? 0;
        PerKm = costs?.Number("per_km") ?? 0;
        if ((Start ?? End) is null)
        {
            throw Fault("start", "it is missing, and so is the end; a vehicle needs one of them");
        }

        if (SpeedFactor is 0 or > LargestSpeedFactor)
        {
            throw Fault("speed_factor", $"it must be above 0, and at most {LargestSpeedFactor}");
        }
    }

    public string Place { get; }

    public string Id { get; }

    public string? Description { get; }

    public string Profile { get; }

    public string? Type { get; }

    public VroomPlace? Start { get; }

    public VroomPlace? End { get; }

    public double[] Capacity { get; }

    public string[] Skills { get; }

    public TimeWindow? Shift { get; }

    public double SpeedFactor { get; }

    public double? MaxTasks { get; }

    public double? MaxTravelTime { get; }

    public double? MaxDistance { get; }

    public double FixedCost { get; }

    /// <summary>The cost of an hour of travel, which has no waiting or service in it.</summary>
    public double PerHour { get; }

    public double PerTaskHour { get; }

    public double PerKm { get; }

    public InputException Fault(string key, string cause) => new($"{Place}.{key}", cause);
}
