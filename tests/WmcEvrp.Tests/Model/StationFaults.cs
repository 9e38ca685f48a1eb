namespace WmcEvrp.Tests.Model;

/// <summary>Random changes to stations, charges and refills, which may or may not break a valid plan.</summary>
internal static class StationFaults
{
    public static Instance Squeezed(Instance instance, Random random)
    {
        double share = random.Next(2) == 0 ? 0.99 : random.NextDouble();
        Func<Site, Site> change = random.Next(5) switch
        {
            0 => site => site with { ChargeRate = site.ChargeRate * share },
            1 => site => site with { Service = site.Service + 1 },
            2 => site => site with { Windows = [], Earliest = 0, Latest = (site.LastStart ?? 300) * share },
            3 => site => site with { Windows = [], Earliest = 200 * share, Latest = null },
            _ => site => site with { Skills = ["lift"] },
        };
        return instance with { Sites = [.. instance.Sites.Select(site => site.Kind == SiteKind.Station ? change(site) : site)] };
    }

    public static Plan Spoiled(Plan plan, Instance instance, Random random)
    {
        int[] stations = instance.FindStations();
        int station = stations[random.Next(stations.Length)];
        int anySite = random.Next(instance.Sites.Count);
        double factor = new[] { -1, 0.5, 0.99, 1.01, 2 }[random.Next(5)];
        return random.Next(10) switch
        {
            0 or 1 => Routes(route => route with { Charges = [.. route.Charges.Select(amount => amount * factor)] }),
            2 => Routes(route => route with { Charges = factor < 1 ? [.. route.Charges.Skip(1)] : [.. route.Charges, 0] }),
            3 => Routes(route => route with { Stops = [.. route.Stops, station], Charges = [.. route.Charges, 0] }),
            4 => plan with { Routes = [.. plan.Routes, new() { Stops = [station], Charges = [0] }] },
            5 or 6 => Refills(tour => tour.Refills.Select(refill => refill with { Amount = refill.Amount * factor })),
            7 => Refills(tour => tour.Refills.Select(refill => refill with { Site = anySite })),
            8 => Refills(tour => tour.Refills.Skip(1)),
            _ => Refills(tour => [new() { Before = random.Next(tour.Escorts.Count), Site = station, Amount = 0 }]),
        };

        Plan Routes(Func<VehicleRoute, VehicleRoute> change) => plan with { Routes = [.. plan.Routes.Select(change)] };

        Plan Refills(Func<ChargerTour, IEnumerable<Refill>> change) =>
            plan with { Chargers = [.. plan.Chargers.Select(tour => tour with { Refills = [.. change(tour)] })] };
    }
}
