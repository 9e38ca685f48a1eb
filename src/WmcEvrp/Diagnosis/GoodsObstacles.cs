using static System.FormattableString;
using static WmcEvrp.Diagnosis.ShortestTrips;
using static WmcEvrp.Diagnosis.Wording;

namespace WmcEvrp.Diagnosis;

/// <summary>
/// Proofs that one type cannot keep the limit on a ride, or cannot reach a shipment's delivery in time after its pickup. A shipment's are
/// given at its delivery. Other stops can fill any wait, so only the windows and the last departure force one.
/// </summary>
internal sealed class GoodsObstacles(Instance instance, int type, FleetTrips fleet, TravelObstacles travel, ShipmentDrives drives)
{
    private readonly WorkingDay _day = WorkingDay.Of(instance, instance.Vehicles[type]);
    private readonly ShortestTrips _trips = fleet[type];

    /// <summary>Times count from site 0's opening, as the tolerance does.</summary>
    private readonly double _origin = instance.Sites[0].Earliest;

    /// <summary>Whether the direct drives leave nothing to prove, so that no shorter ones need be looked for.</summary>
    public bool DirectTripWillDo(int stop) =>
        (instance.Sites[stop].MaxRide is null
            || OfOwnGoods(stop, instance.Duration(_day.Start, stop), instance.Duration(stop, _day.End ?? stop)) is null)
        && (Delivered(stop) is not { } shipment
            || (instance.Duration(_day.Start, shipment.Pickup) is var there && !IsLateAt(shipment.Pickup, there)
                && OfShipment(shipment, there, instance.Duration(shipment.Pickup, stop)) is null));

    /// <summary>It assumes that the stop itself can be reached in time.</summary>
    public Obstacle? Of(int stop)
    {
        if (DirectTripWillDo(stop))
        {
            return null;
        }

        Trips durations = _trips.Durations;
        return OfOwnGoods(stop, durations.Out[stop], durations.Back[stop])
            ?? (Delivered(stop) is { } shipment && !IsLateAt(shipment.Pickup, durations.Out[shipment.Pickup])
                ? OfShipment(shipment, durations.Out[shipment.Pickup], drives.Least(shipment))
                : null);
    }

    private static IReadOnlyList<TimeWindow> WindowsOf(Site site) =>
        site.Windows.Count > 0 ? site.Windows : [new(site.Earliest, site.Latest ?? double.PositiveInfinity)];

    private Shipment? Delivered(int stop) => instance.ShipmentAt(stop) is { } shipment && shipment.Delivery == stop ? shipment : null;

    private bool IsLateAt(int stop, double there) =>
        double.IsInfinity(there) || travel.IsLate(_day.Opens - _origin + there, instance.Sites[stop].LastStart);

    private Obstacle? OfOwnGoods(int stop, double there, double back)
    {
        Site site = instance.Sites[stop];
        var delivery = new RideSpan(there, _day.LastDeparture, travel.FirstOpening(site, _day.Opens - _origin + there));
        if (site.DeliveryRideLimit is { } fresh && Exceeds(delivery, 0, fresh))
        {
            return TooLong(new Ride { To = stop, Limit = fresh }, delivery, "the vehicle must leave");
        }

        return site.PickupRideLimit is { } keeps && Tolerance.Exceeds(Relaxed(back), keeps)
            ? TooLong(new Ride { From = stop, Limit = keeps }, new RideSpan(back, 0, 0), "")
            : null;
    }

    private Obstacle? OfShipment(Shipment shipment, double there, double drive)
    {
        Site pickup = instance.Sites[shipment.Pickup];
        Site delivery = instance.Sites[shipment.Delivery];
        if (double.IsInfinity(drive))
        {
            return Proof(ObstacleKind.NoRoad, 0, () => $"{Label()} has no road, not even by way of other sites.");
        }

        double arrival = _day.Opens - _origin + there;
        RideSpan? shortest = null;
        foreach (TimeWindow window in WindowsOf(pickup).Where(window => !travel.IsLate(arrival, window.Closes)))
        {
            double ready = Math.Max(arrival, window.Opens - _origin) + pickup.Service;
            if (travel.IsLate(ready + drive, delivery.LastStart))
            {
                if (shortest is null)
                {
                    return Proof(ObstacleKind.LateAfterPickup, _origin + ready + drive - delivery.LastStart!.Value, () => TooLate(ready));
                }

                break;
            }

            var span = new RideSpan(drive, window.Closes + pickup.Service, travel.FirstOpening(delivery, ready + drive));
            shortest = shortest?.Length <= span.Length ? shortest : span;
        }

        return shortest is { } ride && shipment.MaxRide is { } limit && Exceeds(ride, pickup.Service, limit)
            ? TooLong(new Ride { From = shipment.Pickup, To = shipment.Delivery, Limit = limit }, ride, "it must leave its pickup")
            : null;

        string Label() => instance.ShipmentLabel(shipment.Pickup, shipment.Delivery);

        Obstacle Proof(ObstacleKind kind, double figure, Func<FormattableString> message) =>
            new(kind, shipment.Delivery, figure, message) { Pickup = shipment.Pickup };

        FormattableString TooLate(double ready)
        {
            string cause = $"it is ready at {Needed(_origin + ready)}, and {Drive(shipment.Pickup, shipment.Delivery, drive)}";
            return $"{Label()} cannot arrive before {Needed(_origin + ready + drive)}: {cause}. Its latest time is {delivery.LastStart}.";
        }
    }

    /// <summary>The checker lets a departure, or the start of a service, come a hair after its last moment, and so must a proof.</summary>
    private bool Exceeds(RideSpan ride, double service, double limit) => Tolerance.Exceeds(Relaxed(ride.Drive), limit)
        || (ride.Length > ride.Drive && Tolerance.Exceeds(Relaxed(ride.Length) - Tolerance.Of(ride.LeavesBy - service - _origin), limit));

    private Obstacle TooLong(Ride ride, RideSpan span, string leaves)
    {
        return new(ObstacleKind.RideTooLong, ride.To ?? ride.From!.Value, span.Length - ride.Limit, Message)
        {
            Pickup = ride.To is null ? null : ride.From,
        };

        FormattableString Message()
        {
            string drive = Drive(ride.From ?? _day.Start, ride.To ?? _day.End!.Value, span.Drive);
            string wait = span.Length > span.Drive
                ? Invariant($", and {Needed(span.Length - span.Drive)} more pass, since {leaves} by {span.LeavesBy:G15} ")
                    + Invariant($"and the stop opens at {span.Opens}")
                : "";
            string goods = RouteRides.Label(instance, ride);
            return $"{goods} is on board for at least {Needed(span.Length)}, and its limit is {ride.Limit}: {drive}{wait}.";
        }
    }

    private string Drive(int from, int to, double least) => least < Relaxed(instance.Duration(from, to))
        ? $"any drive takes at least {Needed(least)}"
        : $"the direct drive takes {Needed(least)}";

    /// <summary>A ride that begins by one moment, has a drive in it, and cannot end before another.</summary>
    private readonly record struct RideSpan(double Drive, double LeavesBy, double Opens)
    {
        public double Length => Math.Max(Drive, Opens - LeavesBy);
    }
}
