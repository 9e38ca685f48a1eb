using System.CommandLine;
using WmcEvrp.Reports;

namespace WmcEvrp.Cli.Output;

/// <summary>The options that show a plan: the page, the timetable and the GeoJSON.</summary>
/// <remarks>WmcEvrp.Reports is named only in methods that run for one of them, so that a plain solve does not load it.</remarks>
internal sealed class ReportOutput
{
    private readonly OutputFile _page, _timetable, _geoJson;
    private readonly Option<bool> _clock = new("--clock") { Description = "Times in the page and the timetable read 08:30 for 510." };

    public ReportOutput(Command command, OutputFile page)
    {
        _page = page;
        _timetable = new OutputFile(command, new("--timetable") { HelpName = "FILE.csv", Description = "Writes a timetable for drivers." });
        _geoJson = new OutputFile(command, new("--geojson") { HelpName = "FILE.geojson", Description = "Writes the plan for map tools." });
        command.Add(_clock);
    }

    public OutputFile[] Files => [_page, _timetable, _geoJson];

    public bool IsWanted(ParseResult arguments) => Array.Exists(Files, file => file.PathIn(arguments) is not null);

    /// <summary>Refuses GeoJSON for an instance that cannot have it. Call it before solving.</summary>
    public void Check(ParseResult arguments, Instance instance)
    {
        if (_geoJson.PathIn(arguments) is not null)
        {
            RequireDegrees(instance);
        }
    }

    /// <summary>Adds each report that is named. Where none is, it adds the page for standard output.</summary>
    public void AddTo(
        OutputQueue outputs, ParseResult arguments, Instance instance, Plan plan, ProgressLog? search = null, StressResult? stress = null)
    {
        var options = new ReportOptions
        {
            ClockTimes = arguments.GetValue(_clock),
            Progress = search?.Bests ?? [],
            SearchTime = search?.Elapsed ?? default,
            Stress = stress,
        };
        if (_page.PathIn(arguments) is not null || !IsWanted(arguments))
        {
            outputs.Add(arguments, _page, stream => HtmlReport.Write(stream, plan, instance, options));
        }

        if (_timetable.PathIn(arguments) is not null)
        {
            outputs.Add(arguments, _timetable, stream => TimetableFile.Write(stream, plan, instance, options));
        }

        if (_geoJson.PathIn(arguments) is not null)
        {
            outputs.Add(arguments, _geoJson, stream => GeoJsonFile.Write(stream, plan, instance));
        }
    }

    private static void RequireDegrees(Instance instance)
    {
        if (!GeoJsonFile.CanWrite(instance))
        {
            throw new InputException("--geojson", "GeoJSON needs a latitude and a longitude for every site; the page draws any instance");
        }
    }
}
