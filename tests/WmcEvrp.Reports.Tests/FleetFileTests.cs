using System.Text;
using System.Text.Json.Nodes;
using WmcEvrp.Json;

namespace WmcEvrp.Reports.Tests;

/// <summary>The timetable and the GeoJSON of a real fleet's day.</summary>
public class FleetFileTests
{
    [Test]
    public void TheTimetableHasAColumnForEachRuleAndARowForEachStopLeftOut()
    {
        string[] lines = Text(TimetableFile.Write, MixedDay.WithWard, MixedDay.PartialPlan).Split("\r\n");

        Assert.That(lines[0], Does.EndWith(",battery,with,type,window_opens,window_closes,skills,delivers_cold,skip_cost,reason"));
        Assert.That(string.Join('\n', lines[1..7]), Is.EqualTo("""
            Vehicle 0,0,0,"Hub",1,"Clinic",20,50,50,55,30,2,20,,"cold van",50,70,"nurse",1,,
            Vehicle 0,1,1,"Clinic",2,"Annex",55,95,,,40,,20,Charger 0,"cold van",,,,,,
            Vehicle 1,0,2,"Annex",3,"Lab",100,130,130,140,30,1,,,"courier",,,,0,,
            Vehicle 2,,2,"Annex",2,"Annex",0,0,,,0,,9,,"type 2",,,,,,
            Charger 0,,2,"Annex",1,"Clinic",0,40,,,40,,160,,"fast",,,,,,
            Charger 0,1,1,"Clinic",2,"Annex",55,95,,,40,,120,Vehicle 0,"fast",,,,,,
            """.ReplaceLineEndings("\n")));
        Assert.That(lines[7], Does.Match("""^Left out,,,,5,"Ward",{12}"crane",,,".*crane.*"$"""));
        Assert.That(lines[8], Does.Match("""^Left out,,,,4,"Farm",{14}7,".+"$"""));
    }

    [Test]
    public void TypesSkillsAndLoadsStayTextInTheTimetable()
    {
        var loads = new Dictionary<string, double> { ["a,\"b\n"] = 1 };
        Instance day = Examples.TwoSites.WithSite(1, site => site with { Skills = ["@x"], Demands = loads });
        day = day with { Vehicle = day.Vehicle with { Name = "=1+2", Skills = ["@x"], Capacities = loads } };

        string[] lines = Text(TimetableFile.Write, day, Examples.TwoSitesPlan).Split("\r\n");

        Assert.That(lines[0], Does.EndWith(",skills,\"delivers_a,\"\"b \""));
        Assert.That(lines[1], Does.EndWith("\"'=1+2\",,,\"'@x\",1"));
    }

    [Test]
    public void GeoJsonHasEveryDepotAndStopWithItsFacts()
    {
        JsonNode[] features = [.. JsonNode.Parse(Text(GeoJsonFile.Write, MixedDay.WithWard, MixedDay.PartialPlan))!["features"]!.AsArray()
            .Select(feature => feature!["properties"]!)];

        Assert.That(Of("depot", "name"), Is.EqualTo(["Hub", "Annex"]));
        Assert.That(Of("leg", "type from to leaves"), Is.EqualTo(["cold van 0 1 20", "cold van 1 2 55", "courier 2 3 100"]));
        Assert.That(Of("escort", "type vehicle"), Is.EqualTo(["fast 0"]));
        Assert.That(Of("standing", "vehicle site battery"), Is.EqualTo(["2 2 9"]));
        Assert.That(Of("site", "name opens closes skills demand_cold"), Is.EqualTo(["Clinic 50 70 nurse 1", "Lab"]));
        Assert.That(Of("skipped", "name required rule skipCost"), Is.EqualTo(["Ward true skills", "Farm false skipCost 7"]));
        Assert.That(Of("skipped", "reason").First(), Does.Contain("crane"));

        IEnumerable<string> Of(string kind, string keys) => features.Where(feature => $"{feature["kind"]}" == kind)
            .Select(feature => string.Join(' ', keys.Split(' ').Select(key => feature[key]).OfType<JsonNode>()));
    }

    [Test]
    public void RequiredStopsMayBeMissingOnlyFromAPartialPlan() => Assert.That(
        () => Text(TimetableFile.Write, MixedDay.WithWard, MixedDay.Plan), Throws.TypeOf<InputException>().With.Message.Contains("Ward"));

    [Test]
    public void EveryFleetRulesTimetableAddsUpToItsSchedule()
    {
        foreach (string file in Repository.Instances("fleet"))
        {
            Instance instance = InstanceFile.Read(file);
            Plan plan = PlanChecker.Complete(instance, PlanFile.Read(Repository.PlanOf(file)));
            string[] lines = Text(TimetableFile.Write, instance, plan).Split("\r\n");

            int legs = plan.Schedule!.Routes.Sum(route => Math.Max(1, route.Visits.Count));
            Assert.That(lines.Count(line => line.StartsWith("Vehicle", StringComparison.Ordinal)), Is.EqualTo(legs), file);
            Assert.That(lines.Count(line => line.StartsWith("Left out", StringComparison.Ordinal)), Is.EqualTo(plan.Skipped.Count), file);
        }
    }

    private static string Text(Action<Stream, Plan, Instance> write, Instance instance, Plan plan)
    {
        using var stream = new MemoryStream();
        write(stream, plan, instance);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
