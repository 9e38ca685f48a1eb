namespace WmcEvrp.Benchmarks.Soak;

/// <summary>Plants calls at stations and refills in a fleet's day. With no stations it changes nothing, and draws nothing.</summary>
/// <remarks>It edits the day's routes and tours, on which each charger rides along all of one route.</remarks>
internal sealed class PlantedStations(Random random, int[] stations, List<VehicleRoute> routes, List<ChargerTour> tours)
{
    private const string Plug = "truck plug";

    /// <summary>The roads that refills take: from a stop to a station and back.</summary>
    public IEnumerable<(int From, int To)> Detours =>
        from tour in tours
        from refill in tour.Refills
        let stop = StopBefore(tour, refill.Before)
        from road in new[] { (stop, refill.Site), (refill.Site, stop) }
        select road;

    /// <summary>Puts stations anywhere on the routes, so that some follow one another.</summary>
    public void DrawCalls()
    {
        for (int route = 0; route < routes.Count && stations.Length > 0; route++)
        {
            List<int> stops = [.. routes[route].Stops];
            for (int calls = random.Next(2 + stops.Count); calls > 0; calls--)
            {
                stops.Insert(random.Next(stops.Count + 1), random.Pick(stations));
            }

            routes[route] = routes[route] with { Stops = stops };
        }
    }

    /// <summary>Some chargers leave to refill while their vehicle serves a stop.</summary>
    public void DrawRefills()
    {
        for (int index = 0; index < tours.Count && stations.Length > 0; index++)
        {
            ChargerTour tour = tours[index];
            IEnumerable<int> legs = Enumerable.Range(1, tour.Escorts.Count - 1)
                .Where(leg => !stations.Contains(StopBefore(tour, leg)) && random.OneIn(3));
            Refill[] refills = [.. legs.Select(leg => new Refill { Before = leg, Site = random.Pick(stations), Amount = 0 })];
            tours[index] = tour with { Refills = refills };
        }
    }

    /// <summary>Draws the stations' figures and the amounts taken, and makes each stop last as long as a refill beside it.</summary>
    /// <param name="day">The roads and the types, with no limits yet.</param>
    /// <param name="sites">The sites, which are changed.</param>
    public void Equip(Instance day, Site[] sites)
    {
        foreach (int station in stations)
        {
            int[] callers = [.. routes.Where(route => route.Stops.Contains(station)).Select(route => route.Type)];
            IEnumerable<string> skills = day.Vehicles.SelectMany(type => type.Skills).Append(Plug).Distinct()
                .Where(skill => callers.All(type => day.Vehicles[type].Skills.Contains(skill)));
            sites[station] = sites[station] with
            {
                Kind = SiteKind.Station,
                Demand = 0,
                ChargeRate = day.Travel.Speed * random.Pick(0.5, 2, 3.3, 50),
                EnergyCost = random.Pick(0, 0, 0.2, 1.5),
                Skills = [.. skills.Where(_ => random.OneIn(2))],
            };
        }

        for (int route = 0; route < routes.Count && stations.Length > 0; route++)
        {
            int tour = tours.FindIndex(each => each.Escorts[0].Route == route);
            routes[route] = WithCharges(day, routes[route], tour < 0 ? 0 : day.Chargers[tours[tour].Type].ChargeRate);
            if (tour >= 0)
            {
                tours[tour] = WithAmounts(day, sites, tours[tour]);
            }
        }
    }

    /// <summary>Gives some stations opening times that the plan's calls just keep.</summary>
    public Instance WithHours(Instance open, Plan plan, double pace)
    {
        Site[] sites = [.. open.Sites];
        foreach (int station in stations.Where(_ => random.OneIn(3)))
        {
            Schedule day = PlanChecker.Check(open, plan).Schedule!;
            double[] starts =
            [
                .. day.Routes.SelectMany(route => route.Visits).Where(visit => visit.Site == station).Select(visit => visit.Start)
                    .Concat(day.Chargers.SelectMany(tour => tour.Drives).Where(drive => drive.To == station && drive.Refill is not null)
                        .Select(drive => drive.Refill!.Start))
                    .DefaultIfEmpty(sites[0].Earliest + (pace * random.Between(0, 4))),
            ];
            var hours = new TimeWindow(starts.Min(), starts.Max() + (pace * random.Pick(0, 1, 5)));
            double reopens = (hours.Closes * 1.001) + pace;
            sites[station] = random.OneIn(2)
                ? sites[station] with { Earliest = hours.Opens, Latest = hours.Closes }
                : sites[station] with { Windows = [hours, new(reopens, reopens + pace)] };
        }

        return open with { Sites = sites };
    }

    private int StopBefore(ChargerTour tour, int leg) => routes[tour.Escorts[0].Route].Stops[leg - 1];

    private double Share(double room) => room * random.Pick(0, 0.4, 1, 1);

    /// <summary>The charges fit a battery that starts full, and so any other.</summary>
    private VehicleRoute WithCharges(Instance day, VehicleRoute route, double escortRate)
    {
        VehicleType vehicle = day.Vehicles[route.Type];
        var charges = new List<double>();
        double room = 0;
        foreach ((int from, int to) in route.Stops.Prepend(vehicle.Start).Zip(route.Stops))
        {
            room = Math.Max(0, room + (vehicle.Consumption * day.Distance(from, to)) - (escortRate * day.Duration(from, to)));
            if (stations.Contains(to))
            {
                charges.Add(Share(room));
                room -= charges[^1];
            }
        }

        return route with { Charges = charges };
    }

    private ChargerTour WithAmounts(Instance day, Site[] sites, ChargerTour tour)
    {
        ChargerType charger = day.Chargers[tour.Type];
        var refills = new List<Refill>();
        double room = 0;
        for (int leg = 1; leg < tour.Escorts.Count; leg++)
        {
            int from = leg == 1 ? charger.Start : StopBefore(tour, leg - 1);
            int stop = StopBefore(tour, leg);
            room += (charger.ChargeRate * day.Duration(from, stop)) + (charger.EscortConsumption * day.Distance(from, stop));
            if (tour.Refills.FirstOrDefault(each => each.Before == leg) is { Site: var station } refill)
            {
                room += charger.Consumption * day.Distance(stop, station);
                refills.Add(refill with { Amount = Share(room) });
                room += (charger.Consumption * day.Distance(station, stop)) - refills[^1].Amount;
                double stay = sites[station].Service + (refills[^1].Amount / sites[station].ChargeRate!.Value);
                double away = day.Duration(stop, station) + stay + day.Duration(station, stop) + charger.Margin;
                sites[stop] = sites[stop] with { Service = Math.Max(sites[stop].Service, away) };
            }
        }

        return tour with { Refills = refills };
    }
}
