using System.Globalization;
using System.Text;
using FsCheck;
using Microsoft.VisualBasic.FileIO;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Reports.Tests;

public class TimetableTests
{
    [Test]
    [SetCulture("de-DE")]
    public void EachDriveHasARow() => Assert.That(Csv(TwoSites.WithSite(2, site => site with { Service = 5.5 }), TwoSitesPlan), Is.EqualTo(
        "\uFEFF" + """
        driver,leg,from_site,from,to_site,to,leaves,arrives,service_starts,service_ends,distance,delivers,battery,with
        Vehicle 0,0,0,"Depot",1,"North",0,30,30,30,30,2,40,
        Vehicle 0,1,1,"North",2,"East",30,80,80,85.5,50,1,70,Charger 0
        Vehicle 0,2,2,"East",0,"Depot",85.5,125.5,,,40,,30,
        Charger 0,,0,"Depot",1,"North",0,30,,,30,,270,
        Charger 0,1,1,"North",2,"East",30,80,,,50,,170,Vehicle 0
        Charger 0,,2,"East",0,"Depot",80,120,,,40,,130,

        """.ReplaceLineEndings("\r\n")));

    [TestCase("=1+2", "'=1+2")]
    [TestCase("\t@SUM(A1)", "' @SUM(A1)")]
    [TestCase("+1", "'+1")]
    [TestCase("-1", "'-1")]
    [TestCase("a \"b\",\nc;=1", "a \"b\", c;=1")]
    [TestCase("<b>[red] 病院", "<b>[red] 病院")]
    [TestCase(" ", "Site 1")]
    [TestCase("\e\u202E", "Site 1")]
    [TestCase("\u202E=1\u2069", "' =1 ")]
    [TestCase("\u0645\u06CC\u200C\u0631", "\u0645\u06CC\u200C\u0631")]
    public void NamesStayText(string name, string cell) =>
        Assert.That(Rows(Csv(TwoSites.WithSite(1, site => site with { Name = name }), TwoSitesPlan))[0][5], Is.EqualTo(cell));

    [TestCase(510, "08:30")]
    [TestCase(539.5, "09:00")]
    [TestCase(1505, "25:05")]
    public void ClockTimesAreToTheNearestMinute(double opening, string shown)
    {
        Instance day = TwoSites.WithSite(0, site => site with { Earliest = opening }).WithSite(2, site => site with { Latest = null });
        Assert.That(Rows(Csv(day, TwoSitesPlan, new() { ClockTimes = true }))[0][6], Is.EqualTo(shown));
    }

    [TestCase(1.7e12, 123456, "1700000123456")]
    [TestCase(1.7e9, 12.345, "1700000012.345")]
    [TestCase(1.7e15, 123457, "1700000000123457")]
    [TestCase(0.1, 0.2, "0.3")]
    public void TimesKeepTheirDigitsAndLoseRoundingErrors(double opening, double distance, string arrival)
    {
        var instance = new Instance { Sites = [new() { X = 0, Y = 0, Earliest = opening }, new() { X = distance, Y = 0 }] };
        Plan plan = PlanOf([[1]]);
        using var page = new MemoryStream();
        HtmlReport.Write(page, plan, instance);

        Assert.That(Rows(Csv(instance, plan))[0][7], Is.EqualTo(arrival));
        Assert.That(Encoding.UTF8.GetString(page.ToArray()), Does.Contain($"\"arrives\":{arrival},"));
    }

    [Test]
    public void APlanThatBreaksARuleLeavesTheFileAsItWas()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("drivers.csv", "yesterday");

        Assert.That(
            () => TimetableFile.Write(path, PlanOf([[1, 2]]), TwoSites), Throws.TypeOf<InputException>().With.Message.Contain("battery"));
        Assert.That(File.ReadAllText(path), Is.EqualTo("yesterday"));
    }

    [Property(MaxTest = 40, Replay = "1234,5679")]
    public void TheRowsJoinUpAndAddUpToTheOptimum(DoNotSize<ushort> seed)
    {
        Instance instance = RandomInstances.Create(seed.Item, 1 + (seed.Item % 4));
        if (BruteForce.CheapestPlan(instance) is not { } plan)
        {
            return;
        }

        double cost = 0;
        foreach (IGrouping<string, string[]> drives in Rows(Csv(instance, plan)).GroupBy(row => row[0]))
        {
            Assert.That(drives.Select(row => row[2]).Append("0"), Is.EqualTo(drives.Select(row => row[4]).Prepend("0")));
            double distance = drives.Sum(row => double.Parse(row[10], CultureInfo.InvariantCulture));
            cost += drives.Key.StartsWith('V')
                ? instance.Vehicle.FixedCost + (instance.Vehicle.DistanceCost * distance)
                : instance.Charger!.FixedCost + (instance.Charger.DistanceCost * distance);
        }

        Assert.That(cost, Is.EqualTo(plan.Cost).Within(1e-5));
    }

    private static string Csv(Instance instance, Plan plan, ReportOptions? options = null)
    {
        using var stream = new MemoryStream();
        TimetableFile.Write(stream, plan, instance, options ?? new());
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>The rows below the header, as the framework's own parser reads them.</summary>
    private static string[][] Rows(string csv)
    {
        using var parser = new TextFieldParser(new StringReader(csv)) { Delimiters = [","], TrimWhiteSpace = false };
        var rows = new List<string[]>();
        while (parser.ReadFields() is { } row)
        {
            rows.Add(row);
        }

        return [.. rows.Skip(1)];
    }
}
