using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// What the rules of windows and shifts share. The violation is the lateness, counted as <see cref="Timetable.Serve"/> does, of a route
/// that leaves at its opening: no later departure is less late.
/// </summary>
internal abstract class LatenessRule(RouteSet routes) : RouteRule(routes, PenaltyOfTime(routes.Problem))
{
    public sealed override InsertionPricing Pricing => InsertionPricing.ByLeg;

    public sealed override int NeighboursToTry => Parameters.NeighboursToTry;

    /// <summary>When the vehicle leaves each node.</summary>
    protected Column<float> ScanDepartures { get; } = routes.Columns.AddSingles();

    /// <summary>The last arrival at each node that adds no lateness.</summary>
    protected Column<float> ScanDeadlines { get; } = routes.Columns.AddSingles();

    /// <summary>At first, being late costs as much as driving for that long.</summary>
    public static Penalty PenaltyOfTime(Problem problem) => new(problem.Costs.TypicalWeight * problem.TypicalSpeed, problem);

    public sealed override void Extend(ref Resource resource, Vehicle vehicle, int from, int to)
    {
        double arrival = (from == vehicle.Start ? vehicle.Opens : resource.Amount) + Problem.Roads.Duration(from, to);
        resource.Amount = Timetable.Serve(Problem, to, arrival, out double lateness);
        resource.Violation += to == vehicle.End ? Problem.Above(arrival - vehicle.Closes) : lateness;
    }

    public sealed override double ViolationAs(RouteState route, Vehicle vehicle) =>
        vehicle.SharesShiftWith(route.Vehicle) ? ViolationOf(route) : base.ViolationAs(route, vehicle);

    public sealed override void AdaptPrice(in PriceStep step) => AdaptToLateShare(this, Routes, step);

    /// <summary>Steers a price so that a share of the routes may break a rule of time. It falls to none as the cooling goes on.</summary>
    public static void AdaptToLateShare(PricedRule rule, RouteSet routes, in PriceStep step)
    {
        double lateShare = Parameters.FirstLateShare * Problem.Above(1 - (step.Progress / Parameters.PunctualFrom));
        rule.Penalty.Adapt(rule.BrokenRoutes.Length > lateShare * routes.Used, step.Size, Parameters.KeptShare);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override void PriceLegs(int site, InsertionPlaces places)
    {
        // A loop of its own for one window keeps the vectors in registers.
        if (Problem.Windows.CountOf(site) > 1)
        {
            PriceLegs(site, places, hasGaps: true);
        }
        else
        {
            PriceLegs(site, places, hasGaps: false);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PriceLegs(int site, InsertionPlaces places, bool hasGaps)
    {
        ServiceWindows windows = Problem.Windows;
        NodeDrives drives = places.Durations;
        Vector<float> timePerUnit = new(places.TimePerUnit);
        Vector<float> opens = new((float)Problem.Above(windows.Opens[site]));
        Vector<float> closes = new((float)windows.Deadlines[site]);
        Vector<float> service = new((float)Problem.Service[site]);
        Vector<float> price = new((float)(Penalty.Price / Problem.Costs.DistanceWeight));
        float[] departures = ScanDepartures.Values;
        float[] deadlines = ScanDeadlines.Values;
        ReadOnlySpan<int> cells = places.Cells;
        places.BeginLegPrices();
        for (int block = 0; block < cells.Length; block++)
        {
            Vector<float> start = Lanes.Max(Lanes.Load(departures, cells[block]) + (drives.There(block) * timePerUnit), opens);
            if (hasGaps)
            {
                start = AfterGaps(site, start);
            }

            Vector<float> lateHere = Lanes.Above(start - closes);
            Vector<float> nextArrival = start - lateHere + service + (drives.Onward(block) * timePerUnit);
            Vector<float> lateAfter = Lanes.Above(nextArrival - Lanes.Load(deadlines, cells[block] + 1));
            places.AddPrices(block, price * (lateHere + lateAfter));
        }
    }

    /// <summary>Moves each time that lies between two of the site's windows on to the next.</summary>
    private Vector<float> AfterGaps(int site, Vector<float> times)
    {
        ServiceWindows windows = Problem.Windows;
        for (int index = 1; index < windows.CountOf(site); index++)
        {
            Vector<float> missed = new((float)Problem.Clock.Allowing(windows.Of(site, index - 1).Closes));
            Vector<float> next = Lanes.Max(times, new((float)windows.Of(site, index).Opens));
            times = Vector.ConditionalSelect(Vector.GreaterThan(times, missed), next, times);
        }

        return times;
    }

    private static class Parameters
    {
        /// <summary>The share of the time for which no more routes should be late than are tolerated.</summary>
        public const double KeptShare = 0.5;

        /// <summary>The share of the routes that may be late as a cooling begins. A price that allowed none would freeze them.</summary>
        public const double FirstLateShare = 0.2;

        /// <summary>That share falls to 0 by this point of the cooling.</summary>
        public const double PunctualFrom = 0.85;

        /// <summary>A near site's route often passes at the wrong time, so the routes of this many are tried.</summary>
        public const int NeighboursToTry = 10;
    }
}
