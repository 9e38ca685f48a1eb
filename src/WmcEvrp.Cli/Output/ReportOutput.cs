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

    /// <summary>Writes each file that is named, even after another has failed. Where none is named, it prints the page.</summary>
    public void Write(ParseResult arguments, Instance instance, Plan plan, ProgressLog? search = null)
    {
        var options = new ReportOptions
        {
            ClockTimes = arguments.GetValue(_clock),
            Progress = search?.Bests ?? [],
            SearchTime = search?.Elapsed ?? default,
        };
        var faults = new List<InputException>();
        Write(_page, stream => HtmlReport.Write(stream, plan, instance, options), evenUnnamed: !IsWanted(arguments));
        Write(_timetable, stream => TimetableFile.Write(stream, plan, instance, options));
        Write(_geoJson, stream => GeoJsonFile.Write(stream, plan, instance));
        if (faults.Count > 0)
        {
            throw new InputException(string.Join(" and ", faults.Select(fault => fault.Place)), faults[0].Cause, faults[0]);
        }

        void Write(OutputFile file, Action<Stream> write, bool evenUnnamed = false)
        {
            try
            {
                if (evenUnnamed || file.PathIn(arguments) is not null)
                {
                    file.Write(arguments, write);
                }
            }
            catch (InputException fault)
            {
                faults.Add(fault);
            }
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
