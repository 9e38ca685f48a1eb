using System.Runtime.CompilerServices;

namespace WmcEvrp;

/// <summary>One route, driven on day after day. It holds the times of the day in hand, and counts its failures over all days.</summary>
internal sealed class VariedRoute
{
    private readonly double _departure;
    private readonly double _lastEnd;
    private readonly double _initialUse;
    private readonly double _mostUse;

    /// <summary>For each ride, the legs at whose ends it begins and ends. -1 is the departure, and the route's end.</summary>
    private readonly (int From, int To, double Limit)[] _rides;

    public VariedRoute(Instance instance, VehicleType vehicle, RouteSchedule day)
    {
        _departure = day.Departure;
        _lastEnd = Math.Min(
            Tolerated.Time(instance, WorkingDay.Of(instance, vehicle).Closes), day.Departure + Tolerated.Amount(vehicle.MaxDuration));
        _initialUse = vehicle.InitialUse;
        _mostUse = Tolerated.Amount(vehicle.Battery);
        Legs = new VariedLeg[day.Visits.Count];
        Dictionary<int, int> legTo = [];
        int from = vehicle.Start;
        for (int leg = 0; leg < Legs.Length; leg++)
        {
            Visit visit = day.Visits[leg];
            Legs[leg] = new VariedLeg
            {
                From = from,
                To = visit.Site,
                Distance = visit.Distance,
                PlannedDuration = instance.Duration(from, visit.Site),
                PlannedUse = vehicle.Consumption * visit.Distance,
                Call = new PlannedCall(instance, visit.Site, visit.Charge),
            };
            from = visit.Site;
            if (day.Rides.Count > 0)
            {
                legTo[visit.Site] = leg;
            }
        }

        _rides = new (int, int, double)[day.Rides.Count];
        LateRides = new int[_rides.Length];
        for (int index = 0; index < _rides.Length; index++)
        {
            Ride ride = day.Rides[index];
            _rides[index] = (ride.From is { } on ? legTo[on] : -1, ride.To is { } off ? legTo[off] : -1, Tolerated.Amount(ride.Limit));
        }
    }

    public VariedLeg[] Legs { get; }

    /// <summary>The days on which each of <see cref="RouteSchedule.Rides"/> passed its limit.</summary>
    public int[] LateRides { get; }

    public int LateEnds { get; private set; }

    /// <summary>The leg at whose end a ride is over.</summary>
    public int LastLegOf(int ride) => _rides[ride].To < 0 ? Legs.Length - 1 : _rides[ride].To;

    /// <summary>Draws the day's times. They depend on no charger and no battery, since a vehicle waits for neither.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Drive(RandomFactors factors)
    {
        double clock = _departure;
        foreach (ref VariedLeg leg in Legs.AsSpan())
        {
            leg.Departure = clock;
            leg.Duration = leg.PlannedDuration * factors.Next();
            leg.Gain = 0;
            bool isInTime = leg.Call.IsInTime(clock + leg.Duration, out leg.Start);
            leg.LateDays += isInTime ? 0 : 1;
            leg.Charge = isInTime ? leg.Call.Charge : 0;
            clock = leg.Start + (isInTime || !leg.Call.IsAtStation ? leg.Call.Stay : 0);
        }

        LateEnds += clock > _lastEnd ? 1 : 0;
        for (int ride = 0; ride < _rides.Length; ride++)
        {
            (int from, int to, double limit) = _rides[ride];
            double begins = from < 0 ? _departure : Legs[from].Start + Legs[from].Call.Stay;
            LateRides[ride] += (to < 0 ? clock : Legs[to].Start) - begins > limit ? 1 : 0;
        }
    }

    /// <summary>Draws the day's energy, once the chargers have had their day.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Strands(RandomFactors factors)
    {
        if (double.IsPositiveInfinity(_mostUse))
        {
            return false;
        }

        double used = _initialUse;
        foreach (ref VariedLeg leg in Legs.AsSpan())
        {
            used += (leg.PlannedUse * factors.Next()) - leg.Gain;
            if (used > _mostUse)
            {
                leg.StrandedDays++;
                return true;
            }

            // What a full battery cannot take is lost.
            used = used > leg.Charge ? used - leg.Charge : 0;
        }

        return false;
    }
}

/// <summary>A leg and the call at its end: as planned, on the day in hand, and its failures so far.</summary>
internal struct VariedLeg
{
    public int From, To;
    public double Distance, PlannedDuration, PlannedUse;
    public PlannedCall Call;

    public double Departure, Duration, Start;

    /// <summary>The energy from an escort, and from a station at the leg's end.</summary>
    public double Gain, Charge;

    public int StrandedDays, LateDays;
}
