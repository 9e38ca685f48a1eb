using System.CommandLine;
using WmcEvrp.Cli.Output;
using WmcEvrp.Generation;
using WmcEvrp.Json;

namespace WmcEvrp.Cli.Commands;

/// <summary><c>wmcevrp generate</c>: writes a seeded instance of the article's family, or a real fleet's day.</summary>
internal static class GenerateCommand
{
    private enum Family
    {
        Uniform,
        Fleet,
    }

    public static Command Create()
    {
        var command = new Command("generate", "Writes a seeded instance: of the article's family, or a real fleet's day.");
        var family = new Option<string>("--family")
        {
            HelpName = "NAME",
            Description = "uniform, for the article's square around one depot; or fleet, for a day with types, depots, shifts, skills and "
                + "optional stops, which takes only --sites, --seed and the options that name it. Default: uniform.",
        };
        command.Add(family);
        var owners = new Dictionary<Option, Family>();
        var usual = new UniformFamily();
        Func<ParseResult, int> sites = Add(null, "--sites", "Sites beside the depots.", usual.Sites, 0, Instance.MaxSites - 1);
        Func<ParseResult, int> seed = Add(null, "--seed", "Seeds the positions and demands.", 1, int.MinValue, int.MaxValue);
        Func<ParseResult, int> depots =
            Add(Family.Fleet, "--depots", "Depots, with --family fleet.", new FleetFamily().Depots, 1, FleetFamily.MostDepots);
        Func<ParseResult, int> pickups =
            Add(Family.Fleet, "--pickup-percent", "The share of stops that also send something back, with --family fleet.", 0, 0, 100);
        Func<ParseResult, int> shipments =
            Add(Family.Fleet, "--shipments", "Shipments, of two more stops each, with --family fleet.", 0, 0, Instance.MaxSites / 2);
        Func<ParseResult, int> rides =
            Add(Family.Fleet, "--ride-limit-percent", "The share of goods with a ride limit, with --family fleet.", 0, 0, 100);
        Func<ParseResult, int> stations =
            Add(Family.Fleet, "--stations", "Charging stations, with --family fleet.", 0, 0, Instance.MaxSites / 2);
        Func<ParseResult, int> side = Add(Family.Uniform, "--side", "The square's side.", usual.Side, 1, UniformFamily.LargestSide);
        Func<ParseResult, int> demand =
            Add(Family.Uniform, "--max-demand", "Demands run from 1 to this.", usual.MaxDemand, 1, int.MaxValue);
        Func<ParseResult, double> capacity = Figure("--capacity", "A vehicle's capacity.", usual.Vehicle.Capacity);
        Func<ParseResult, double> battery = Figure("--battery", "A vehicle's battery.", usual.Vehicle.Battery);
        Func<ParseResult, double> vehicleCost = Figure("--vehicle-cost", "The cost of each vehicle.", usual.Vehicle.FixedCost);
        Func<ParseResult, double> rate = Figure("--charge-rate", "Energy handed over per unit of time.", usual.Charger.ChargeRate);
        Func<ParseResult, double> chargerBattery = Figure("--charger-battery", "A charger's battery.", usual.Charger.Battery);
        Func<ParseResult, double> chargerCost = Figure("--charger-cost", "The cost of each charger.", usual.Charger.FixedCost);
        var output = new OutputFile(command, "INSTANCE.json", "Where to write the instance. Default: standard output.");
        command.SetAction(arguments =>
        {
            Instance instance = FamilyIn(arguments) == Family.Fleet
                ? Fleet(arguments).Generate(seed(arguments))
                : Uniform(arguments).Generate(seed(arguments));
            output.Write(arguments, stream => InstanceFile.Write(stream, instance));
            return ExitCode.Done;
        });
        return command;

        Family FamilyIn(ParseResult arguments)
        {
            Family chosen = arguments.GetValue(family) is { } name ? Keywords.Parse<Family>(name, family.Name) : Family.Uniform;
            return owners.Keys.FirstOrDefault(option => owners[option] != chosen && arguments.GetResult(option) is not null) is { } stray
                ? throw new InputException(stray.Name, $"it needs --family {Keywords.Of(owners[stray])}")
                : chosen;
        }

        FleetFamily Fleet(ParseResult arguments) => new()
        {
            Sites = sites(arguments),
            Depots = depots(arguments),
            PickupPercent = pickups(arguments),
            Shipments = shipments(arguments),
            RideLimitPercent = rides(arguments),
            Stations = stations(arguments),
        };

        UniformFamily Uniform(ParseResult arguments) => new()
        {
            Sites = sites(arguments),
            Side = side(arguments),
            MaxDemand = demand(arguments),
            Vehicle = new() { Capacity = capacity(arguments), Battery = battery(arguments), FixedCost = vehicleCost(arguments) },
            Charger = new() { ChargeRate = rate(arguments), Battery = chargerBattery(arguments), FixedCost = chargerCost(arguments) },
        };

        Func<ParseResult, double> Figure(string name, string description, double? fallback) =>
            Add(Family.Uniform, name, description, fallback ?? 0, 0, 1e30);

        Func<ParseResult, T> Add<T>(Family? owner, string name, string description, T fallback, T least, T most)
            where T : struct, System.Numerics.INumber<T>
        {
            Option<T?> option = NumberOption.Create(name, "N", $"{description} Default: {fallback}.", least, most);
            command.Add(option);
            if (owner is { } only)
            {
                owners[option] = only;
            }

            return arguments => arguments.GetValue(option) ?? fallback;
        }
    }
}
