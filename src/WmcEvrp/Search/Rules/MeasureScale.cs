using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Finds the unit of a user's rule, which states none. It lengthens a few routes of neighbouring stops until they break the rule, and
/// watches what each further stop adds.
/// </summary>
internal sealed class MeasureScale
{
    /// <summary>The number of routes that are tried.</summary>
    private const int Trials = 24;

    /// <summary>The most stops on each.</summary>
    private const int MostStops = 250;

    /// <summary>A route is given up once this many stops have changed its measure.</summary>
    private const int StepsPerTrial = 8;

    /// <summary>At first, a violation of one <see cref="Step"/> costs this many typical legs.</summary>
    private const double LegsPerStep = 10;

    /// <summary>Beyond a step for this share of a route's stops, violation is far dearer, or routes would collapse into others.</summary>
    private const double MildShare = 0.25;

    public MeasureScale(Problem problem, UserRule rule)
    {
        var drive = new PlannedDrive(problem);
        int[] order = problem.Shipments.InPairs(problem.Roads.SpatialOrder.Where(site => !problem.Shipments.IsDelivery(site)));
        int[] twice = [.. order, .. order.Take(MostStops)];
        double sum = 0;
        int steps = 0;
        int keptStops = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            Vehicle vehicle = problem.Vehicles[trial % problem.Vehicles.Length];
            ReadOnlySpan<int> stops = twice.AsSpan(trial * order.Length / Trials, Math.Min(order.Length, MostStops));
            double before = 0;
            for (int count = 1, end = steps + StepsPerTrial; count <= stops.Length && steps < end; count++)
            {
                double measure = rule.Measure(drive.View(vehicle, stops[..count]));
                keptStops += measure == 0 ? 1 : 0;
                steps += measure == before ? 0 : 1;
                sum += Math.Abs(measure - before);
                LargestFall = Math.Max(LargestFall, before - measure);
                before = measure;
            }
        }

        Step = steps == 0 ? 1 : sum / steps;
        TypicalLeg = problem.Costs.TypicalWeight * problem.Roads.TypicalDistance;
        double mild = Step * Math.Max(1, MildShare * keptStops / Trials);
        Penalty = rule.IsCost ? Penalty.Fixed(1) : new Penalty(LegsPerStep * TypicalLeg / Step, problem) { MildViolation = mild };
    }

    /// <summary>What one stop usually changes the measure by, where it changes it.</summary>
    public double Step { get; }

    /// <summary>The most that one more stop lowered it by.</summary>
    public double LargestFall { get; }

    /// <summary>The cost of a typical leg.</summary>
    public double TypicalLeg { get; }

    public Penalty Penalty { get; }
}
