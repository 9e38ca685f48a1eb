namespace WmcEvrp.Replanning;

/// <summary>A plan that can be edited. An escort holds on to the call at its leg's end, so it follows when stops come and go.</summary>
internal sealed class EditablePlan
{
    public List<Route> Routes { get; } = [];

    public List<Tour> Tours { get; } = [];

    public static EditablePlan Of(Instance instance, Plan plan)
    {
        var editable = new EditablePlan();
        foreach (VehicleRoute route in plan.Routes)
        {
            var charges = new Queue<double>(route.Charges);
            List<Call> calls = [.. route.Stops.Select(site => new Call(site, instance.IsStation(site) ? charges.Dequeue() : null))];
            editable.Routes.Add(new Route(route.Type, route.Departure, calls));
        }

        foreach (ChargerTour tour in plan.Chargers)
        {
            Dictionary<int, Refill> refills = tour.Refills.ToDictionary(refill => refill.Before);
            IEnumerable<Job> jobs = tour.Escorts
                .Select((escort, index) => new Job(editable.Routes[escort.Route].EndOf(escort.Leg), refills.GetValueOrDefault(index)));
            editable.Tours.Add(new Tour(tour.Type, [.. jobs]));
        }

        return editable;
    }

    /// <summary>Leaves out routes that serve nothing, escorts of legs that are gone, and tours with no escort.</summary>
    public Plan ToPlan(Instance instance)
    {
        IReadOnlyList<VehicleType> types = instance.Vehicles;
        List<Route> driven = Routes.FindAll(route => types[route.Type].Underway || route.Calls.Exists(call => instance.IsStop(call.Site)));
        var legs = new Dictionary<Call, Escort>();
        for (int route = 0; route < driven.Count; route++)
        {
            for (int leg = 0; leg <= driven[route].Calls.Count; leg++)
            {
                legs[driven[route].EndOf(leg)] = new Escort(route, leg);
            }
        }

        return new Plan
        {
            Routes = [.. driven.Select(route => route.ToRoute())],
            Chargers = [.. Tours.Select(tour => tour.ToTour(legs)).Where(tour => tour.Escorts.Count > 0)],
        };
    }

    /// <summary>A call at a stop, or with a charge at a station. Two calls are never equal.</summary>
    internal sealed class Call(int site, double? charge)
    {
        public int Site => site;

        public double? Charge => charge;
    }

    internal sealed class Route(int type, double? departure, List<Call> calls)
    {
        private readonly Call _home = new(0, null);

        public int Type => type;

        public List<Call> Calls => calls;

        public Call EndOf(int leg) => leg < calls.Count ? calls[leg] : _home;

        public VehicleRoute ToRoute() => new()
        {
            Type = type,
            Departure = departure,
            Stops = [.. calls.Select(call => call.Site)],
            Charges = [.. calls.Select(call => call.Charge).OfType<double>()],
        };
    }

    /// <summary>An escort of the leg to a call, and the refill on the way to it.</summary>
    internal sealed record Job(Call End, Refill? Refill);

    internal sealed record Tour(int Type, List<Job> Jobs)
    {
        public ChargerTour ToTour(Dictionary<Call, Escort> legs)
        {
            List<Job> kept = Jobs.FindAll(job => legs.ContainsKey(job.End));
            return new ChargerTour
            {
                Type = Type,
                Escorts = [.. kept.Select(job => legs[job.End])],
                Refills = [.. kept.Select((job, index) => job.Refill is null ? null : job.Refill with { Before = index }).OfType<Refill>()],
            };
        }
    }
}
