using System.CommandLine;
using System.CommandLine.Parsing;
using WmcEvrp.Cli.Input;
using WmcEvrp.Formats;
using WmcEvrp.Json;

namespace WmcEvrp.Cli.Output;

/// <summary>How a command that finds a plan hands it over: the summary, the <c>--output</c> file, the reports and the exit code.</summary>
internal sealed class PlanOutput(Command command)
{
    private readonly OutputFile _file = new(
        command, "PLAN.json", "Writes the plan, as a CVRPLIB solution if the name ends in .sol. With -, prints its JSON and no summary.");

    private readonly ReportOutput _reports = new(
        command, new OutputFile(command, new("--report") { HelpName = "FILE.html", Description = "Draws the plan as a web page." }));

    /// <summary>The plan's file, and the reports.</summary>
    public OutputFile[] Files => [_file, .. _reports.Files];

    /// <summary>Whether a page, a timetable or GeoJSON is asked for.</summary>
    public bool HasReports(ParseResult arguments) => _reports.IsWanted(arguments);

    /// <summary>What remains of a time limit once time is set aside for the reports.</summary>
    public double WithoutReports(ParseResult arguments, double limitSeconds, Instance instance) =>
        limitSeconds - (HasReports(arguments) ? Math.Min(0.3 * limitSeconds, 0.15 + (5e-5 * instance.Sites.Count)) : 0);

    /// <summary>Refuses an output that would fail or destroy the input. Call it before solving.</summary>
    public void Check(ParseResult arguments, Instance instance, bool mayBePartial = false)
    {
        _file.Check(arguments);
        if (HasReports(arguments))
        {
            OutputClashes.Check(arguments, _reports.Files, _file);
            _reports.Check(arguments, instance);
        }

        if (_file.PathIn(arguments) is not { } path || path == OutputFile.StandardOutput)
        {
            return;
        }

        if (SolLimits.IsSol(path))
        {
            SolLimits.Check(path, instance, mayBePartial);
        }

        if (InstanceFiles(arguments).Any(input => File.Exists(input) && WholeFile.TargetOf(input) == WholeFile.TargetOf(path)))
        {
            throw new InputException(path, "the instance is read from it, and the plan would replace it; choose another name");
        }
    }

    /// <summary>Prints and writes the plan, or the reasons why there is none, and returns the exit code.</summary>
    /// <remarks><paramref name="notes"/> follow the summary, or go to standard error where there is none.</remarks>
    public int Report(
        ParseResult arguments,
        Instance instance,
        Plan plan,
        ProgressLog? search = null,
        string notes = "",
        ReliabilitySummary? reliability = null)
    {
        string? path = _file.PathIn(arguments);
        bool printsReport = Array.Exists(_reports.Files, file => file.PathIn(arguments) == OutputFile.StandardOutput);
        bool writesPlan = path == OutputFile.StandardOutput || (path is not null && plan.HasRoutes);
        var outputs = new OutputQueue();
        TextWriter error = arguments.InvocationConfiguration.Error;
        if (writesPlan && SolLimits.IsSol(path!))
        {
            outputs.Add(arguments, _file, stream => SolFile.Write(stream, plan, instance));
            Notices.Write(error, [.. SolLimits.Losses(instance, plan)]);
        }
        else if (writesPlan)
        {
            outputs.Add(arguments, _file, stream => PlanFile.Write(stream, plan, instance));
        }

        if (plan.HasRoutes && HasReports(arguments))
        {
            _reports.AddTo(outputs, arguments, instance, plan, search, reliability?.Result.Stress);
        }

        // The summary is printed even where the file fails, since it is then all that is left of the plan.
        bool printsSummary = path != OutputFile.StandardOutput && !printsReport;
        error.Write(printsSummary ? "" : notes);
        if (printsSummary)
        {
            notes = notes.Length > 0 ? Environment.NewLine + notes : "";
            outputs.Print(
                () => PlanSummary.Of(instance, plan) + notes + (reliability?.ToString() ?? StressSummary.Warning(instance, plan)),
                isSaved: path is not null || HasReports(arguments));
        }
        else if (reliability is not null)
        {
            error.Write(reliability.ToString().TrimStart());
        }
        else if (plan.Status == PlanStatus.Partial)
        {
            Notices.Write(error, [$"The plan is partial: it leaves out {PlanSummary.RequiredLeftOut(instance, plan)}."]);
        }
        else if (path != OutputFile.StandardOutput && !plan.IsFeasible)
        {
            error.Write(PlanSummary.Of(instance, plan));
        }

        outputs.WriteAll();
        return plan.IsFeasible && reliability?.Result.IsReached != false ? ExitCode.Done : ExitCode.NoPlan;
    }

    /// <summary>The FILE argument, and the values of options such as <c>--fleet FILE</c>.</summary>
    private static IEnumerable<string> InstanceFiles(ParseResult arguments) => arguments.CommandResult.Children
        .Where(given => given is ArgumentResult or OptionResult { Option.HelpName: "FILE" })
        .SelectMany(given => given.Tokens.Select(token => token.Value));
}
