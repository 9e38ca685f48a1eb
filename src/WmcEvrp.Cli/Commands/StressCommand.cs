using System.CommandLine;
using WmcEvrp.Cli.Input;
using WmcEvrp.Cli.Output;
using WmcEvrp.Json;
using WmcEvrp.Reports;

namespace WmcEvrp.Cli.Commands;

/// <summary><c>wmcevrp stress</c>: plays a plan on days that vary.</summary>
internal sealed class StressCommand
{
    private readonly Argument<string> _plan = new("PLAN") { Description = "The plan: a plan file or a CVRPLIB .sol file." };
    private readonly Option<double?> _spread = NumberOption.Create(
        "--spread", "S", "How much each drive's time and energy vary. Default: 0.1, which is about 10%.", 0, StressOptions.LargestSpread);

    private readonly Option<int?> _days = NumberOption.Create("--days", "N", "Days to play. Default: 10000.", 1, int.MaxValue);
    private readonly Option<int?> _seed = NumberOption.Create("--seed", "N", "Seeds the days. Default: 1.", int.MinValue, int.MaxValue);
    private readonly Option<bool> _clock = new("--clock") { Description = "Times in the page read 08:30 for 510." };
    private readonly OutputFile _output;
    private readonly OutputFile _page;
    private readonly InstanceInput _instance;

    private StressCommand(Command command)
    {
        command.Add(_spread);
        command.Add(_days);
        command.Add(_seed);
        _output = new OutputFile(command, "RESULT.json", "Writes the result. With -, prints its JSON and no summary.");
        _page = new OutputFile(command, new("--report") { HelpName = "FILE.html", Description = "Draws the plan and its weak points." });
        command.Add(_clock);
        _instance = new InstanceInput(command);
        command.Add(_plan);
    }

    public static Command Create()
    {
        var command = new Command("stress", "Plays a plan on days when drives vary, and says how often it strands a vehicle, and where.");
        command.SetAction(new StressCommand(command).Run);
        return command;
    }

    /// <summary>A method of its own, so that a run with no page does not load WmcEvrp.Reports.</summary>
    private static void WritePage(Stream stream, Instance instance, Plan plan, StressResult result, bool clockTimes) =>
        HtmlReport.Write(stream, plan, instance, new ReportOptions { Stress = result, ClockTimes = clockTimes });

    private int Run(ParseResult arguments)
    {
        OutputClashes.Check(arguments, [_output, _page]);
        Instance instance = _instance.Read(arguments);
        Plan plan = PlanInput.ReadDrivable(arguments.GetRequiredValue(_plan), instance);
        var usual = new StressOptions();
        StressResult result = StressTest.Run(instance, plan, new StressOptions
        {
            Spread = arguments.GetValue(_spread) ?? usual.Spread,
            Days = arguments.GetValue(_days) ?? usual.Days,
            Seed = arguments.GetValue(_seed) ?? usual.Seed,
        });

        var outputs = new OutputQueue();
        string?[] paths = [_output.PathIn(arguments), _page.PathIn(arguments)];
        if (_output.PathIn(arguments) is not null)
        {
            outputs.Add(arguments, _output, stream => StressFile.Write(stream, result));
        }

        if (_page.PathIn(arguments) is not null)
        {
            outputs.Add(arguments, _page, stream => WritePage(stream, instance, plan, result, arguments.GetValue(_clock)));
        }

        if (!paths.Contains(OutputFile.StandardOutput))
        {
            outputs.Print(() => StressSummary.Of(result), isSaved: paths.Any(path => path is not null));
        }

        outputs.WriteAll();
        return ExitCode.Done;
    }
}
