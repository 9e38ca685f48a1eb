namespace WmcEvrp.Cli.Output;

/// <summary>What a CVRPLIB .sol file cannot hold of a plan.</summary>
internal static class SolLimits
{
    public static bool IsSol(string path) => path.EndsWith(".sol", StringComparison.OrdinalIgnoreCase);

    /// <summary>Refuses a file that could not stand for the plan to come.</summary>
    public static void Check(string path, Instance instance, bool mayBePartial)
    {
        if (instance.Chargers.Any(type => type.Available != 0) && instance.Vehicles.Any(type => type.Battery is not null))
        {
            throw new InputException(path, "a .sol file cannot hold chargers, and this instance has them; write the plan as JSON");
        }

        if (instance.Sites.Any(site => site.Kind == SiteKind.Station) && instance.Vehicles.Any(type => type.Battery is not null))
        {
            throw new InputException(path, "a .sol file cannot say how much is charged at stations; write the plan as JSON");
        }

        if (mayBePartial)
        {
            throw new InputException(path, "a .sol file cannot say that required stops are left out; with --serve-most, write JSON");
        }
    }

    /// <summary>A notice for each part of the plan that the file drops.</summary>
    public static IEnumerable<string> Losses(Instance instance, Plan plan)
    {
        if (plan.Routes.Any(route => route.Departure > WorkingDay.Of(instance, instance.Vehicles[route.Type]).Opens))
        {
            yield return "A .sol file holds no departures. When it is read, each route gets the one that makes it shortest.";
        }

        if (plan.Skipped.Count > 0)
        {
            yield return $"A .sol file does not list the {Printable.Count(plan.Skipped.Count, "stop")} left out, or the reasons.";
        }
    }
}
