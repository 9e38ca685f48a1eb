namespace WmcEvrp.Testing;

/// <summary>Turns some stops of one of the <see cref="RandomFleets"/> into stations, so that those lie anywhere among the sites.</summary>
internal static class RandomStations
{
    private const string Plug = "plug";

    /// <summary>Some days lose their chargers, and some get batteries so small that stations and refills are needed.</summary>
    public static Instance AmongStops(Instance instance, int count, Random random)
    {
        int[] stations = [.. Enumerable.Range(1, instance.Sites.Count - 1).Where(site => instance.Sites[site].Kind == SiteKind.Stop)
            .OrderBy(_ => random.Next()).Take(count)];
        bool needPlugs = random.Next(3) == 0;
        double range = Pick(1, 1, 0.7);
        double supply = Pick(1, 0.6, 0.35);
        return instance with
        {
            Name = $"{instance.Name}-stations",
            Sites = [.. instance.Sites.Select((site, index) => stations.Contains(index) ? Station(site) : site)],
            Vehicles = [.. instance.Vehicles.Select(Vehicle)],
            Chargers = random.Next(3) == 0 ? [] : [.. instance.Chargers.Select(type => type with { Battery = type.Battery * supply })],
        };

        Site Station(Site place)
        {
            double opens = random.Next(150);
            var station = new Site
            {
                Kind = SiteKind.Station,
                X = place.X,
                Y = place.Y,
                ChargeRate = Pick(0.5, 2, 4, 20),
                EnergyCost = Pick(0, 0, 0.2, 1),
                Service = Pick(0, 0, 5),
                Skills = needPlugs && random.Next(2) == 0 ? [Plug] : [],
            };
            return random.Next(6) switch
            {
                0 => station with { Earliest = opens, Latest = opens + random.Next(50, 300) },
                1 => station with { Windows = [new(opens, opens + 40), new(opens + 100, opens + 300)] },
                _ => station,
            };
        }

        VehicleType Vehicle(VehicleType type) => type with
        {
            Battery = type.Battery * range,
            InitialCharge = type.InitialCharge * range,
            Reserve = type.Reserve * range,
            Skills = needPlugs && random.Next(2) == 0 ? [.. type.Skills, Plug] : type.Skills,
        };

        double Pick(params double[] values) => values[random.Next(values.Length)];
    }
}
