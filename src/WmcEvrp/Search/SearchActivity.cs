using System.Diagnostics;

namespace WmcEvrp.Search;

/// <summary>The activity source "WmcEvrp", which has one activity for each solve.</summary>
internal static class SearchActivity
{
    private static readonly ActivitySource Source = new("WmcEvrp");

    public static SolveResult Trace(Instance instance, SolveOptions options, Func<SolveResult> solve)
    {
        using Activity? activity = Source.StartActivity("wmcevrp.solve");
        if (activity is not { IsAllDataRequested: true })
        {
            return solve();
        }

        // The instance is not validated yet.
        activity.SetTag("wmcevrp.sites", instance.Sites?.Count);
        activity.SetTag("wmcevrp.threads", options.Threads);
        activity.SetTag("wmcevrp.seed", options.Seed);
        try
        {
            SolveResult result = solve();
            Describe(activity, result);
            return result;
        }
        catch (Exception error)
        {
            if (error is SearchException failure)
            {
                Describe(activity, failure.Result);
            }

            activity.SetTag("error.type", error.GetType().FullName);
            activity.SetStatus(ActivityStatusCode.Error, error.Message);
            throw;
        }
    }

    private static void Describe(Activity activity, SolveResult result)
    {
        activity.SetTag("wmcevrp.status", result.Plan.Status.ToString());
        activity.SetTag("wmcevrp.stop_reason", result.StopReason.ToString());
        activity.SetTag("wmcevrp.iterations", result.Iterations);
        activity.SetTag("wmcevrp.cost", result.Plan.Cost);
    }
}
