using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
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
    public static void Write(string path, Plan plan, Instance instance, ReportOptions? options = null) =>
        WholeFile.Write(path, stream => Write(stream, plan, instance, options));

    /// <summary>Writes the timetable as UTF-8 with the byte order mark that Excel needs, and leaves the stream open.</summary>
    /// <exception cref="InputException">The instance is not valid, or the plan breaks a rule.</exception>
    public static void Write(Stream stream, Plan plan, Instance instance, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var day = new PlannedDay(instance, plan);
        using var text = new StreamWriter(stream, Encoding.UTF8, leaveOpen: true);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture));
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
            csv.WriteField(AsText(day.NameOf(site)), shouldQuote: true);
        }

        string Time(double? time) => time is { } minutes && options is { ClockTimes: true } ? Figures.Clock(minutes) : Number(time);
    }

    private static string Number(double? value) => value?.ToString("G10", CultureInfo.InvariantCulture) ?? "";

    /// <summary>An apostrophe keeps a spreadsheet from running a name as a formula, even one that trims spaces first.</summary>
    private static string AsText(string name) => name.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{name}" : name;
}
