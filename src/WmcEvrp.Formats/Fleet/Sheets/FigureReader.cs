using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using static System.FormattableString;

namespace WmcEvrp.Formats.Fleet.Sheets;

/// <summary>Reads the plain figures of a type's row, in km, minutes and kWh.</summary>
internal sealed class FigureReader(FleetCells cells, FleetContext context)
{
    /// <summary>No route is limited to so few minutes, so the number is likelier in hours.</summary>
    private const double FewestMinutes = 24;

    /// <summary>No van uses so many kWh a km, so the number is likelier for 100 km, or in Wh.</summary>
    private const double MostConsumption = 5;

    /// <summary>More kWh a minute would be 600 kW, so the number is likelier in kW.</summary>
    private const double MostChargeRate = 10;

    /// <summary>More for a minute is likelier the price of an hour.</summary>
    private const double MostTimeCost = 10;

    private readonly FleetLayout _layout = cells.Layout;
    private readonly HashSet<int> _doubted = [];

    /// <summary>The kinds of column that it reads. The battery comes first, since others may be a share of it.</summary>
    public static FleetColumn[] Kinds { get; } =
    [
        FleetColumn.Battery, FleetColumn.Available, FleetColumn.Consumption, FleetColumn.EscortConsumption, FleetColumn.ChargeRate,
        FleetColumn.FixedCost, FleetColumn.DistanceCost, FleetColumn.TimeCost, FleetColumn.MaxDuration, FleetColumn.MaxDistance,
        FleetColumn.Margin, FleetColumn.Range, FleetColumn.InitialCharge, FleetColumn.Reserve,
    ];

    public void Read(Row row, bool isCharger, TypeSettings type)
    {
        Figure battery = isCharger ? Figure.ChargerBattery : Figure.Battery;
        foreach (FleetColumn kind in Kinds)
        {
            if (_layout.ColumnOf(kind) is not { } column || FleetCells.IsUnset(row[column]))
            {
                continue;
            }

            if (kind == FleetColumn.Range)
            {
                ReadRange(row, column, type.Figures, battery, isCharger ? Figure.ChargerConsumption : Figure.Consumption);
            }
            else if (FleetColumns.FigureOf(kind, isCharger) is { } figure)
            {
                double value = Read(row, column, type.Figures.TryGetValue(battery, out double full) ? full : null);
                type.Figures[figure] = InstanceFigure.Of(figure).Fault(value) is { } cause
                    ? throw cells.Fault(row, column, $"cannot be used: {cause}")
                    : value;
            }
        }
    }

    /// <summary>The speed or the detour, which the rows that give it must agree on.</summary>
    public double? ReadShared(FleetColumn kind)
    {
        double? shared = null;
        foreach (Row row in _layout.Rows.Where(row => _layout.IsFilled(row, kind)))
        {
            int column = _layout.ColumnOf(kind)!.Value;
            double value = Read(row, column, null);
            shared = value == 0 ? throw cells.Fault(row, column, "must be above 0")
                : value == (shared ?? value) ? value
                : throw cells.Fault(row, column, "differs from the rows above, but all vehicles and chargers drive alike");
        }

        return shared;
    }

    private double Read(Row row, int column, double? battery)
    {
        FleetHeading heading = _layout.Headings[column];
        Cell cell = row[column];
        if (heading.Column == FleetColumn.Available && Ticks.Parse(cell) is { } isThere)
        {
            return isThere ? 1 : 0;
        }

        bool hasSeconds = heading.Header.Units.IsMinutesAndSeconds;
        if (heading.Column is FleetColumn.MaxDuration or FleetColumn.Margin && Numeral.Parse(cell) is null
            && (WrittenDuration.OfColons(cell.Text, hasSeconds) ?? WrittenDuration.OfUnits(cell.Text)) is { } minutes)
        {
            return minutes;
        }

        (double number, FigureUnit? unit) = cells.Figure(row, column);
        if (unit is null && heading.Spelling.Contains("soc", StringComparison.Ordinal))
        {
            unit = FigureUnit.Of(heading.Column, ["percent"]);
        }

        if (unit is { IsPercent: true })
        {
            return battery is null ? throw cells.Fault(row, column, "is a share of the battery, and the row gives none")
                : number is > 0 and <= 1 && FleetCells.Split(cell)?.Unit is not "%"
                    ? throw cells.Fault(row, column, "may be a percentage or a fraction; write it with a % sign")
                : unit.Convert(number * battery.Value);
        }

        if (unit is null && !context.IsAbstract && Doubt(heading.Column, number) is var (reading, likely) && _doubted.Add(column))
        {
            context.Remarks.Notices.Add(
                Invariant($"Column {PlainText.Quote(heading.Header.Text)} of {_layout.Table.Name} is read as {reading}, ")
                + Invariant($"and has {number}. If it is {likely}, add that to its heading."));
        }

        return (unit ?? FigureUnit.Plain).Convert(number);
    }

    private static (string Reading, string Likely)? Doubt(FleetColumn kind, double number) => (kind, number) switch
    {
        (FleetColumn.MaxDuration, > 0 and <= FewestMinutes) => ("minutes", "(h)"),
        (FleetColumn.Consumption or FleetColumn.EscortConsumption, > MostConsumption) => ("energy for each km", "(kWh/100 km) or (Wh/km)"),
        (FleetColumn.ChargeRate, > MostChargeRate) => ("energy for each minute", "(kW)"),
        (FleetColumn.TimeCost, > MostTimeCost) => ("a cost for each minute", "(per hour)"),
        _ => null,
    };

    /// <summary>A range gives whichever of the battery and the consumption the row lacks. With neither, energy is counted in km.</summary>
    private void ReadRange(Row row, int column, Dictionary<Figure, double> figures, Figure battery, Figure consumption)
    {
        double range = Read(row, column, null) is > 0 and var length ? length : throw cells.Fault(row, column, "must be above 0");
        if (!figures.TryGetValue(battery, out double full))
        {
            figures[battery] = range * figures.GetValueOrDefault(consumption, 1);
        }
        else if (!figures.TryAdd(consumption, full / range) && _doubted.Add(column))
        {
            context.Remarks.Notices.Add($"The range in {_layout.Place(row)} is not used, since the battery and the consumption give it.");
        }
    }
}
