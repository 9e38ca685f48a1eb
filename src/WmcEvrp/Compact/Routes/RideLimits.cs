using System.Buffers;
using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>How long goods may be on board, as arrays of sites with infinity for no limit.</summary>
internal sealed class RideLimits
{
    private readonly Problem _problem;

    private RideLimits(Problem problem)
    {
        _problem = problem;
        Delivery = Limits(stop => stop.Demand > 0 || stop.Demands.Values.Any(amount => amount > 0));
        Pickup = Limits(stop => stop.Pickup > 0 || stop.Pickups.Values.Any(amount => amount > 0));
        Shipment = Limits(_ => false);
        foreach (Shipment shipment in problem.Instance.Shipments)
        {
            Shipment[shipment.Delivery] = Problem.Allowing(shipment.MaxRide);
        }

        double[] Limits(Func<Site, bool> hasGoods) =>
            problem.OfStops(stop => Problem.Allowing(hasGoods(stop) ? stop.MaxRide : null), others: double.PositiveInfinity);
    }

    /// <summary>From the route's departure to the start of service.</summary>
    public double[] Delivery { get; }

    /// <summary>From the end of service to the route's end.</summary>
    public double[] Pickup { get; }

    /// <summary>At a shipment's delivery, from the end of service at its pickup.</summary>
    public double[] Shipment { get; }

    /// <summary>The instance's limits, or <see langword="null"/> where it has none.</summary>
    public static RideLimits? Of(Problem problem) =>
        problem.Instance.Sites.Any(site => site.MaxRide is not null) || problem.Instance.Shipments.Any(goods => goods.MaxRide is not null)
            ? new RideLimits(problem)
            : null;

    /// <summary>A stop's <see cref="Delivery"/> with no tolerance.</summary>
    public double StatedDelivery(int stop) =>
        double.IsFinite(Delivery[stop]) ? _problem.Instance.Sites[stop].MaxRide!.Value : Delivery[stop];

    /// <summary>By how much the rides of a route that leaves at the given time pass their limits, all together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Excess(Vehicle vehicle, ReadOnlySpan<int> stops, double departure, ReadOnlySpan<double> charging = default)
    {
        double[] leaving = ArrayPool<double>.Shared.Rent(stops.Length);
        double clock = departure;
        double excess = 0;
        int from = vehicle.Start;
        for (int index = 0; index < stops.Length; index++)
        {
            int site = stops[index];
            clock += _problem.Roads.Duration(from, site);
            clock = Lanes.Max(clock, _problem.Windows.At(site, clock).Opens);
            excess += Problem.Above(clock - departure - Delivery[site]);
            if (double.IsFinite(Shipment[site]) && stops[..index].LastIndexOf(_problem.Shipments.Partners[site]) is >= 0 and int pickup)
            {
                excess += Problem.Above(clock - leaving[pickup] - Shipment[site]);
            }

            clock += _problem.Service[site] + (index < charging.Length ? charging[index] : 0);
            leaving[index] = clock;
            from = site;
        }

        clock += _problem.Roads.Duration(from, vehicle.End);
        for (int index = 0; index < stops.Length; index++)
        {
            excess += Problem.Above(clock - leaving[index] - Pickup[stops[index]]);
        }

        ArrayPool<double>.Shared.Return(leaving);
        return excess;
    }
}
