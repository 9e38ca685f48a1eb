using FsCheck;
using WmcEvrp.Formats.Sites.Times;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

public class WindowTests
{
    private const string Seed = "1234,5679";

    [TestCase("1:00-3:00 PM", 780, 900)]
    [TestCase("1-3pm", 780, 900)]
    [TestCase("11:00-1:00 PM", 660, 780)]
    [TestCase("12-2 PM", 720, 840)]
    [TestCase("8:00-12:00 PM", 480, 720)]
    [TestCase("9-9 PM", 540, 1260)]
    [TestCase("9 AM - 5", 540, 1020)]
    [TestCase("1 PM - 3:30", 780, 930)]
    [TestCase("8.30am to noon", 510, 720)]
    [TestCase("8-12 Uhr", 480, 720)]
    [TestCase("8.30-12.15 Uhr", 510, 735)]
    [TestCase("de 8h à 12h30", 480, 750)]
    [TestCase("9-17:30", 540, 1050)]
    [TestCase("0830-1200", 510, 720)]
    [TestCase("0830-1200 hrs", 510, 720)]
    [TestCase("between 8:00 and 9:00", 480, 540)]
    [TestCase("[8:00, 9:00]", 480, 540)]
    [TestCase("480-720 min", 480, 720)]
    [TestCase("before 12:00", 0, 720)]
    [TestCase("after 2 pm", 840, null)]
    [TestCase("18:00-00:00", 1080, 1440)]
    [TestCase("6 PM - midnight", 1080, 1440)]
    [TestCase("08:00-02:00", 480, 1560)]
    [TestCase("all day", 0, null)]
    [TestCase("24h", 0, null)]
    [TestCase("N/A", 0, null)]
    [TestCase("2026-03-02 08:00-12:00", 480, 720)]
    [TestCase("2026-03-02 23:00 - 01:00", 1380, 1500)]
    [TestCase("2026-03-02T08:00-05:00/2026-03-03T09:00-05:00", 480, 1980)]
    public void AWindowInOneCell(string window, double earliest, double? latest) =>
        Assert.That(Window(Read(List("window", "", $"\"{window}\""))), Is.EqualTo((earliest, latest)));

    [TestCase("Opening hours", "6:00-18:00", "8:00-12:00")]
    [TestCase("Opening hours", "6-18", "8-12")]
    [TestCase("Opening hours", "0600-1800", "0800-1200")]
    [TestCase("Time slot", "6:00-18:00", "8:00-12:00")]
    [TestCase("Öffnungszeiten", "6-18 Uhr", "8-12 Uhr")]
    [TestCase("Delivery From,Delivery To", "6:00,18:00", "8:00,12:00")]
    [TestCase("tw_early,tw_late", "0,1080", "480,720")]
    [TestCase("open,close", "0600,1800", "0800,1200")]
    [TestCase("open,close", "6:00,18:00", "0800,1200")]
    [TestCase("open,close", "6:00,18:00", "8:00-12:00,")]
    [TestCase("open,close", "360,1080", "480,720")]
    [TestCase("open (hhmm),close (hhmm)", "600,1800", "800,1200")]
    [TestCase("open hh:mm,close hh:mm", "6,18", "8,12")]
    [TestCase("open (h),close", "6,18", "8,12")]
    [TestCase("open (24 h),close (24 h)", "360,1080", "480,720")]
    [TestCase("open (AM),close (PM)", "6,6", "8:00,12:00")]
    [TestCase("earliest in seconds,latest in seconds", "0,64800", "28800,43200")]
    [TestCase("tw_start,tw_end", "2026-03-02 06:00,2026-03-02 18:00", "2026-03-02 08:00,2026-03-02 12:00")]
    [TestCase("tw_start,tw_end", "6:00,18:00", "02/03/2026 8:00 AM,02/03/2026 12:00 PM")]
    [TestCase("tw_start,tw_end", "2.3.2026 6:00,2 Mar 2026 18:00", "2.3.26 08:00:00,2026/03/02 12:00")]
    [TestCase("tw_start,tw_end", "2026-03-02T06:00+01:00,", "2026-03-02T07:00:00Z,2026-03-02T11:00:00.000Z")]
    public void ClearColumnsNeedNoNotice(string header, string depot, string site)
    {
        ReadResult result = Read(List(header, depot, site));
        Assert.That(Window(result), Is.EqualTo((480.0, (double?)720)));
        Assert.That(result.Notices, Is.Empty);
    }

    [TestCase("20:00-06:00", "23:00-01:00", 1380, 1500)]
    [TestCase("22:00-30:00", "01:00-03:00", 1500, 1620)]
    [TestCase("22:00-06:00", "00:00-02:00", 1440, 1560)]
    [TestCase("22:00-06:00", "after 2:00", 1560, null)]
    [TestCase("22:00-06:00", "22:30-23:00", 1350, 1380)]
    [TestCase("22:00-06:00", "0:00-24:00", 0, null)]
    [TestCase("2200-0600", "0030-0200", 1470, 1560)]
    [TestCase("10 PM-6 AM", "11-1 AM", 1380, 1500)]
    [TestCase("8:00-24:00", "18:00-00:00", 1080, 1440)]
    [TestCase("8:00-24:00", "by midnight", 0, 1440)]
    [TestCase("2026-03-02 22:00-06:00", "01:00-03:00", 1500, 1620)]
    public void ANightShiftGoesOnIntoTheNextDay(string depot, string site, double earliest, double? latest)
    {
        ReadResult result = Read(List("window", depot, site));
        Assert.That(Window(result), Is.EqualTo((earliest, latest)));
        Assert.That(result.Notices, Is.Empty);
    }

    [TestCase("600,1800", "830,1200", 510, "--window-unit minutes")]
    [TestCase("600,1200", "900,1100", 900, "--window-unit clock")]
    [TestCase("600,1800", "810,1720", 490, "--window-unit minutes")]
    [TestCase("2200,600", "30,100", 1470, "--window-unit minutes")]
    [TestCase("8:00 AM,6:00 PM", "1:00,3:00 PM", 780, "one end only")]
    [TestCase("7:00 AM,10:00 PM", "8:00,9:00 PM", 480, "one end only")]
    [TestCase("6.00,18.00", "8.30,12.00", 510, "8.30 is 8:30")]
    [TestCase("6,18", "8.5,12", 8.5, "--window-unit hours")]
    [TestCase("0.25,0.75", "0.5,0.625", 0.5, "--window-unit days")]
    [TestCase("46083.25,46084.75", "46084.3541666667,46084.5", 1950, "a spreadsheet's dates")]
    [TestCase("21600,64800", "28800,43200", 28800, "--window-unit seconds")]
    [TestCase("6:00,23:00", "22:00,2:00", 1320, "taken to end on the next day")]
    [TestCase("8:00,18:00", "1:00,3:00", 60, "outside the depot's hours")]
    [TestCase("03/02/2026 6:00,", "03/03/2026 8:00,", 1920, "month first")]
    [TestCase("2025-03-02 6:00,", "2026-03-02 0:00,", 525_600, "366 days")]
    [TestCase("2026-03-02 6:00,2026-03-03 6:00", "8:00,9:00", 480, "no date")]
    [TestCase("2026-03-02T06:00Z,", "2026-03-02 08:00,", 480, "no time zone")]
    public void ADoubtfulReadingIsNamed(string depot, string site, double earliest, string notice)
    {
        ReadResult result = Read(List("open,close", depot, site));
        Assert.That(Window(result).Earliest, Is.EqualTo(earliest));
        Assert.That(result.Notices, Has.Count.EqualTo(1).And.One.Contains(notice));
    }

    [TestCase(TimeUnit.Minutes, "0830", 830)]
    [TestCase(TimeUnit.Clock, "830", 510)]
    [TestCase(TimeUnit.Clock, "8.3", 510)]
    [TestCase(TimeUnit.Hours, "8.3", 498)]
    [TestCase(TimeUnit.Seconds, "30600", 510)]
    [TestCase(TimeUnit.Milliseconds, "30600000", 510)]
    [TestCase(TimeUnit.Days, "0.354166667", 510)]
    public void TheOptionSettlesPlainNumbers(TimeUnit unit, string earliest, double minutes) =>
        Assert.That(Window(Read(List("open", "0", earliest), new() { WindowUnit = unit })).Earliest, Is.EqualTo(minutes));

    [TestCase("window", "9:00-5:00", "ends before it starts")]
    [TestCase("window", "14:00-09:00", "ends before it starts")]
    [TestCase("window", "8:00-12:00 / later", "or several such as")]
    [TestCase("window", "0830-1275", "--window-unit minutes")]
    [TestCase("open,close", "1380,60", "is before the earliest")]
    [TestCase("open,close", "2026-03-02 23:00,2026-03-02 01:00", "is before the earliest")]
    [TestCase("open,close", "13/03/2026 8:00,03/14/2026 8:00", "another order")]
    [TestCase("due date", "2026-03-02", "no time of day")]
    [TestCase("open", "-5", "is negative")]
    public void ABadWindowIsRefused(string header, string site, string message) =>
        Assert.That(Refusal(List(header, "", site)), Does.Contain("line 3 (Alder)").And.Contain(message));

    [TestCase("2026-03-02", 2, 3, 2, 3)]
    [TestCase("02/03/2026", 2, 3, 3, 2)]
    [TestCase("2.3.26", 2, 3, 2, 3)]
    [TestCase("March 2, 2026", 2, 3, 2, 3)]
    public void ADateKeepsBothOrders(string text, int day, int month, int otherDay, int otherMonth) => Assert.That(
        WrittenDate.Parse(text),
        Is.EqualTo(new WrittenDate(new DateOnly(2026, month, day).DayNumber, new DateOnly(2026, otherMonth, otherDay).DayNumber)));

    [TestCase(23, 1, false, true)]
    [TestCase(18, 9, false, true)]
    [TestCase(17, 9, true, false)]
    [TestCase(10, 2, false, false)]
    [TestCase(10, 2, true, true)]
    public void OnlyAPlausibleNightPassesMidnight(int start, int end, bool isEndExact, bool expected) =>
        Assert.That(Midnight.EndsNextDay(start * 60, end * 60, isEndExact), Is.EqualTo(expected));

    /// <summary>The framework writes the times, so the expected minutes owe nothing to the reader.</summary>
    [Property(Replay = Seed, MaxTest = 500, QuietOnSuccess = true)]
    public void AShiftComesBackFromEveryWayToWriteIt(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        string[] formats = ["HH:mm", "HH:mm:ss", "h:mm tt", "HH'h'mm", "HH.mm 'Uhr'", "yyyy-MM-dd HH:mm", "dd.MM.yyyy HH:mm", "s"];
        string format = formats[random.Next(formats.Length)];
        DateTime midnight = new DateTime(2026, 1, 1).AddDays(random.Next(365));
        int opening = random.Next(1440), closing = opening + random.Next(60, 600);
        int earliest = random.Next(opening, closing - 1), latest = random.Next(earliest + 1, closing);
        bool isOneCell = random.Next(2) == 0;

        ReadResult result = Read(List(isOneCell ? "window" : "from,to", Range(opening, closing), Range(earliest, latest)));

        Assert.That(Window(result), Is.EqualTo(((double)earliest, (double?)latest)), Range(earliest, latest));
        Assert.That(result.Notices, Is.Empty);

        string Range(int start, int end) => Time(start) + (isOneCell ? " - " : ",") + Time(end);

        string Time(int minutes) => midnight.AddMinutes(minutes).ToString(format, System.Globalization.CultureInfo.InvariantCulture);
    }

    private static string List(string header, string depot, string site) =>
        $"name,lat,lon,demand,{header}\nDepot,52.50,13.40,0,{depot}\nAlder,52.52,13.45,1,{site}";

    private static (double Earliest, double? Latest) Window(ReadResult result) =>
        (result.Instance.Sites[1].Earliest, result.Instance.Sites[1].Latest);
}
