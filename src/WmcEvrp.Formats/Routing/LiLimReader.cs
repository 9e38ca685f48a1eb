using System.Text;
using WmcEvrp.Formats.Text;
using static System.FormattableString;

namespace WmcEvrp.Formats.Routing;

/// <summary>Reads Li and Lim's format for pickups and deliveries with time windows. Distances are not rounded.</summary>
internal static class LiLimReader
{
    /// <summary>The set ranks plans by their vehicles first. This fixed cost is above what one more vehicle saves in distance.</summary>
    private const double FewestVehiclesFirst = 10_000;

    private const int NumbersOfATask = 9;

    /// <summary>The format has no header, and shows by the count of numbers on its first two lines.</summary>
    public static bool Recognises(Source source)
    {
        var lines = new LineScanner(source);
        return lines.NextLine() && lines.CountNumbers() is 2 or 3 && lines.NextLine() && lines.CountNumbers() == NumbersOfATask;
    }

    public static Instance Read(Source source, Remarks remarks)
    {
        var lines = new LineScanner(source);
        lines.NextLine();
        var vehicle = new VehicleType
        {
            Available = lines.Count("the number of vehicles"),
            Capacity = lines.NonNegative("the capacity"),
            FixedCost = FewestVehiclesFirst,
        };

        // The set's rules make a leg's time its distance, and some of its files have 0 here.
        if (lines.HasWord && lines.NonNegative("the speed") is not (0 or 1) and var speed)
        {
            remarks.Notices.Add(Invariant($"The file's speed of {speed} is not used, as in Li & Lim's rules. To use it, give --speed."));
        }

        List<TaskLine> tasks = ReadTasks(lines);
        if (tasks[0] is not { Demand: 0, Pickup: 0, Delivery: 0 })
        {
            throw source.Fault(tasks[0].Line, "task 0 must be the depot, with no demand, pickup or delivery");
        }

        if (tasks.Skip(1).Select(task => (task.Line, Cause: FaultOf(task, tasks))).FirstOrDefault(fault => fault.Cause is not null)
            is (int line, { } cause))
        {
            throw source.Fault(line, cause);
        }

        Shipment[] shipments =
        [
            .. tasks.Where(task => task.Delivery > 0)
                .Select(task => new Shipment { Pickup = task.Number, Delivery = task.Delivery, Amount = task.Demand }),
        ];
        remarks.Understood.Add($"Li & Lim: {Wording.Count(shipments.Length, "shipment")}; "
            + Invariant($"a fixed cost of {FewestVehiclesFirst} ranks plans by vehicles first"));
        return new Instance
        {
            Name = Path.GetFileNameWithoutExtension(source.Name),
            Sites = tasks.ConvertAll(task => task.Site),
            Shipments = shipments,
            Vehicle = vehicle,
        };
    }

    private static List<TaskLine> ReadTasks(LineScanner lines)
    {
        var tasks = new List<TaskLine>();
        while (lines.NextLine() && !lines.Rest.SequenceEqual("-1"u8) && !Ascii.EqualsIgnoreCase(lines.Rest, "EOF"u8))
        {
            int number = lines.Count("the task's number");
            if (number != tasks.Count || tasks.Count == Instance.MaxSites)
            {
                throw lines.Fault(tasks.Count == Instance.MaxSites
                    ? $"there are more sites than the limit of {Instance.MaxSites}"
                    : $"task {tasks.Count} is expected here, not {number}");
            }

            var site = new Site { X = lines.Number("x"), Y = lines.Number("y") };
            double demand = lines.Number("the demand");
            site = site with
            {
                Earliest = lines.NonNegative("the earliest time"),
                Latest = lines.NonNegative("the latest time"),
                Service = lines.NonNegative("the service time"),
            };
            tasks.Add(new(lines.Line, number, site, demand, lines.Count("the pickup's number"), lines.Count("the delivery's number")));
            lines.RequireLineEnd();
            if (site.Latest < site.Earliest)
            {
                throw lines.Fault("the latest time is before the earliest");
            }
        }

        return lines.NextLine() ? throw lines.Fault("there is more after the end of the tasks") : tasks;
    }

    private static string? FaultOf(TaskLine task, List<TaskLine> tasks)
    {
        bool isPickup = task.Delivery > 0;
        int other = Math.Max(task.Pickup, task.Delivery);
        string partner = $"its {(isPickup ? "delivery" : "pickup")}, task {other},";
        return isPickup == task.Pickup > 0 ? "a task must name either its pickup or its delivery"
            : other >= tasks.Count ? $"{partner} is missing; is the file cut short?"
            : (isPickup ? tasks[other].Pickup : tasks[other].Delivery) != task.Number ? $"{partner} does not name it in return"
            : isPickup && task.Demand < 0 ? "it is a pickup, and its demand is negative"
            : isPickup && tasks[other].Demand != -task.Demand
                ? Invariant($"it picks up {task.Demand}, but {partner} has a demand of {tasks[other].Demand}")
            : null;
    }

    /// <summary>A task as written. A pickup names its delivery, a delivery its pickup, and the other number is 0.</summary>
    private sealed record TaskLine(int Line, int Number, Site Site, double Demand, int Pickup, int Delivery);
}
