using CsvHelper;
using WmcEvrp.Json;
using WmcEvrp.Reports.Day;

namespace WmcEvrp.Reports;

/// <summary>Writes a plan as a CSV timetable, with a row for each drive of each vehicle and charger, and for each stop left out.</summary>
public static class TimetableFile
{
    /// <summary>Writes the timetable to a file, whole or not at all.</summary>
    /// <exception cref="InputException">The instance is not valid, or the plan breaks a rule.</exception>
    public static void Write(string path, Plan plan, Instance instance) => Write(path, plan, instance, new ReportOptions());

    /// <inheritdoc cref="Write(string, Plan, Instance)"/>
    public static void Write(string path, Plan plan, Instance instance, ReportOptions options) =>
        WholeFile.Write(path, stream => Write(stream, plan, instance, options));

    /// <summary>Writes the timetable as UTF-8 with the byte order mark that Excel needs, and leaves the stream open.</summary>
    /// <exception cref="InputException">The instance is not valid, or the plan breaks a rule.</exception>
    public static void Write(Stream stream, Plan plan, Instance instance) => Write(stream, plan, instance, new ReportOptions());

    /// <inheritdoc cref="Write(Stream, Plan, Instance)"/>
    public static void Write(Stream stream, Plan plan, Instance instance, ReportOptions options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        var day = new PlannedDay(instance, plan);
        using CsvWriter csv = Spreadsheet.Open(stream);
        List<TimetableColumn> columns = TimetableColumn.For(day, options.ClockTimes ? Figures.Clock : Figures.Precise);
        columns.ForEach(column => csv.WriteField(column.Header));
        csv.NextRecord();
        IEnumerable<TimetableRow> drives =
            day.Drivers.SelectMany(driver => driver.Drives, (driver, drive) => new TimetableRow(driver, drive, null));
        foreach (TimetableRow row in drives.Concat(day.LeftOut.Select(stop => new TimetableRow(null, null, stop))))
        {
            columns.ForEach(column => column.Write(csv, row));
            csv.NextRecord();
        }
    }
}
