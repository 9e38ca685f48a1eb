namespace WmcEvrp.Compact;

/// <summary>One route of a <see cref="Solution"/>: its stops with no stations, and an index into <see cref="Problem.Vehicles"/>.</summary>
internal sealed record SavedRoute(int[] Stops, int Type)
{
    /// <inheritdoc cref="RouteState.Departure"/>
    public double? Departure { get; init; }

    /// <summary>Its calls at stations. Escorts number the legs with these among the stops.</summary>
    public ChargeCall[] Calls { get; init; } = [];

    /// <summary>A route from the sites that it drives to, which are its stops and the stations of its calls.</summary>
    public static SavedRoute Of(ReadOnlySpan<int> sites, ReadOnlySpan<ChargeCall> calls, int type, double? departure)
    {
        int[] stops = new int[sites.Length - calls.Length];
        int call = 0;
        for (int index = 0; index < sites.Length; index++)
        {
            if (call < calls.Length && calls[call].Leg == index - call)
            {
                call++;
            }
            else
            {
                stops[index - call] = sites[index];
            }
        }

        return new SavedRoute(stops, type) { Departure = departure, Calls = calls.ToArray() };
    }

    /// <summary>A plan's route. Where no battery can run out, its stations are dropped.</summary>
    public static SavedRoute From(VehicleRoute route, Problem problem)
    {
        List<int> stops = [];
        List<ChargeCall> calls = [];
        foreach (int site in route.Stops)
        {
            if (!problem.Instance.IsStation(site))
            {
                stops.Add(site);
            }
            else if (problem.Stations is not null)
            {
                calls.Add(new ChargeCall(stops.Count, site, route.Charges[calls.Count]));
            }
        }

        Vehicle vehicle = problem.Vehicles[route.Type];
        double departure = route.Departure is null ? vehicle.Opens : problem.Clock.Of(route.Departure);
        return new SavedRoute([.. stops], route.Type) { Departure = vehicle.MayLeaveLater ? departure : null, Calls = [.. calls] };
    }

    public VehicleRoute ToRoute(Problem problem)
    {
        Vehicle vehicle = problem.Vehicles[Type];
        double departure = Departure ?? Departures.Usual(problem, vehicle, Stops);
        double? stated = departure > vehicle.Opens ? problem.Clock.Origin + departure : null;
        var route = new VehicleRoute { Stops = Stops, Type = Type, Departure = stated };
        if (Calls.Length == 0)
        {
            return route;
        }

        List<int> sites = [.. Stops];
        for (int call = 0; call < Calls.Length; call++)
        {
            sites.Insert(Calls[call].Leg + call, Calls[call].Site);
        }

        return route with { Stops = [.. sites], Charges = Array.ConvertAll(Calls, call => call.Amount) };
    }
}
