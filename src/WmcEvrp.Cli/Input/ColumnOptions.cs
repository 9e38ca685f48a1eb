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
    ];

    public ColumnOptions(Command command) => Array.ForEach(_options, column => command.Add(column.Option));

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
