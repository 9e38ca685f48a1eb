using System.CommandLine;
using WmcEvrp.Cli.Input;
using WmcEvrp.Cli.Output;

namespace WmcEvrp.Cli.Commands;

/// <summary><c>wmcevrp check</c>: names every rule that a plan breaks.</summary>
internal static class CheckCommand
{
    public static Command Create()
    {
        var command = new Command("check", "Checks a plan against an instance, and names every broken rule.");
        var input = new InstanceInput(command);
        var planFile = new Argument<string>("PLAN") { Description = "The plan: a plan file or a CVRPLIB .sol file." };
        command.Add(planFile);
        command.SetAction(arguments =>
        {
            Plan plan = PlanInput.Read(arguments, arguments.GetRequiredValue(planFile), input.ReadWhole(arguments), out Instance instance);
            return Check(instance, plan, arguments.InvocationConfiguration.Output, arguments.InvocationConfiguration.Error);
        });
        return command;
    }

    private static int Check(Instance instance, Plan plan, TextWriter output, TextWriter error)
    {
        if (!plan.HasRoutes && plan.Routes.Count == 0)
        {
            output.WriteLine($"Not valid: the file holds no plan; its status is {plan.Status.ToString().ToLowerInvariant()}.");
            return ExitCode.NoPlan;
        }

        PlanCheck check = PlanChecker.Check(instance, plan);
        if (check is { IsValid: true, Schedule: { } schedule })
        {
            output.Write($"Valid: {PlanSummary.Costs(schedule)}");
            return ExitCode.Done;
        }

        output.WriteLine($"Not valid: {Printable.Count(check.Violations.Count, "fault")}.");
        output.Write(PlanSummary.Reasons(check.Violations));
        Notices.Write(error, RoundingHint.For(instance, plan, check) is { } hint ? [hint] : []);
        return ExitCode.NoPlan;
    }
}
