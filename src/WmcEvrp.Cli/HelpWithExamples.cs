using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace WmcEvrp.Cli;

/// <summary>The usual help, and then examples: all of a command's own, or for the whole tool the first of each command.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    internal static readonly (string Purpose, string Line)[] Examples =
    [
        ("Search for five seconds, save the plan and draw it", "solve day.json --time-limit 5 --output plan.json --report plan.html"),
        ("Plan from a site list, with a timetable for drivers", "solve sites.csv --fleet fleet.json --timetable drivers.csv --clock"),
        ("Try a smaller battery, in a run that repeats exactly", "solve day.json --battery 8 --iterations 2000 --threads 1"),
        ("Serve as many stops as three vehicles can", "solve day.json --vehicles 3 --serve-most"),
        ("Prove the optimum of a small instance", "exact day.json --time-limit 60 --output best.json"),
        ("Compare batteries, with three seeds for each", "sweep day.json --vary vehicle.battery=400:1600:200 --seeds 3"),
        ("Solve a folder of depots on this machine's workers", "sweep depots --time-limit 60 --cluster local"),
        ("Work for 'sweep --cluster local'", "worker --cores 1"),
        ("Check a plan from anywhere", "check day.json plan.json"),
        ("See how often it strands when drives vary by 15%", "stress day.json plan.json --spread 0.15 --output stress.json"),
        ("Plan the rest of the day at noon", "replan day.json plan.json --now 12:00 --changes news.json --rest rest.json -o plan2.json"),
        ("Draw a saved plan", "report day.json plan.json --output plan.html"),
        ("Export it for drivers and for map tools", "report day.json plan.json --timetable drivers.csv --geojson plan.geojson"),
        ("Turn a site list into an instance file", "convert sites.csv --fleet fleet.json --output instance.json"),
        ("Make a random instance", "generate --sites 300 --seed 7 --output random.json"),
        ("Make a real fleet's day", "generate --family fleet --sites 80 --depots 3 --output day.json"),
    ];

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int exitCode = new HelpAction().Invoke(parseResult);
        ILookup<string, (string Purpose, string Line)> byCommand = Examples.ToLookup(example => example.Line.Split(' ')[0]);
        (string Purpose, string Line)[] examples = parseResult.CommandResult == parseResult.RootCommandResult
            ? [.. byCommand.Select(own => own.First())]
            : [.. byCommand[parseResult.CommandResult.Command.Name]];
        TextWriter output = parseResult.InvocationConfiguration.Output;
        if (examples.Length > 0)
        {
            output.WriteLine("Examples:");
        }

        foreach ((string purpose, string line) in examples)
        {
            output.WriteLine($"  {purpose}:");
            output.WriteLine($"    wmcevrp {line}");
        }

        return exitCode;
    }
}
