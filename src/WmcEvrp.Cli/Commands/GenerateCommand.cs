using System.CommandLine;
using WmcEvrp.Cli.Output;
using WmcEvrp.Generation;
using WmcEvrp.Json;

namespace WmcEvrp.Cli.Commands;

/// <summary><c>wmcevrp generate</c>: writes a seeded instance of the article's family.</summary>
internal static class GenerateCommand
{
    public static Command Create()
    {
        var command =
            new Command("generate", "Writes a seeded instance of the article's family: sites uniform in a square around the depot.");
        var usual = new UniformFamily();
        Func<ParseResult, int> sites = Add("--sites", "Sites beside the depot.", usual.Sites, 0, Instance.MaxSites - 1);
        Func<ParseResult, int> seed = Add("--seed", "Seeds the positions and demands.", 1, int.MinValue, int.MaxValue);
        Func<ParseResult, int> side = Add("--side", "The square's side.", usual.Side, 1, UniformFamily.LargestSide);
        Func<ParseResult, int> demand = Add("--max-demand", "Demands run from 1 to this.", usual.MaxDemand, 1, int.MaxValue);
        Func<ParseResult, double> capacity = Figure("--capacity", "A vehicle's capacity.", usual.Vehicle.Capacity);
        Func<ParseResult, double> battery = Figure("--battery", "A vehicle's battery.", usual.Vehicle.Battery);
        Func<ParseResult, double> vehicleCost = Figure("--vehicle-cost", "The cost of each vehicle.", usual.Vehicle.FixedCost);
        Func<ParseResult, double> rate = Figure("--charge-rate", "Energy handed over per unit of time.", usual.Charger.ChargeRate);
        Func<ParseResult, double> chargerBattery = Figure("--charger-battery", "A charger's battery.", usual.Charger.Battery);
        Func<ParseResult, double> chargerCost = Figure("--charger-cost", "The cost of each charger.", usual.Charger.FixedCost);
        var output = new OutputFile(command, "INSTANCE.json", "Where to write the instance. Default: standard output.");
        command.SetAction(arguments =>
        {
            Instance instance = new UniformFamily
            {
                Sites = sites(arguments),
                Side = side(arguments),
                MaxDemand = demand(arguments),
                Vehicle = new() { Capacity = capacity(arguments), Battery = battery(arguments), FixedCost = vehicleCost(arguments) },
                Charger = new() { ChargeRate = rate(arguments), Battery = chargerBattery(arguments), FixedCost = chargerCost(arguments) },
            }.Generate(seed(arguments));
            output.Write(arguments, stream => InstanceFile.Write(stream, instance));
            return ExitCode.Done;
        });
        return command;

        Func<ParseResult, double> Figure(string name, string description, double? fallback) =>
            Add(name, description, fallback ?? 0, 0, 1e30);

        Func<ParseResult, T> Add<T>(string name, string description, T fallback, T least, T most)
            where T : struct, System.Numerics.INumber<T>
        {
            Option<T?> option = NumberOption.Create(name, "N", $"{description} Default: {fallback}.", least, most);
            command.Add(option);
            return arguments => arguments.GetValue(option) ?? fallback;
        }
    }
}
