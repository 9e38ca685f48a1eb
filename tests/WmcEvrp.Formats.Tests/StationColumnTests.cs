using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

/// <summary>Stations in site lists.</summary>
public class StationColumnTests
{
    [TestCase("chargeRate", "0.5", 0.5)]
    [TestCase("rate", "0.5", 0.5)]
    [TestCase("Charge rate (kW)", "30", 0.5)]
    [TestCase("power_kw", "30", 0.5)]
    [TestCase("kW", "30", 0.5)]
    [TestCase("Max power [W]", "30000", 0.5)]
    [TestCase("Ladeleistung", "30 kW", 0.5)]
    [TestCase("rate (kW)", "15 kWh/h", 0.25)]
    [TestCase("station rate (kWh/min)", "2", 2)]
    public void ARateBecomesEnergyAMinute(string header, string cell, double rate)
    {
        ReadResult result = Read(List(header, cell));

        Assert.That(result.Instance.Sites[2], Is.EqualTo(new Site
        {
            Name = "Plug",
            Kind = SiteKind.Station,
            Latitude = 1.32,
            Longitude = 103.82,
            ChargeRate = rate,
        }));
        Assert.That(result.Notices, Is.Empty);
    }

    [TestCase("energyCost", "0.4", 0.4)]
    [TestCase("price", "S$ 0.40", 0.4)]
    [TestCase("Price per kWh", "0.4", 0.4)]
    [TestCase("€/kWh", "0.4", 0.4)]
    [TestCase("rate ($/kWh)", "0.4", 0.4)]
    [TestCase("Tariff (ct/kWh)", "40", 0.4)]
    [TestCase("price (EUR/MWh)", "400", 0.4)]
    [TestCase("cost", "40¢/kWh", 0.4)]
    [TestCase("price", "free", 0)]
    [TestCase("price", "", 0)]
    public void APriceIsForAKilowattHour(string header, string cell, double price)
    {
        ReadResult result = Read(List($"kW,{header}", $"22,{cell}"));

        Assert.That(result.Instance.Sites[2].EnergyCost, Is.EqualTo(price));
        Assert.That(result.Notices, Is.Empty);
    }

    [TestCase("note", "fast", "line 4 (Plug): a station needs a charge rate; add a column")]
    [TestCase("kW", "", "line 4 (Plug): a station needs a charge rate, and column \"kW\" is empty")]
    [TestCase("kW", "0", "\"0\" in column \"kW\" must be above 0")]
    [TestCase("kW", "fast", "\"fast\" in column \"kW\" is not a number")]
    [TestCase("power (A)", "32", "has a unit that is not known")]
    [TestCase("kW,price", "22,2 per hour", "has a unit that is not known")]
    [TestCase("kW,price", "22,-1", "is negative")]
    [TestCase("kW,charge rate", "22,22", "both \"kW\" and \"charge rate\" could be")]
    [TestCase("kW,pickup", "22,3", "\"3\" in column \"pickup\" is for a stop, and this is a station")]
    public void WhatCannotBeAStationIsRefused(string header, string cells, string message) =>
        Assert.That(Refusal(List(header, cells)), Does.Contain(message));

    [TestCase("charge rate", "22", "", "If it is (kW)")]
    [TestCase("kW", "22", "11", "is not used for \"Ward\" on line 3")]
    [TestCase("kW,price per session", "22,5", ",", "--energy-cost-column")]
    public void ADoubtIsNamed(string header, string station, string stop, string notice) =>
        Assert.That(Read(List(header, station, stop)).Notices, Has.Count.EqualTo(1).And.One.Contains(notice));

    [Test]
    public void AStationHasHoursAPlugAndATimeToPlugInAndIsNeverTheDepot()
    {
        ReadResult result = Read("""
            name;type;x;y;demand;service;window;skills;kW;price
            Plug;Station;5;5;0;0:03;8:00-12:00, 13:00-18:00;ccs;7,5;0,350
            Hub;;0;0;;;7:00-19:00;;;
            Ward;;9;9;2;;;;;
            """);

        Site station = result.Instance.Sites[1];
        Assert.That(result.Instance.Sites.Select(site => site.Name), Is.EqualTo(["Hub", "Plug", "Ward"]));
        Assert.That((station.Service, station.ChargeRate, station.EnergyCost), Is.EqualTo((3, 0.125, 0.35)));
        Assert.That(station.Windows, Is.EqualTo(new TimeWindow[] { new(480, 720), new(780, 1080) }));
        Assert.That(station.Skills, Is.EqualTo(["ccs"]));
        Assert.That(result.Notices, Is.Empty);
    }

    [Test]
    public void WithNoRatesAStationUnderAnotherHeadingIsAStopAndItsPriceIsNotRead()
    {
        Site site = SitesOf("x,y,demand,type,price\n0,0,0,,\n1,1,2,station,9")[1];

        Assert.That(site, Is.EqualTo(new Site { X = 1, Y = 1, Demand = 2 }));
    }

    [Test]
    public void OptionsSetEveryStationsFigures()
    {
        var options = new ReadOptions { Figures = new Dictionary<Figure, double> { [Figure.StationRate] = 2, [Figure.EnergyCost] = 3 } };

        Assert.That(SitesOf(List("note", ""), options)[2], Has.Property("ChargeRate").EqualTo(2).And.Property("EnergyCost").EqualTo(3));
        Assert.That(Refusal("x,y\n0,0\n1,1", options), Does.Contain("--station-rate: there is no station"));
    }

    [TestCase("0.0 \"kW\"", 0.5)]
    [TestCase("0.0 \"DC\"", 30)]
    public void AWorkbooksNumberFormatMayStateTheUnit(string format, double rate)
    {
        byte[] book = Xlsx.WithFormat(format, ["kind", "x", "y", "rate"], ["depot", 0, 0], ["station", 1, 1, new Xlsx.Styled(30, 164)]);

        Assert.That(Read(book).Instance.Sites[1].ChargeRate, Is.EqualTo(rate));
    }

    [Test]
    public void AShipmentCannotEndAtOne()
    {
        var options = new ReadOptions { ShipmentsFile = Save("from,to,amount\nWard,Plug,1") };

        Assert.That(Refusal(List("kW", "22"), options), Does.Contain("its delivery is at a station"));
    }

    [Test]
    public void GeoJsonMarksThemInItsProperties()
    {
        Site station = SitesOf("""
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "geometry": {"type": "Point", "coordinates": [103.8, 1.3]}, "properties": {"kind": "depot"}},
              {"type": "Feature", "geometry": {"type": "Point", "coordinates": [103.9, 1.3]},
               "properties": {"kind": "station", "chargeRate": 0.5, "energyCost": 0.25}}]}
            """)[1];

        Assert.That((station.Kind, station.ChargeRate, station.EnergyCost), Is.EqualTo((SiteKind.Station, 0.5, 0.25)));
    }

    private static string List(string header, string station, string? stop = null)
    {
        string empty = new(',', header.Count(sign => sign == ','));
        return $"name,kind,lat,lon,demand,{header}\nHub,depot,1.3,103.8,,{empty}\nWard,,1.31,103.81,2,{stop ?? empty}\n"
            + $"Plug,station,1.32,103.82,,{station}";
    }
}
