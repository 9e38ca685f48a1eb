using System.CommandLine;
using WmcEvrp.Formats;

namespace WmcEvrp.Cli.Input;

/// <summary>The options that name road matrices, and their sheets and units.</summary>
internal sealed class RoadInput
{
    private readonly Option<string> _roads =
        Text("--roads", "FILE", "A matrix reply of OSRM, OpenRouteService, GraphHopper or Valhalla.");

    private readonly Option<string> _distances = Text("--distances", "FILE", "A table of distances, where row = from.");
    private readonly Option<string> _durations = Text("--durations", "FILE", "A table of driving times, where row = from.");
    private readonly Option<string> _distancesSheet = Text("--distances-sheet", "NAME", "The workbook's sheet of distances.");
    private readonly Option<string> _durationsSheet = Text("--durations-sheet", "NAME", "The workbook's sheet of driving times.");

    private readonly Option<DistanceUnit?> _distanceUnit = Unit(
        "--distance-unit",
        "The matrix's unit, to turn into km. Default: what it states, or else km.",
        [
            (DistanceUnit.Kilometres, ["km", "kilometres", "kilometers"]),
            (DistanceUnit.Metres, ["m", "metres", "meters"]),
            (DistanceUnit.Miles, ["mi", "miles"]),
        ]);

    private readonly Option<DurationUnit?> _durationUnit = Unit(
        "--duration-unit",
        "The matrix's unit, to turn into minutes. Default: what it states, or else min.",
        [
            (DurationUnit.Minutes, ["min", "minutes"]),
            (DurationUnit.Seconds, ["s", "sec", "seconds"]),
            (DurationUnit.Hours, ["h", "hours"]),
            (DurationUnit.Milliseconds, ["ms", "milliseconds"]),
            (DurationUnit.Days, ["days"]),
        ]);

    public RoadInput(Command command)
    {
        Option[] options = [_roads, _distances, _durations, _distanceUnit, _durationUnit, _distancesSheet, _durationsSheet];
        Array.ForEach(options, command.Add);
    }

    public IEnumerable<string> Paths(ParseResult arguments) =>
        new[] { _roads, _distances, _durations }.Select(arguments.GetValue).OfType<string>();

    /// <summary>Options that hold the roads alone.</summary>
    public ReadOptions Read(ParseResult arguments) => new()
    {
        RoadsFile = arguments.GetValue(_roads),
        DistancesFile = arguments.GetValue(_distances),
        DurationsFile = arguments.GetValue(_durations),
        DistancesSheet = arguments.GetValue(_distancesSheet),
        DurationsSheet = arguments.GetValue(_durationsSheet),
        DistanceUnit = arguments.GetValue(_distanceUnit),
        DurationUnit = arguments.GetValue(_durationUnit),
    };

    private static Option<string> Text(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = description };

    /// <summary>The help shows each unit's first spelling.</summary>
    private static Option<T?> Unit<T>(string name, string description, (T Unit, string[] Spellings)[] units)
        where T : struct, Enum
    {
        string choices = string.Join('|', units.Select(unit => unit.Spellings[0]));
        return new(name)
        {
            HelpName = choices,
            Description = description,
            CustomParser = result =>
            {
                string given = result.Tokens[0].Value;
                int found = Array.FindIndex(units, unit => unit.Spellings.Contains(given, StringComparer.OrdinalIgnoreCase));
                if (found < 0)
                {
                    result.AddError($"{name}: \"{given}\" is not one of {choices}");
                    return null;
                }

                return units[found].Unit;
            },
        };
    }
}
