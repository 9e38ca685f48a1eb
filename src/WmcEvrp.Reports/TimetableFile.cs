using CsvHelper;
using WmcEvrp.Json;
using WmcEvrp.Reports.Day;

namespace WmcEvrp.Reports;

/// <summary>Writes a plan as a CSV timetable, with one row for each drive of each vehicle and charger.</summary>
public static class TimetableFile
{
    private static readonly string[] Header =
    [
        "driver", "leg", "from_site", "from", "to_site", "to", "leaves", "arrives", "service_starts", "service_ends", "distance",
        "delivers", "battery", "with",
    ];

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
        Array.ForEach(Header, csv.WriteField);
        csv.NextRecord();
        foreach (Driver driver in day.Drivers)
        {
            foreach (Drive drive in driver.Drives)
            {
                csv.WriteField(driver.Label);
                csv.WriteField(Number(drive.Leg));
                WriteSite(drive.From);
                WriteSite(drive.To);
                csv.WriteField(Time(drive.Leaves));
                csv.WriteField(Time(drive.Arrives));
                csv.WriteField(Time(drive.Delivery?.Starts));
                csv.WriteField(Time(drive.Delivery?.Ends));
                csv.WriteField(Number(drive.Distance));
                csv.WriteField(Number(drive.Delivery?.Demand));
                csv.WriteField(Number(drive.Battery));
                csv.WriteField(drive.Partner is { } partner ? day.Drivers[partner].Label : "");
                csv.NextRecord();
            }
        }

        void WriteSite(int site)
        {
            csv.WriteField(Number(site));
            csv.WriteText(day.NameOf(site));
        }

        string Time(double? time) => time is { } minutes && options.ClockTimes ? Figures.Clock(minutes) : Number(time);
    }

    private static string Number(double? value) => value is { } number ? Figures.Precise(number) : "";
}
