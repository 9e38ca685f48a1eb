namespace WmcEvrp.Testing;

/// <summary>Adds stations, charges and refills to the plan of one of the <see cref="TightFleets"/>, before its limits are set.</summary>
internal sealed class TightStations(Random random, int[] stations)
{
    /// <summary>The checker's tolerance is too wide to tell, while the batteries are huge.</summary>
    public static bool Overfills(Schedule day, double battery) =>
        day.Routes.SelectMany(route => route.Visits).Any(visit => visit.Battery + visit.Charge > battery + 1e-8);

    /// <summary>A station with a stop's place, service, windows and skills.</summary>
    public Site Station(Site stop) => new()
    {
        Kind = SiteKind.Station,
        X = stop.X,
        Y = stop.Y,
        Service = stop.Service,
        Windows = stop.Windows,
        Skills = stop.Skills,
        ChargeRate = Pick(0.5, 3, 20),
        EnergyCost = Pick(0, 0.25, 2),
    };

    /// <summary>The route with calls at stations, each of which fills none, some or all of the battery's room.</summary>
    public VehicleRoute WithCalls(Instance instance, VehicleRoute route)
    {
        List<int> stops = [.. route.Stops];
        for (int calls = random.Next(4); calls > 0; calls--)
        {
            stops.Insert(random.Next(stops.Count + 1), stations[random.Next(stations.Length)]);
        }

        VehicleType vehicle = instance.Vehicles[route.Type];
        double used = vehicle.Battery - vehicle.InitialCharge ?? 0;
        var charges = new List<double>();
        foreach ((int from, int to) in stops.Prepend(vehicle.Start).Zip(stops))
        {
            used += vehicle.Consumption * instance.Distance(from, to);
            if (stations.Contains(to))
            {
                charges.Add(used * Pick(0, 0.4, 1, 1));
                used -= charges[^1];
            }
        }

        return route with { Stops = stops, Charges = charges };
    }

    /// <summary>Half the time, the plan with a refill before a tour's last escort. The plan may break any rule.</summary>
    public Plan WithRefill(Instance instance, Plan plan, int index)
    {
        ChargerTour tour = plan.Chargers[index];
        var refill = new Refill { Before = tour.Escorts.Count - 1, Site = stations[random.Next(stations.Length)], Amount = 0 };
        if (random.Next(2) == 0 || PlanChecker.Check(instance, With(refill)).Schedule is not { } day)
        {
            return plan;
        }

        ChargerDrive[] drives = [.. day.Chargers[index].Drives.Reverse().SkipWhile(drive => drive.Refill is null)];
        double room = drives.Sum(drive => drive.Energy - (drive.Refill?.Amount ?? 0));
        return With(refill with { Amount = Math.Max(0, room) * Pick(0.4, 1) });

        Plan With(Refill added) => plan with
        {
            Chargers = [.. plan.Chargers.Select((other, at) => at == index ? tour with { Refills = [.. tour.Refills, added] } : other)],
        };
    }

    private double Pick(params double[] values) => values[random.Next(values.Length)];
}
