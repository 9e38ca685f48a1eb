using System.CommandLine;
using WmcEvrp.Cli.Input;
using WmcEvrp.Cli.Output;
using WmcEvrp.Formats;

namespace WmcEvrp.Cli.Commands;

/// <summary><c>wmcevrp report</c>: shows a saved plan as a page, a timetable or GeoJSON.</summary>
internal sealed class ReportCommand
{
    private readonly Argument<string> _plan = new("PLAN") { Description = "The plan: a plan file or a CVRPLIB .sol file." };
    private readonly ReportOutput _reports;
    private readonly InstanceInput _instance;

    private ReportCommand(Command command)
    {
        _reports = new ReportOutput(command, new OutputFile(command, new("--output", "-o", "--report")
        {
            HelpName = "FILE.html",
            Description = "Writes the page. With no file named at all, the page goes to standard output.",
        }));
        _instance = new InstanceInput(command);
        command.Add(_plan);
    }

    public static Command Create()
    {
        var command = new Command("report", "Shows a saved plan as a web page, a timetable or GeoJSON.");
        command.SetAction(new ReportCommand(command).Run);
        return command;
    }

    private int Run(ParseResult arguments)
    {
        if (!_reports.IsWanted(arguments) && !Console.IsOutputRedirected)
        {
            throw new InputException("report", "a terminal cannot show the page; name a file for it, as in --output plan.html");
        }

        OutputClashes.Check(arguments, _reports.Files);
        ReadResult read = _instance.ReadWhole(arguments);
        _reports.Check(arguments, read.Instance);
        string path = arguments.GetRequiredValue(_plan);
        Plan plan = PlanInput.Read(arguments, path, read, out Instance instance);
        if (!plan.HasRoutes && plan.Routes.Count == 0)
        {
            throw new InputException(path, $"the file holds no plan; its status is {plan.Status.ToString().ToLowerInvariant()}");
        }

        bool isPartial = plan.Status == PlanStatus.Partial;
        PlanCheck check = PlanChecker.Judge(instance, plan, allowsPartial: isPartial);
        if (check.Violations.FirstOrDefault(fault => fault.Rule != Rule.Cost) is { } broken)
        {
            throw new InputException(path, $"the plan must keep every rule; 'wmcevrp check' names all that it breaks. {broken.Message}");
        }

        if (!check.IsValid)
        {
            // A plan from before a change of prices still shows, but what was proved of it no longer holds.
            string notice = $"{check.Violations[0].Message} The true cost is shown. {RoundingHint.For(instance, plan, check)}";
            Notices.Write(arguments.InvocationConfiguration.Error, [notice.TrimEnd()]);
            PlanStatus status = isPartial ? PlanStatus.Partial : PlanStatus.Feasible;
            plan = new Plan { Status = status, Routes = plan.Routes, Chargers = plan.Chargers };
        }

        var outputs = new OutputQueue();
        _reports.AddTo(outputs, arguments, instance, plan);
        outputs.WriteAll();
        return ExitCode.Done;
    }
}
