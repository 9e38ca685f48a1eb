using System.Diagnostics;
using System.Globalization;

namespace WmcEvrp.Tests.Model;

/// <summary>Holds the checker, and the files that carry its input, to a checker in Python that shares no code with it.</summary>
[Category("Long")]
public class IndependentCheckerProperties
{
    private const int Cases = 7500;

    /// <summary>The rest have stations, and every other one has goods too.</summary>
    private const int CasesWithoutStations = 4000;

    /// <summary>The others without stations have pickups, shipments and ride limits.</summary>
    private const int CasesWithoutGoods = 2000;

    private const string Script = """
        import json, sys
        sys.path.insert(0, sys.argv[1])
        from check_plan import judge
        for case in json.load(open(sys.argv[2], encoding="utf-8")):
            cost, faults = judge(*case)
            print("broken" if faults else repr(float(cost)))
        """;

    [Test]
    public void BothGiveTheSameVerdictAndCost()
    {
        string tools = Repository.External("tools");
        (Instance Instance, Plan Plan)[] cases = [.. Enumerable.Range(0, Cases).Select(Case)];
        PlanCheck[] checks = [.. cases.Select(each => PlanChecker.Check(each.Instance, each.Plan))];

        string[] verdicts = Judge(tools, cases);

        Assert.That(verdicts, Has.Length.EqualTo(Cases));
        for (int seed = 0; seed < Cases; seed++)
        {
            double? theirs = verdicts[seed] == "broken" ? null : double.Parse(verdicts[seed], CultureInfo.InvariantCulture);
            double? ours = checks[seed].IsValid ? checks[seed].Schedule!.Cost.Total : null;
            Assert.That(ours, Is.EqualTo(theirs).Within(1e-7), $"seed {seed}: {string.Join(' ', checks[seed].Violations)}");
        }

        // A rule that is never the only one broken would not be tested.
        IEnumerable<Rule> decisive = checks.Select(check => check.Violations.Select(fault => fault.Rule).Distinct().ToArray())
            .Where(rules => rules.Length == 1).Select(rules => rules[0]).Distinct();
        Assert.That(decisive, Is.EquivalentTo(Enum.GetValues<Rule>().Except([Rule.None, Rule.SkipCost, Rule.Custom])));
        Assert.That(checks.Count(check => check.IsValid), Is.InRange(Cases / 4, Cases * 3 / 4));
        Assert.That(
            cases.Where((each, seed) => checks[seed].IsValid && each.Plan.Chargers.Any(tour => tour.Refills.Count > 0)).Count(),
            Is.GreaterThan(300));
    }

    private static (Instance, Plan) Case(int seed)
    {
        var random = new Random(seed);
        int stations = seed >= CasesWithoutStations ? 1 + (seed % 3) : 0;
        bool hasGoods = stations > 0 ? seed % 2 == 0 : seed >= CasesWithoutGoods;
        (Instance instance, Plan plan) =
            hasGoods ? TightGoods.Create(seed, random.Next(2, 9), stations) : TightFleets.Create(seed, random.Next(1, 7), stations);
        return random.Next(stations > 0 ? 8 : 5) switch
        {
            0 => (instance, plan),
            1 or 2 => (hasGoods ? TightGoods.Squeezed(instance, seed) : TightFleets.Squeezed(instance, seed), plan),
            5 => (StationFaults.Squeezed(instance, random), plan with { Cost = null }),
            6 or 7 => (instance, StationFaults.Spoiled(plan with { Cost = null, Schedule = null }, instance, random)),
            _ => (instance, plan.Routes.Count == 0 ? plan : Spoiled(plan with { Cost = null, Schedule = null }, instance, random)),
        };
    }

    private static Plan Spoiled(Plan plan, Instance instance, Random random)
    {
        int which = random.Next(plan.Routes.Count);
        var escort = new Escort(which, random.Next(plan.Routes[which].Stops.Count + 2));
        return random.Next(11) switch
        {
            0 => Route(route => route with { Type = random.Next(-1, instance.Vehicles.Count + 1) }),
            1 => Route(route => route with { Departure = random.Next(200) }),
            2 => Route(route => route with { Stops = [.. route.Stops.Reverse()] }),
            3 => Route(route => route with { Stops = [.. route.Stops.Skip(1)] }),
            4 => Route(route => route with { Stops = [.. route.Stops, random.Next(instance.Sites.Count + 1)] }),
            5 => plan with { Routes = [.. plan.Routes.SkipLast(1)] },
            6 => plan with { Chargers = [.. plan.Chargers.Skip(1)] },
            7 => plan with { Chargers = [.. plan.Chargers, new ChargerTour { Type = random.Next(2), Escorts = [escort] }] },
            8 => plan with { Chargers = [.. plan.Chargers.Select(tour => tour with { Escorts = [.. tour.Escorts.Reverse()] })] },
            9 => WithLastStopAlone(plan.Routes[which]),
            _ => plan with { Cost = random.Next(500) },
        };

        Plan WithLastStopAlone(VehicleRoute split) => plan with
        {
            Routes =
            [
                .. Route(route => route with { Stops = [.. route.Stops.SkipLast(1)] }).Routes,
                split with { Stops = [.. split.Stops.TakeLast(1)] },
            ],
        };

        Plan Route(Func<VehicleRoute, VehicleRoute> change) =>
            plan with { Routes = [.. plan.Routes.Select((route, index) => index == which ? change(route) : route)] };
    }

    private static string[] Judge(string tools, (Instance Instance, Plan Plan)[] cases)
    {
        using var folder = new ScratchFolder();
        string file = folder.PathOf("cases.json");
        IEnumerable<string> pairs = cases.Select(each => $"[{Json.Texts.Of(each.Instance)}, {Json.Texts.Of(each.Plan, each.Instance)}]");
        File.WriteAllText(file, $"[{string.Join(',', pairs)}]");
        try
        {
            var start = new ProcessStartInfo("python3", ["-B", "-c", Script, tools, file]) { RedirectStandardOutput = true };
            using Process python = Process.Start(start)!;
            return python.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        }
        catch (System.ComponentModel.Win32Exception)
        {
            Assert.Ignore("Needs python3 on the path.");
            throw;
        }
    }
}
