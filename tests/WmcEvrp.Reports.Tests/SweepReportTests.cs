using System.Text;
using System.Xml.Linq;
using WmcEvrp.Batches;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Reports.Tests;

public class SweepReportTests
{
    private static readonly Sweep Batteries = new()
    {
        Instances = [TwoSites],
        Axes = [SweepAxis.Parse("vehicle.battery=70,none"), SweepAxis.Parse("charger.available=0,1")],
        Options = new() { Iterations = 100 },
    };

    [Test]
    [SetCulture("de-DE")]
    public async Task TheCsvHasEveryRunAndKeepsNamesAsText()
    {
        Instance instance = TwoSites with { Name = "=1+2, \"a\"", Vehicle = TwoSites.Vehicle with { FixedCost = 100.5 } };
        SweepResult result = await (Batteries with { Instances = [instance] }).RunAsync();

        Assert.That(Text(SweepReport.WriteCsv, result), Is.EqualTo('\uFEFF' + """"
            row,instance,vehicle.battery,charger.available,seed,status,cost,vehicles,chargers,error
            0,"'=1+2, ""a""",70,0,1,infeasible,,,,
            1,"'=1+2, ""a""",70,1,1,feasible,270.5,1,1,
            2,"'=1+2, ""a""",none,0,1,feasible,220.5,1,0,
            3,"'=1+2, ""a""",none,1,1,feasible,220.5,1,0,

            """".ReplaceLineEndings("\r\n")));
    }

    [Test]
    public async Task EachMeansOfChargingIsALineWithItsName()
    {
        SweepResult result = await (Batteries with
        {
            Instances = [ChargingDay.Instance with { Name = "day" }],
            Axes = [SweepAxis.Parse("charging=trucks,both"), SweepAxis.Parse("charger.fixedCost=1,2")],
        }).RunAsync();

        var chart = XElement.Parse(Text(SweepReport.WriteChart, result));
        string[] tips = [.. chart.Descendants(chart.Name.Namespace + "title").Select(title => title.Value)];
        Assert.That(tips[1..3], Is.EqualTo(["charger.fixedCost 1: 21 trucks", "charger.fixedCost 2: 22 trucks"]));
        Assert.That(chart.Elements().Select(element => element.Value), Has.One.EqualTo("trucks").And.One.EqualTo("both"));
        Assert.That(Text(SweepReport.WriteCsv, result), Does.Contain("1,\"day\",trucks,2,1,feasible,22,1,1,"));
    }

    [Test]
    public async Task TheChartMarksEveryPlanAndKeepsNamesAsText()
    {
        SweepResult result = await (Batteries with { Instances = [TwoSites, TwoSites with { Name = "<b>\u0001" }] }).RunAsync();

        var chart = XElement.Parse(Text(SweepReport.WriteChart, result));
        string[] tips = [.. chart.Descendants(chart.Name.Namespace + "title").Select(title => title.Value)];
        Assert.That(tips, Has.Length.EqualTo(1 + (3 * 6)));
        Assert.That(tips, Does.Contain("vehicle.battery 70: 270 <b> , charger.available 1"));
    }

    private static string Text(Action<Stream, SweepResult> write, SweepResult result)
    {
        using var stream = new MemoryStream();
        write(stream, result);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
