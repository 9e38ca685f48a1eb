using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace WmcEvrp.Cli.Input;

/// <summary>The options that set the fleet's and the roads' figures, or replace a file's.</summary>
internal sealed class FigureOptions
{
    private readonly (Figure Figure, Option<double> Option)[] _options =
    [
        Create(Figure.Capacity, "--capacity", "The most demand on a route. This and each figure below is set on every type."),
        Create(Figure.Battery, "--battery", "The energy in a vehicle's full battery. Any limit may be \"none\"."),
        Create(Figure.Consumption, "--consumption", "A vehicle's energy for each unit of distance."),
        Create(Figure.DistanceCost, "--distance-cost", "A vehicle's cost for each unit of distance."),
        Create(Figure.VehicleCost, "--vehicle-cost", "The cost of each route."),
        Create(Figure.Vehicles, "--vehicles", "The most routes of each type."),
        Create(Figure.TimeCost, "--time-cost", "A route's cost for each unit of time."),
        Create(Figure.MaxDuration, "--max-duration", "The longest time of a route. Any time may be written as 8:30, for 510."),
        Create(Figure.MaxDistance, "--max-distance", "The longest distance of a route."),
        Create(Figure.InitialCharge, "--initial-charge", "The energy in a vehicle's battery when it leaves."),
        Create(Figure.Reserve, "--reserve", "The least energy that a vehicle may arrive with."),
        Create(Figure.ShiftStart, "--shift-start", "When the vehicles' shift begins."),
        Create(Figure.ShiftEnd, "--shift-end", "When the vehicles' shift ends."),
        Create(Figure.LatestDeparture, "--latest-departure", "Lets a route leave at any moment up to this one."),
        Create(Figure.ChargeRate, "--charge-rate", "Adds chargers, which hand over this energy for each unit of time."),
        Create(Figure.ChargerBattery, "--charger-battery", "The most energy that a charger spends in the day."),
        Create(Figure.ChargerConsumption, "--charger-consumption", "A charger's energy for each unit of distance alone."),
        Create(Figure.EscortConsumption, "--escort-consumption", "A charger's energy for each unit of distance on an escort."),
        Create(Figure.ChargerCost, "--charger-cost", "The cost of each charger."),
        Create(Figure.ChargerDistanceCost, "--charger-distance-cost", "A charger's cost for each unit of distance."),
        Create(Figure.Chargers, "--chargers", "The most chargers of each type."),
        Create(Figure.Margin, "--margin", "How long before a vehicle leaves its charger must be there."),
        Create(Figure.ChargerShiftStart, "--charger-shift-start", "When the chargers' shift begins."),
        Create(Figure.ChargerShiftEnd, "--charger-shift-end", "When the chargers' shift ends."),
        Create(Figure.StationRate, "--station-rate", "The energy that every station hands over in a unit of time."),
        Create(Figure.EnergyCost, "--energy-cost", "What every station asks for each unit of energy."),
        Create(Figure.Speed, "--speed", "Distance for each unit of time: 0.5 km a minute is 30 km/h."),
        Create(Figure.Detour, "--detour", "Multiplies distances from positions."),
    ];

    public FigureOptions(Command command) => Array.ForEach(_options, figure => command.Add(figure.Option));

    public Dictionary<Figure, double> Read(ParseResult arguments)
    {
        var figures = new Dictionary<Figure, double>();
        foreach ((Figure figure, Option<double> option) in _options)
        {
            if (arguments.GetResult(option) is not null)
            {
                figures[figure] = arguments.GetValue(option);
            }
        }

        return figures;
    }

    private static (Figure, Option<double>) Create(Figure figure, string name, string description) =>
        (figure, new(name) { HelpName = "N", Description = description, CustomParser = result => Parse(figure, name, result) });

    private static double Parse(Figure figure, string name, ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        if (text.ToUpperInvariant() is "NONE" or "UNLIMITED")
        {
            return double.PositiveInfinity;
        }

        bool isTime = figure is Figure.MaxDuration or Figure.ShiftStart or Figure.ShiftEnd or Figure.LatestDeparture or Figure.Margin
            or Figure.ChargerShiftStart or Figure.ChargerShiftEnd;
        if (isTime && text.Split(':') is [var hours, [>= '0' and <= '5', >= '0' and <= '9'] minutes]
            && ushort.TryParse(hours, NumberStyles.None, CultureInfo.InvariantCulture, out ushort hour))
        {
            return (hour * 60) + int.Parse(minutes, CultureInfo.InvariantCulture);
        }

        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
        {
            result.AddError($"{name}: \"{text}\" is not a number{(text.Contains(',') ? "; write it with no comma" : "")}");
        }

        return value;
    }
}
