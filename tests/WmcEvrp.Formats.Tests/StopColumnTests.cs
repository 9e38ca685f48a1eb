using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Sites.Columns;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

/// <summary>A site list's columns of skills, further windows, skip costs, named loads and kinds.</summary>
public class StopColumnTests
{
    private static readonly TimeWindow[] MorningAndAfternoon = [new(480, 720), new(840, 1080)];

    private static readonly ReadOptions ColdVans = new()
    {
        FleetFile = Save("""{"vehicle": {"skills": ["Cold box", "nurse"], "capacities": {"cold": 9, "frozen": 9}}}"""),
    };

    [TestCase("open,close,open 2,close 2", "8:00,12:00,14:00,18:00")]
    [TestCase("Earliest 1,Latest 1,Earliest 2,Latest 2", "8:00,12:00,2 PM,6 PM")]
    [TestCase("earliest,latest,earliest2,latest2", "8:00,12:00,14:00,18:00")]
    [TestCase("tw1_start,tw1_end,tw2_start,tw2_end", "0800,1200,1400,1800")]
    [TestCase("TimeWindowStart1,TimeWindowEnd1,TimeWindowStart2,TimeWindowEnd2", "8:00,12:00,14:00,18:00")]
    [TestCase("from,to,Second window from,Second window to", "8:00,12:00,14:00,18:00")]
    [TestCase("Morning open,Morning close,Afternoon open,Afternoon close", "8:00,12:00,14:00,18:00")]
    [TestCase("window,Second window", "8:00-12:00,14:00-18:00")]
    [TestCase("Window (2),Window", "14:00-18:00,8:00-12:00")]
    [TestCase("Time slot,Time slot 2", "8:00-12:00,14:00-18:00")]
    [TestCase("Zeitfenster 1,Zeitfenster 2", "8:00-12:00,14:00-18:00")]
    [TestCase("open,close,2nd window", "8:00,12:00,14:00-18:00")]
    [TestCase("window", "8:00-12:00; 14:00-18:00")]
    [TestCase("window", "8:00-12:00 / 14:00-18:00")]
    [TestCase("window", "8:00-12:00 14:00-18:00")]
    [TestCase("Opening hours", "\"8:00-12:00, 14:00-18:00\"")]
    [TestCase("window", "\"8:00 - 12:00\n14:00 - 18:00\"")]
    [TestCase("window", "8 AM to noon and 2-6 PM")]
    [TestCase("windows (min)", "\"[[480,720],[840,1080]]\"")]
    public void TwoWindowsAreRead(string headers, string cells)
    {
        string list = $"name,x,y,demand,{headers}\nDepot,0,0,0\nAlder,1,1,1,{cells}";
        ReadResult result = Read(list, new() { Figures = new Dictionary<Figure, double> { [Figure.ShiftStart] = 420 } });
        Assert.That(result.Instance.Sites[1].Windows, Is.EqualTo(MorningAndAfternoon));
        Assert.That(result.Notices, Is.Empty);
    }

    [TestCase("8:00-12:00,", 480, 720)]
    [TestCase(",14:00-18:00", 840, 1080)]
    [TestCase("8:00-12:00,0:00-0:00", 480, 720)]
    [TestCase("8:00-12:00,12:00-13:00", 480, 780)]
    public void OneWindowIsTheEarliestAndLatestTime(string cells, double earliest, double latest) => Assert.That(
        SitesOf($"x,y,window,window 2\n0,0,7:00-19:00,\n1,1,{cells}")[1],
        Is.EqualTo(new Site { X = 1, Y = 1, Demand = 1, Earliest = earliest, Latest = latest }));

    [Test]
    public void ALastWindowWithNoEndLastsUntilTheDepotCloses() => Assert.That(
        SitesOf("x,y,window\n0,0,7:00-19:00\n1,1,before 10:00; after 14:00")[1].Windows,
        Is.EqualTo(new TimeWindow[] { new(0, 600), new(840, 1140) }));

    [Test]
    public void ASecondWindowMayBeAfterMidnight() => Assert.That(
        SitesOf("x,y,window\n0,0,20:00-06:00\n1,1,21:00-22:00; 01:00-02:00")[1].Windows,
        Is.EqualTo(new TimeWindow[] { new(1260, 1320), new(1500, 1560) }));

    [Test]
    public void ASecondWindowThatStartsFarDownIsRead() => Assert.That(
        SitesOf($"x,y,window,window 2\n{string.Concat(Enumerable.Repeat("0,0,,\n", 500))}1,1,8:00-12:00,14:00-18:00")[^1].Windows,
        Is.EqualTo(MorningAndAfternoon));

    [TestCase("Skills", "\"cold box, Nurse\"")]
    [TestCase("required_skills", "COLD-BOX;nurse;")]
    [TestCase("Needs", "cold box | nurse")]
    [TestCase("Needs cold box?,Nurse", "yes,x")]
    public void SkillsTakeTheFleetsSpelling(string headers, string cells)
    {
        ReadResult result = Read($"x,y,demand,{headers}\n0,0,0\n1,1,1,{cells}", ColdVans);
        Assert.That(result.Instance.Sites[1].Skills, Is.EqualTo(new[] { "Cold box", "nurse" }));
        Assert.That(result.Notices, Is.Empty);
    }

    [TestCase("skipCost", "50", 50)]
    [TestCase("Penalty ($)", "$50", 50)]
    [TestCase("Cost if skipped", "\"1.250,5 €\"", 1250.5)]
    [TestCase("skip_cost", "S$ 50", 50)]
    [TestCase("skip cost", "required", null)]
    [TestCase("skip cost", "", null)]
    [TestCase("Penalty", "late fee", null)]
    public void ASkipCostIsRead(string header, string cell, double? cost) =>
        Assert.That(SitesOf($"x,y,{header}\n0,0,\n1,1,{cell}")[1].SkipCost, Is.EqualTo(cost));

    [TestCase("demand,demand:cold", "4,2", false)]
    [TestCase("Demand (cold),Demand", "2,4", false)]
    [TestCase("qty,demands.cold", "4,2", false)]
    [TestCase("Demand (kg),Cold demand (l)", "4,2000 ml", false)]
    [TestCase("demand,loads", "4,cold: 2", false)]
    [TestCase("demand,Cold", "4,2", true)]
    [TestCase("demand,Cold boxes,Frozen", "4,2,", true)]
    [TestCase("demand,Cold load", "4,2", true)]
    public void ANamedLoadIsRead(string headers, string cells, bool needsFleet)
    {
        string list = $"x,y,{headers}\n0,0\n1,1,{cells}";
        Site site = SitesOf(list, needsFleet ? ColdVans : null)[1];
        Assert.That(site.Demands, Is.EqualTo(new Dictionary<string, double> { ["cold"] = 2 }));
        Assert.That(site.Demand, Is.EqualTo(4));
        Assert.That(Read(list, ColdVans).Notices, Is.Empty);
    }

    [TestCase("demand,Demand forecast", "4,2")]
    [TestCase("demand,demand 2024", "4,2")]
    [TestCase("demand,Demand level", "4,high")]
    [TestCase("demand,Weight", "4,2")]
    [TestCase("Blood demand", "4")]
    public void OtherColumnsAreNoNamedLoads(string headers, string cells) =>
        Assert.That(SitesOf($"x,y,{headers}\n0,0\n1,1,{cells}")[1], Is.EqualTo(new Site { X = 1, Y = 1, Demand = 4 }));

    [TestCase("kind", "depot", "stop")]
    [TestCase("Site type", "Depot", "Hospital")]
    [TestCase("is_depot", "yes", "no")]
    public void EveryMarkedRowIsADepot(string header, string depot, string stop) => Assert.That(
        SitesOf($"name,{header},x,y,window\nA,{stop},0,0,\nB,{depot},1,1,7:00-18:00\nC,{depot},2,2,6:00-9:00")
            .Select(site => (site.Name, site.Kind, site.Demand, site.Earliest)),
        Is.EqualTo(new[] { ("B", SiteKind.Stop, 0.0, 420.0), ("A", SiteKind.Stop, 1, 0), ("C", SiteKind.Depot, 0, 360) }));

    [Test]
    public void OptionsNameTheColumns()
    {
        IReadOnlyList<Site> sites = SitesOf("x,y,window,a,b,c,d,e\n0,0,,,,,,hub\n1,1,8:00-12:00,14:00-18:00,lift,9,2,\n2,2,,,,,,hub", new()
        {
            Columns = new Dictionary<SiteColumn, string>
            {
                [SiteColumn.SecondWindow] = "a",
                [SiteColumn.Skills] = "b",
                [SiteColumn.SkipCost] = "c",
                [SiteColumn.Kind] = "e",
            },
            LoadColumns = new Dictionary<string, string> { ["cold"] = "d" },
        });
        Assert.That(sites[1].Windows, Is.EqualTo(MorningAndAfternoon));
        Assert.That((sites[1].Skills[0], sites[1].SkipCost, sites[1].Demands["cold"]), Is.EqualTo(("lift", 9.0, 2.0)));
        Assert.That(sites[2].Kind, Is.EqualTo(SiteKind.Depot));
    }

    [Test]
    public void NoneStopsEachGuess()
    {
        ReadResult result = Read("x,y,demand,kind,skills,penalty,demand_cold\n0,0,0,depot\n1,1,1,depot,lift,9,2", new()
        {
            Columns = new[] { SiteColumn.Kind, SiteColumn.Skills, SiteColumn.SkipCost }.ToDictionary(kind => kind, _ => ""),
            LoadColumns = new Dictionary<string, string>(),
        });
        Assert.That(result.Instance.Sites[1], Is.EqualTo(new Site { X = 1, Y = 1, Demand = 1 }));
        Assert.That(result.Notices, Is.Empty);
    }

    [Test]
    public void GeoJsonMayHaveTheInstanceFilesKeys()
    {
        ReadResult result = Read("""
            {"type": "FeatureCollection", "features": [
              {"geometry": {"type": "Point", "coordinates": [13.4, 52.5]}, "properties": {"kind": "depot", "windows": [], "skills": []}},
              {"geometry": {"type": "Point", "coordinates": [13.5, 52.6]}, "properties": {
                "windows": [[480, 720], [840, 1080]], "skills": ["nurse", "cold box"], "skipCost": 7,
                "demands": {"cold": 1.125, "frozen": "2"}}}]}
            """, ColdVans);
        Site site = result.Instance.Sites[1];
        Assert.That(site.Windows, Is.EqualTo(MorningAndAfternoon));
        Assert.That(site.Skills, Is.EqualTo(new[] { "nurse", "Cold box" }));
        Assert.That((site.Demand, site.SkipCost, site.Demands["cold"], site.Demands["frozen"]), Is.EqualTo((0.0, 7.0, 1.125, 2.0)));
        Assert.That(result.Notices, Is.Empty);
    }

    [TestCase("skills", "", "lift", "No vehicle has the skill \"lift\"")]
    [TestCase("demand (warm)", "", "2", "No vehicle has room for the load \"warm\"")]
    [TestCase("skills", "nurse", "", "has a \"skills\" of nurse, which is not used")]
    [TestCase("skip cost", "", "0", "is 0, so a plan may leave it out")]
    [TestCase("loads", "", "two cold ones", "Write named loads as")]
    [TestCase("Optional", "", "yes", "--skip-cost-column")]
    [TestCase("Skill level", "", "high", "--skills-column")]
    [TestCase("limit on a ride", "", "30", "--max-ride-column")]
    [TestCase("window", "0:00-24:00", "9:00-12:00; 2:00-5:00", "overlap or are out of order")]
    [TestCase("window,window 2,window 3", "7:00-19:00,,", "8:00-9:00,10:00-11:00,12:00-13:00", "\"window 3\" looks like times of day")]
    public void WhatIsLostOrInDoubtIsNamed(string header, string depot, string stop, string notice) => Assert.That(
        Read($"x,y,demand,{header}\n0,0,0,{depot}\n1,1,1,{stop}", ColdVans).Notices, Has.Count.EqualTo(1).And.One.Contains(notice));

    [TestCase("window", "7:00-9:00; 10:00-12:00", "", "line 2: a depot can have only one window")]
    [TestCase("window,open 2,close 2", ",,", "8:00-9:00,14:00,13:30", "line 3: the latest time, 13:30, is before the earliest")]
    [TestCase("skip cost", "", "-5", "line 3: \"-5\" in column \"skip cost\" is negative")]
    [TestCase("skip cost", "0", "soon", "line 3: \"soon\" in column \"skip cost\" is not a number")]
    [TestCase("cold,demand_cold", ",", "1,2", "could be the load \"cold\"; choose with --load-column")]
    [TestCase("nurse", "no", "maybe", "\"maybe\" in column \"nurse\" is neither yes nor no")]
    public void ABadCellIsRefused(string header, string depot, string stop, string message) =>
        Assert.That(Refusal($"x,y,demand,{header}\n0,0,0,{depot}\n1,1,1,{stop}", ColdVans), Does.Contain(message));

    [TestCase("Open 2", 2)]
    [TestCase("tw1start", 1)]
    [TestCase("Second window", 2)]
    [TestCase("window second", null)]
    [TestCase("open 24", null)]
    public void AHeadingMayCountAWindow(string heading, int? number) =>
        Assert.That(WindowHeading.Of(Header.Words(heading))?.Number, Is.EqualTo(number));

    [TestCase("Cold demand (kg)", "cold", "kg")]
    [TestCase("Volume (l)", "volume", "l")]
    [TestCase("Cold boxes (kg)", "cold", "kg")]
    [TestCase("demand in pallets", "pallets", "pallets")]
    [TestCase("demand: type L", "type l", null)]
    [TestCase("Quantity", "", null)]
    public void AHeadingNamesALoadAndItsUnit(string heading, string name, string? unit)
    {
        LoadHeading load = LoadColumns.HeadingOf(new Header(heading));
        Assert.That((load.Name, load.Unit?.Name), Is.EqualTo((name, unit)));
    }
}
