using FsCheck;
using WmcEvrp.Formats.Sites;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

/// <summary>What a site list holds and the instance does not is named in a notice.</summary>
public class NoticeTests
{
    private const string Berlin = "name,lat,lon,demand\nDepot,52.50,13.40,0\nAlder,52.52,13.45,1\nCedar,52.49,13.47,1\n";

    [TestCase("Lunch break", "12:00-13:00", "--window-column")]
    [TestCase("ETA", "9:30", "--window-column")]
    [TestCase("Remarks", "Mo-Fr 08:00-18:00", "--window-column")]
    [TestCase("Appointment", "2026-03-02 08:00", "--window-column")]
    [TestCase("Second window", "480-720", "--window-column")]
    [TestCase("Delivery From", "0830", "--window-column")]
    [TestCase("Waiting (min)", "10", "--service-column")]
    [TestCase("At the door", "10 min", "--service-column")]
    [TestCase("Weight", "12", "--demand-column")]
    [TestCase("Pallets", "2", "--demand-column")]
    [TestCase("Goods", "12 kg", "--demand-column")]
    public void AnUnusedColumnOfTimesOrLoadsIsNamed(string header, string cell, string option) => Assert.That(
        Read($"x,y,demand,{header}\n0,0,0,\n1,1,1,{cell}").Notices,
        Has.Count.EqualTo(1).And.One.Contains($"\"{header}\"").And.One.Contains(option));

    [TestCase("Postcode", "4780-371")]
    [TestCase("Phone", "0830")]
    [TestCase("Address", "12 Main Street")]
    [TestCase("Beds", "79")]
    [TestCase("Delivery id", "79")]
    [TestCase("Time zone", "1")]
    [TestCase("last_edited", "2024-05-01T10:32:00Z")]
    [TestCase("Founded", "2021-06-30")]
    [TestCase("type", "customer")]
    public void OtherColumnsGiveNoNotice(string header, string cell) =>
        Assert.That(Read($"x,y,demand,{header}\n0,0,0,\n1,1,1,{cell}").Notices, Is.Empty);

    [Test]
    public void AColumnThatStartsFarDownIsNamed() => Assert.That(
        Read($"x,y,demand,slot\n{string.Concat(Enumerable.Repeat("0,0,0,\n", 500))}1,1,1,8:00-9:00").Notices, Has.One.Contains("\"slot\""));

    [Test]
    public void AWindowBesideItsEndsIsNamed() =>
        Assert.That(Read("x,y,demand,open,window\n0,0,0,8:00,9:00-10:00").Notices, Has.One.Contains("\"window\""));

    [Test]
    public void WindowsOnSeveralDaysAreNamed() => Assert.That(
        Read("x,y,demand,date,window\n0,0,0,2026-03-02,8:00-18:00\n1,1,1,2026-03-03,9:00-10:00").Notices, Has.One.Contains("\"date\""));

    [Test]
    public void NoneSettlesAKindOfColumn()
    {
        var none = new Dictionary<SiteColumn, string> { [SiteColumn.Window] = "", [SiteColumn.Demand] = "" };
        ReadResult result = Read("x,y,weight,Time slot\n0,0,0,8:00-9:00", new() { Columns = none });
        Assert.That((result.Notices.Count, result.Instance.Sites[0].Latest), Is.EqualTo((0, (double?)null)));
    }

    [TestCase("name,x,y,demand\nAlder,0,0,4\nBirch,1,1,5", "\"Alder\" on line 2, has a demand of 4")]
    [TestCase("name,x,y,demand,service\nDepot,0,0,0,30\nAlder,1,1,5,5", "has a service time of 30")]
    [TestCase("name,type,x,y,demand\nA,depot,0,0,0\nB,depot,1,1,0", "No vehicle starts or ends at the depot \"B\"")]
    [TestCase("name,type,x,y,demand\nA,shop,0,0,0\nB,warehouse,1,1,0", "\"B\" on line 3 is named like one")]
    [TestCase("name,x,y,demand\nA,0,0,0\nMain depot,1,1,0", "\"Main depot\" on line 3 is named like one")]
    public void WhatTheDepotOrARoleLosesIsNamed(string text, string notice) =>
        Assert.That(Read(text).Notices, Has.Count.EqualTo(1).And.One.Contains(notice));

    [TestCase("type", "customer", "depot", "Hub")]
    [TestCase("Site Type", "Client", "DÉPÔT", "Hub")]
    [TestCase("is_depot", "false", "TRUE", "Hub")]
    [TestCase("depot", "", "x", "Hub")]
    [TestCase("depot", "1", "1", "Alder")]
    public void AColumnMayMarkTheDepot(string header, string first, string second, string depot)
    {
        ReadResult result = Read($"name,{header},x,y,demand\nAlder,{first},0,0,0\nHub,{second},1,1,0");
        Assert.That((result.Instance.Sites[0].Name, result.Notices.Count), Is.EqualTo((depot, 0)));
    }

    [Test]
    public void TheOptionWinsOverAMarkedDepot() =>
        Assert.That(SitesOf("name,type,x,y\nHub,depot,0,0\nAlder,,1,1", new() { Depot = "Alder" })[0].Name, Is.EqualTo("Alder"));

    [TestCase("13.38,52.56", "look swapped")]
    [TestCase("52.56,-13.38", "sign of its longitude")]
    [TestCase("-52.56,13.38", "sign of its latitude")]
    [TestCase("42.56,13.38", "km from the rest. Check it")]
    public void AStraySiteIsNamed(string position, string advice) => Assert.That(
        Read($"{Berlin}Birch,{position},1").Notices, Has.Count.EqualTo(1).And.One.Contains("\"Birch\" on line 5").And.One.Contains(advice));

    [TestCase(Berlin + "Brandenburg,52.41,12.55,1")]
    [TestCase(Berlin + "Home Depot,52.41,13.55,1")]
    [TestCase("lat,lon,demand\n52.5,13.4,0\n48.1,11.6,1")]
    [TestCase("lat,lon,demand\n52.5,13.4,0\n48.1,11.6,1\n53.6,10.0,1\n50.9,7.0,1")]
    [TestCase("lat,lon,demand\n-16.8,179.9,0\n-16.7,-179.9,1\n-16.9,179.8,1\n-16.8,-179.8,1")]
    public void ASpreadOutListHasNoStray(string text) => Assert.That(Read(text).Notices, Is.Empty);

    [Test]
    public void HalfOfTheSitesMayBeSwapped() => Assert.That(
        Read("lat,lon,demand\n52.5,13.4,0\n52.6,13.5,1\n13.3,52.4,1\n13.2,52.3,1").Notices, Has.Exactly(2).Contains("swapped"));

    [Test]
    public void AStrayInAPlaneIsNamed() =>
        Assert.That(Read("x,y,demand\n10,10,0\n20,15,1\n15,30,1\n5,25,1\n2500,20,1").Notices, Has.One.Contains("line 6"));

    [Property(Replay = "1234,5679", MaxTest = 300, QuietOnSuccess = true)]
    public void JustTheSwappedSitesAreStrays(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        double spread = random.Next(2) == 0 ? 0.3 : 4;
        Site[] sites = [.. Enumerable.Range(0, random.Next(20, 60)).Select(_ =>
            new Site { Latitude = 50 + (spread * random.NextDouble()), Longitude = 8 + (spread * random.NextDouble()) })];
        int[] swapped = [.. Enumerable.Range(0, random.Next(4)).Select(_ => random.Next(sites.Length)).Distinct().Order()];
        foreach (int site in swapped)
        {
            sites[site] = new Site { Latitude = sites[site].Longitude, Longitude = sites[site].Latitude };
        }

        List<StraySites.Stray> strays = StraySites.Find(sites);
        Assert.That(strays.Select(stray => stray.Site), Is.EqualTo(swapped));
        Assert.That(strays.Select(stray => stray.Slip), Is.All.Contains("swapped"));
    }
}
