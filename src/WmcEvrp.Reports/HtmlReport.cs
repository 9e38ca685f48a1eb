using WmcEvrp.Json;
using WmcEvrp.Reports.Day;
using WmcEvrp.Reports.Page;

namespace WmcEvrp.Reports;

/// <summary>Writes a plan as one web page that loads nothing from outside: costs, map, timeline, batteries and timetable.</summary>
public static class HtmlReport
{
    /// <summary>Writes the page to a file, whole or not at all.</summary>
    /// <exception cref="InputException">The instance is not valid, or the plan breaks a rule.</exception>
    public static void Write(string path, Plan plan, Instance instance) => Write(path, plan, instance, new ReportOptions());

    /// <inheritdoc cref="Write(string, Plan, Instance)"/>
    public static void Write(string path, Plan plan, Instance instance, ReportOptions options) =>
        WholeFile.Write(path, stream => Write(stream, plan, instance, options));

    /// <summary>Writes the page as UTF-8, and leaves the stream open.</summary>
    /// <exception cref="InputException">The instance is not valid, or the plan breaks a rule.</exception>
    public static void Write(Stream stream, Plan plan, Instance instance) => Write(stream, plan, instance, new ReportOptions());

    /// <inheritdoc cref="Write(Stream, Plan, Instance)"/>
    public static void Write(Stream stream, Plan plan, Instance instance, ReportOptions options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        PageWriter.Write(stream, new PlannedDay(instance, plan), options);
    }
}
