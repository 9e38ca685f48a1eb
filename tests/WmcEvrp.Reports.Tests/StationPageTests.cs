namespace WmcEvrp.Reports.Tests;

/// <summary>Stations and stops to charge on the page.</summary>
public class StationPageTests : Chromium
{
    [Test]
    public async Task EachStopToChargeIsListedAndDrawnApartFromEscorts()
    {
        await Open(ChargingDay.Instance, ChargingDay.Plan, width: 360);

        Assert.That(string.Join('|', await Texts("#charges td")), Is.EqualTo(
            "Vehicle 0|<b>Plug|15 to 25|10|8|0.5|4|Charger 0|Station 3|10 to 12|2|8|0.25|2"));
        Assert.That(await Texts("#parts tr"), Has.One.StartsWith("Energy of 16 at stations6"));
        Assert.That(await Texts("article .at-station td:first-child small:not(.detail)"), Is.EqualTo(
            ["takes 8 in 10 at 0.5 each, for 4", "opens at 15", "takes 8 in 2 at 0.25 each, for 2"]));
        Assert.That(await Texts("#map .station"), Has.Length.EqualTo(3));
        Assert.That(await Texts("#map .station.used"), Has.Length.EqualTo(2));
        Assert.That(await Texts("#map .site"), Has.Length.EqualTo(1));
        Assert.That(await Texts("#timeline .plugged"), Has.One.EqualTo("15 to 25: takes 8 at <b>Plug, for 4"));
        Assert.That(await Texts("#batteries .band.plug"), Has.Length.EqualTo(2));
        Assert.That(await Texts("#batteries .band:not(.plug)"), Has.Length.EqualTo(2));
        Assert.That(await Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), Is.EqualTo(360));
    }

    [Test]
    public async Task TheBatteryRisesOnlyOncePluggedIn()
    {
        await Open(ChargingDay.Instance, ChargingDay.Plan);
        await Page.SelectAsync("#driver", "0");
        var statuses = new List<string>();

        // The day is 45 long, so these are the times 13.5, 16.2, 22.5 and 27.
        foreach (int thousandths in (int[])[300, 360, 500, 600])
        {
            await Slide(thousandths);
            statuses.Add(await Text("#status"));
        }

        Assert.That(statuses, Is.EqualTo(
        [
            "Vehicle 0 waits at <b>Plug. Battery 4 of 14.",
            "Vehicle 0 takes 8 at <b>Plug, for 4. Battery 4 of 14.",
            "Vehicle 0 takes 8 at <b>Plug, for 4. Battery 9.5 of 14.",
            "Vehicle 0 drives from <b>Plug to Ward. Battery 10 of 14.",
        ]));
    }
}
