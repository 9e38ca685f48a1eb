using System.Diagnostics.CodeAnalysis;

namespace WmcEvrp.Batches;

/// <summary>Refuses a sweep that makes no sense, before any of its jobs is run.</summary>
internal sealed class SweepValidator(Sweep sweep)
{
    private const int MostJobs = 1_000_000;

    public void Validate()
    {
        BatchJob.Validate(sweep.Options);
        Require(sweep.Options.Start is null, "option Start", "a sweep takes no starting plan");
        Require(sweep.Instances is { Count: > 0 }, "sweep", "it has no instance");
        Require(!sweep.Instances.Contains(null) && sweep.Axes?.Contains(null) is false, "sweep", "an instance or an axis is missing");
        long lastSeed = sweep.Options.Seed + (sweep.Seeds - 1L);
        Require(sweep.Seeds >= 1 && lastSeed <= int.MaxValue, "seeds", "there must be 1 or more, all below 2^31");
        Require(sweep.Options.Reliability is null || sweep.IndexOf(Figure.Reliability) < 0, "reliability", "it is both set and varied");
        double jobs = sweep.Axes.Aggregate((double)sweep.Instances.Count * sweep.Seeds, (product, axis) => product * axis.Values.Count);
        Require(jobs <= MostJobs, "sweep", $"it has {jobs:0} jobs, and the limit is {MostJobs}");
        foreach (Instance instance in sweep.Instances)
        {
            instance.Validate();
            foreach (SweepAxis axis in sweep.Axes)
            {
                Require(sweep.Axes.Count(other => axis.Overlaps(other, instance)) == 1, axis.Name, "it is varied twice");
                string? idle = WhyIdle(axis, instance);
                Require(idle is null, axis.Name, $"it changes nothing in {instance.Name ?? "the instance"}, {idle}");
            }

            foreach (Instance corner in Corners(instance))
            {
                corner.Validate();
            }
        }
    }

    private static void Require([DoesNotReturnIf(false)] bool holds, string place, string cause)
    {
        if (!holds)
        {
            throw new InputException(place, cause);
        }
    }

    /// <summary>An instance at each combination of the axes' extremes, where figures that are at odds would show.</summary>
    private IEnumerable<Instance> Corners(Instance instance)
    {
        IEnumerable<Instance> corners = [instance];
        return sweep.Axes.Where(axis => axis.Figure != Figure.Charging)
            .Aggregate(corners, (before, axis) => before.SelectMany(_ => Extremes(axis), axis.Apply));

        static IEnumerable<double> Extremes(SweepAxis axis)
        {
            double least = axis.Values.Min();
            return new[] { least, axis.Values.Where(double.IsFinite).DefaultIfEmpty(least).Max(), axis.Values.Max() }.Distinct();
        }
    }

    /// <summary>Why an axis changes nothing in an instance, if that is so.</summary>
    private string? WhyIdle(SweepAxis axis, Instance instance) => axis switch
    {
        { Group: "charger" or "charging" } when instance.Charger is null && sweep.IndexOf(Figure.ChargeRate) < 0 =>
            "which has no chargers; give them a charge rate",
        { Group: "station" or "charging" } when !instance.Sites.Skip(1).Any(site => site.Kind == SiteKind.Station) =>
            "which has no stations",
        { Figure: Figure.Reliability } when instance.Vehicles.All(type => type.Battery is null) && sweep.IndexOf(Figure.Battery) < 0 =>
            "whose vehicles have no battery",
        { Figure: Figure.Speed } when instance.Travel.Durations is not null => "where a matrix gives the durations",
        { Figure: Figure.Detour } when instance.Travel.Distances is not null => "where a matrix gives the distances",
        _ => null,
    };
}
