using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// Estimates the chance that a route runs out of energy, or that a charger misses a meeting, on a day that varies. A sum of drives is
/// taken as log-normal, with its true mean, variance and skew.
/// </summary>
internal sealed class StrandingRisk(TourSet tours, double spread)
{
    // Beyond this many standard deviations a chance counts as none.
    private const double FarTail = 6;

    // The most runs of legs that are followed at once. An older one has been topped up many times since.
    private const int MostRuns = 6;

    /// <summary>The chance that a normal variable is more than so many deviations above its mean (Börjesson and Sundberg 1979).</summary>
    public static double Tail(double deviations)
    {
        double size = Math.Abs(deviations);
        double divisor = Math.Sqrt(2 * Math.PI) * ((0.661 * size) + (0.339 * Math.Sqrt((size * size) + 5.51)));
        double tail = size > FarTail ? 0 : Math.Exp(-size * size / 2) / divisor;
        return deviations < 0 ? 1 - tail : tail;
    }

    /// <summary>The deviations that have a given <see cref="Tail"/>; 0 for a chance of a half or more.</summary>
    public static double DeviationsFor(double chance)
    {
        double deviations = 0;
        for (double step = FarTail / 2; step > 1e-3; step /= 2)
        {
            deviations += Tail(deviations + step) > chance ? step : 0;
        }

        return deviations;
    }

    /// <summary>The sum, over a tour's meetings, of the chance that the charger comes too late.</summary>
    public double Of(Tour tour)
    {
        Roads roads = tours.Routes.Problem.Roads;
        double chance = 0;
        for (int place = 1; place <= tour.Count; place++)
        {
            ref readonly Job before = ref tour[place - 1];
            ref readonly Job job = ref tour[place];
            double drive = roads.Duration(before.To, job.From);
            double squares = Tour.SquaresBetween(before, job, drive);
            chance += squares > 0 ? Tail((job.Due - before.End - drive) / (spread * Math.Sqrt(squares))) : 0;
        }

        return chance;
    }

    /// <summary>The chance that a route's battery runs out although every escort takes place.</summary>
    public double OfRoute(int route)
    {
        RouteState state = tours.Routes[route];
        Vehicle vehicle = state.Vehicle;
        if (state.Legs == 0 || vehicle.Type.Battery is not { } battery)
        {
            return 0;
        }

        // The battery runs out if a run of legs uses too much. A run starts with the route, or where it may have been filled.
        Span<Run> runs = stackalloc Run[MostRuns];
        int started = 1;
        runs[0].Mean = vehicle.InitialUse;
        int[] escorts = tours.EscortsOf(route);
        NodeTimes[] legs = state.Timetable.Nodes;
        double chance = 0;
        for (int leg = 0; leg < state.Legs; leg++)
        {
            double use = vehicle.Consumption * legs[leg].Distance;
            double gain = escorts[leg] == 0 ? 0 : tours[escorts[leg] - 1].Type.ChargeRate * legs[leg].Duration;
            double bought = state.Itinerary?.AmountAfter(leg) ?? 0;
            bool isLowPoint = leg + 1 == state.Legs || bought > 0 || escorts[leg + 1] != 0;
            double worst = 0;
            foreach (ref Run run in runs[..Math.Min(started, MostRuns)])
            {
                run.Mean += use - gain;
                run.Squares += (use * use) + (gain * gain);
                run.Cubes += (use * use * use) - (gain * gain * gain);
                worst = isLowPoint ? Math.Max(worst, ChanceAbove(run, battery)) : 0;
                run.Mean -= bought;
            }

            chance += worst;
            if (gain + bought > 0)
            {
                runs[started % MostRuns] = default;
                started++;
            }
        }

        return chance;
    }

    private double ChanceAbove(in Run run, double limit)
    {
        double root = Math.Sqrt(run.Squares);
        double deviations = (limit - run.Mean) / (spread * root);
        if (!(deviations < 2 * FarTail))
        {
            return 0;
        }

        double shape = spread * run.Cubes / (run.Squares * root);
        double stretched = 1 + (shape * deviations);
        return Math.Abs(shape) < 1e-6 || deviations < 0 ? Tail(deviations)
            : stretched <= 0 ? 0
            : Tail((Math.Log(stretched) / shape) + (shape / 2));
    }

    /// <summary>The net use of a run of legs, and the sums of the squares and cubes of its parts.</summary>
    private struct Run
    {
        public double Mean;
        public double Squares;
        public double Cubes;
    }
}
