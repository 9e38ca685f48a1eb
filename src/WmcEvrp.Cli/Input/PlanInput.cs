using System.CommandLine;
using WmcEvrp.Formats;

namespace WmcEvrp.Cli.Input;

/// <summary>A plan that a command judges or builds on.</summary>
internal static class PlanInput
{
    private const string VersionOne =
        "The plan is for this file as version 1.0 read it, without stations and with rounded distances. The file is read so.";

    /// <summary>Reads a plan, and gives the instance that it is for.</summary>
    public static Plan Read(ParseResult arguments, string path, ReadResult read, out Instance instance)
    {
        Plan plan = PlanReader.Read(path, read, out instance);
        Notices.Write(arguments.InvocationConfiguration.Error, ReferenceEquals(instance, read.Instance) ? [] : [VersionOne]);
        return plan;
    }

    /// <summary>Reads a plan to improve. One of version 1.0 gets the file's stations too, unless it then breaks a rule.</summary>
    public static Plan ReadStart(ParseResult arguments, string path, ReadResult read, out Instance instance)
    {
        Plan plan = PlanReader.Read(path, read, out instance);
        if (ReferenceEquals(instance, read.Instance) || PlanChecker.Check(read.Instance, plan with { Cost = null }).IsValid)
        {
            instance = read.Instance;
            return plan;
        }

        Notices.Write(arguments.InvocationConfiguration.Error, [VersionOne]);
        return plan;
    }

    /// <summary>
    /// Completes a plan that must keep every rule. Its stated cost and bound are dropped, since prices change and other solvers round
    /// distances in their own ways.
    /// </summary>
    public static Plan RequireValid(Plan read, string path, Instance instance, string noun)
    {
        try
        {
            return PlanChecker.Complete(instance, new Plan { Routes = read.Routes, Chargers = read.Chargers });
        }
        catch (InputException fault)
        {
            throw new InputException(path, $"{noun} must keep every rule. {fault.Cause}", fault);
        }
    }

    /// <summary>Reads a plan that is to be driven. It must keep every rule, but may be partial, and its stated cost is ignored.</summary>
    public static Plan ReadDrivable(string path, Instance instance)
    {
        Plan read = PlanReader.Read(path, instance);
        try
        {
            return DrivablePlan.Of(instance, read);
        }
        catch (InputException fault)
        {
            throw new InputException(path, fault.Cause, fault);
        }
    }
}
