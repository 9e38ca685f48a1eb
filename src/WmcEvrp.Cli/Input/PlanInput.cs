using WmcEvrp.Formats;

namespace WmcEvrp.Cli.Input;

/// <summary>A plan that a command builds on.</summary>
internal static class PlanInput
{
    /// <summary>
    /// Reads a plan that must keep every rule. Its stated cost and bound are dropped, since prices change and other solvers round distances
    /// in their own ways.
    /// </summary>
    public static Plan ReadValid(string path, Instance instance, string noun)
    {
        Plan read = PlanReader.Read(path, instance);
        try
        {
            return PlanChecker.Complete(instance, new Plan { Routes = read.Routes, Chargers = read.Chargers });
        }
        catch (InputException fault)
        {
            throw new InputException(path, $"{noun} must keep every rule. {fault.Cause}", fault);
        }
    }
}
