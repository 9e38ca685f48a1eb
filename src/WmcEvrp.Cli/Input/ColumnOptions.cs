using System.CommandLine;
using WmcEvrp.Formats;

namespace WmcEvrp.Cli.Input;

/// <summary>The options that name a site list's columns.</summary>
internal sealed class ColumnOptions
{
    private readonly (SiteColumn Column, Option<string> Option)[] _options =
    [
        Create(SiteColumn.Name, "--name-column", "The column of names. For any column, \"none\" stops the guess."),
        Create(SiteColumn.Latitude, "--latitude-column", "The column of latitudes."),
        Create(SiteColumn.Longitude, "--longitude-column", "The column of longitudes."),
        Create(SiteColumn.Position, "--position-column", "A column of \"latitude, longitude\" or WKT points."),
        Create(SiteColumn.X, "--x-column", "The column of x in a plane."),
        Create(SiteColumn.Y, "--y-column", "The column of y in a plane."),
        Create(SiteColumn.Demand, "--demand-column", "The column of demands."),
        Create(SiteColumn.Service, "--service-column", "The column of service times."),
        Create(SiteColumn.Earliest, "--earliest-column", "The column of earliest times."),
        Create(SiteColumn.Latest, "--latest-column", "The column of latest times."),
        Create(SiteColumn.Window, "--window-column", "A column of windows such as 8:00-12:00."),
        Create(SiteColumn.SecondEarliest, "--second-earliest-column", "The column where a second window opens."),
        Create(SiteColumn.SecondLatest, "--second-latest-column", "The column where a second window closes."),
        Create(SiteColumn.SecondWindow, "--second-window-column", "A column of second windows."),
        Create(SiteColumn.Kind, "--kind-column", "The column that says which rows are depots and stations."),
        Create(SiteColumn.Skills, "--skills-column", "The column of the skills that a stop needs."),
        Create(SiteColumn.SkipCost, "--skip-cost-column", "The column of what it costs to leave a stop out."),
        Create(SiteColumn.Loads, "--loads-column", "A column of named loads such as \"cold: 2; frozen: 1\"."),
        Create(SiteColumn.Pickup, "--pickup-column", "The column of what is collected and carried to the route's end."),
        Create(SiteColumn.Pickups, "--pickups-column", "A column of named loads to collect, such as \"cold: 2\"."),
        Create(SiteColumn.MaxRide, "--max-ride-column", "The column of how long a stop's goods may be on board."),
        Create(SiteColumn.ChargeRate, "--charge-rate-column", "The column of how fast a station charges."),
        Create(SiteColumn.EnergyCost, "--energy-cost-column", "The column of a station's price for energy."),
    ];

    private readonly Option<string[]> _loads = new("--load-column")
    {
        HelpName = "NAME=HEADER",
        Description = "The column of a named load, as in cold=Vaccines. Repeat it for each load.",
    };

    public ColumnOptions(Command command)
    {
        Array.ForEach(_options, column => command.Add(column.Option));
        command.Add(_loads);
    }

    /// <summary>The header of each named load, or null to guess them. A header alone is also the load's name.</summary>
    public Dictionary<string, string>? ReadLoads(ParseResult arguments)
    {
        if (arguments.GetValue(_loads) is not [_, ..] given)
        {
            return null;
        }

        var loads = new Dictionary<string, string>();
        foreach (string text in given is ["none"] ? [] : given)
        {
            string[] parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
            if (parts.Contains("") || !loads.TryAdd(parts[0], parts[^1]))
            {
                throw new InputException(_loads.Name, $"\"{text}\" must name one more load and its column, as in cold=Vaccines");
            }
        }

        return loads;
    }

    public Dictionary<SiteColumn, string> Read(ParseResult arguments)
    {
        var columns = new Dictionary<SiteColumn, string>();
        foreach ((SiteColumn column, Option<string> option) in _options)
        {
            if (arguments.GetValue(option) is { } heading)
            {
                columns[column] = heading is "none" ? "" : heading;
            }
        }

        return columns;
    }

    private static (SiteColumn, Option<string>) Create(SiteColumn column, string name, string description) =>
        (column, new(name) { HelpName = "HEADER", Description = description });
}
