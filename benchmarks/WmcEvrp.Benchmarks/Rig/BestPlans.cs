using WmcEvrp.Json;

namespace WmcEvrp.Benchmarks.Rig;

/// <summary>A folder for plans that beat the best known. A valid plan there is only ever replaced by a cheaper one.</summary>
internal sealed class BestPlans(DirectoryInfo folder)
{
    private readonly Lock _writing = new();

    public void Offer(Run run)
    {
        if (run is not { Cost: { } cost, Attempt.Plan: { } plan } || !Beats(cost, run.Problem.BestKnown))
        {
            return;
        }

        Instance instance = run.Problem.Instance;
        string stem = Path.Combine(folder.FullName, run.Problem.Name);
        lock (_writing)
        {
            try
            {
                if (Beats(cost, Problem.BestStored(stem, instance)))
                {
                    PlanFile.Write(stem + Problem.PlanSuffix, PlanChecker.Complete(instance, plan), instance);
                    Console.Error.WriteLine($"New best plan: {stem}{Problem.PlanSuffix}");
                }
            }
            catch (InputException error)
            {
                Console.Error.WriteLine($"A new best plan was not saved. {error.Message}");
            }
        }
    }

    private static bool Beats(double cost, double? best) => best is null || cost < best - Statistics.RoundOff(best.Value);
}
