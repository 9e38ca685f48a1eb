using System.Text.Json;

namespace WmcEvrp.Formats.Vroom;

/// <summary>A job of a VROOM request, or one end of a shipment, in seconds.</summary>
internal sealed class VroomJob
{
    private const int HighestPriority = 100;

    private static readonly string[] _stepKeys =
        ["id", "description", "location", "location_index", "setup", "service", "setup_per_type", "service_per_type", "time_windows"];

    private static readonly string[] _jobKeys = [.. _stepKeys, "amount", "delivery", "pickup", "skills", "priority"];

    /// <param name="json">The job, or a shipment's step.</param>
    /// <param name="kind">"job", "pickup" or "delivery".</param>
    /// <param name="owner">The object with the skills and the priority: the job itself, or the step's shipment.</param>
    /// <param name="vehicleTypes">The distinct values of the vehicles' "type".</param>
    private VroomJob(VroomObject json, string kind, VroomObject owner, string?[] vehicleTypes)
    {
        if (json.Has("amount") && (json.Has("delivery") || json.Has("pickup")))
        {
            throw json.Fault("amount", "it is the old name of \"delivery\", and cannot stand beside that or \"pickup\"");
        }

        Place = json.Place;
        Kind = kind;
        Id = json.Id();
        Description = json.Text("description");
        Location = json.Location("location") ?? throw json.Fault("location", "it is missing, and so is \"location_index\"");
        Setup = TimeOf(json, "setup", vehicleTypes);
        Service = TimeOf(json, "service", vehicleTypes);
        Delivery = json.Numbers("delivery") ?? json.Numbers("amount") ?? [];
        Pickup = json.Numbers("pickup") ?? [];
        Skills = owner.Names("skills");
        Priority = owner.Whole("priority", HighestPriority) ?? 0;
        Windows = json.Windows("time_windows");
    }

    public string Place { get; }

    /// <summary>"job", "pickup" or "delivery". Each kind has ids of its own.</summary>
    public string Kind { get; }

    public string Id { get; }

    public string? Description { get; }

    public VroomPlace Location { get; }

    public double Setup { get; }

    public double Service { get; }

    public double[] Delivery { get; }

    public double[] Pickup { get; }

    public string[] Skills { get; }

    public int Priority { get; }

    public TimeWindow[] Windows { get; }

    public static VroomJob Of(JsonElement element, string place, string?[] vehicleTypes)
    {
        var json = new VroomObject(element, place, _jobKeys);
        return new VroomJob(json, "job", json, vehicleTypes);
    }

    /// <summary>The "pickup" or the "delivery" of a shipment.</summary>
    public static VroomJob StepOf(VroomObject shipment, string kind, string?[] vehicleTypes) =>
        new(shipment.Child(kind, _stepKeys) ?? throw shipment.Fault(kind, "it is missing"), kind, shipment, vehicleTypes);

    public InputException Fault(string key, string cause) => new($"{Place}.{key}", cause);

    private static double TimeOf(VroomObject json, string key, string?[] vehicleTypes)
    {
        double usual = json.Number(key) ?? 0;
        return json.Child($"{key}_per_type", null) is not { } byType ? usual
            : vehicleTypes.Select(type => (type is null ? null : byType.Number(type)) ?? usual).Distinct().ToList() is [double only] ? only
            : throw json.Fault($"{key}_per_type", "times that differ between the vehicles are not supported");
    }
}
