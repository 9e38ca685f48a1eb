using System.Globalization;
using WmcEvrp.Formats.Fleet.Sheets;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

/// <summary>Types of vehicle and charger from tables and fleet files.</summary>
public class FleetTableTests
{
    public const string Types = """
        name,count,depot,end depot,returns,shift,latest departure,max duration,capacity,cold capacity,skills,battery,reserve,charge rate
        Small,2,North,,yes,8:00-16:00,9:00,6:00,10,2,lift,40,10%,
        Large,1,S2,North,,22:00-06:00,,,30,,,60,,
        Mobile charger,1,South,,,7:00-19:00,,,,,,200,,30 kW
        """;

    public const string List = """
        id,name,kind,lat,lon,demand (kg),cold,skills
        N1,North,depot,52.55,13.40,0,,
        7,Alder,stop,52.52,13.45,1,1,Lift
        S2,South,depot,52.45,13.40,0,,
        """;

    private const string Plain = "name,lat,lon,demand (kg)\nNorth,52.55,13.40,0\nAlder,52.52,13.45,1";

    private static readonly object?[][] Sites = [["name", "x", "y", "demand"], ["Depot", 0, 0, 0], ["Alder", 1, 1, 2]];
    private static readonly object?[][] Vans = [["Our vans"], [], ["Type", "Count", "Capacity"], ["Small", 2, 5], ["Large", 1, 9]];
    private static readonly object?[][] Trucks = [["Name", "Power (kW)", "Cost"], ["Ox", 30, 70]];

    [Test]
    public void ATableAndAFleetFileGiveTheSameTypes()
    {
        ReadResult table = WithFleet(List, Types);
        ReadResult json = WithFleet(List, """
            {"vehicles": [
               {"name": "Small", "available": 2, "earliest": "8:00", "latest": 960, "latestDeparture": 540, "maxDuration": 360,
                "capacity": 10, "capacities": {"cold": 2}, "skills": ["lift"], "battery": 40, "reserve": 4},
               {"name": "Large", "available": 1, "start": "south", "end": 0, "earliest": 1320, "latest": 1800, "capacity": 30,
                   "battery": 60}],
             "chargers": [{"name": "Mobile charger", "available": 1, "start": 2, "earliest": 420, "latest": 1140, "battery": 200,
                "chargeRate": 0.5}]}
            """);
        Assert.That(Content(table.Instance), Is.EqualTo(Content(json.Instance)));
        Assert.That(table.Instance.Vehicles[1] with { Capacity = null, Battery = null }, Is.EqualTo(
            new VehicleType { Name = "Large", Available = 1, Start = 2, End = 0, Earliest = 1320, Latest = 1800 }));
        Assert.That(table.Instance.Sites[1].Skills, Is.EqualTo(new[] { "lift" }));
        Assert.That(table.Notices.Concat(json.Notices), Is.Empty);
    }

    [Property(MaxTest = 100, Replay = "1521,2115")]
    public void TypesComeBackFromATableHeadedByTheirKeys(int seed)
    {
        var random = new Random(seed);
        VehicleType[] types = [.. Enumerable.Range(0, random.Next(2, 5)).Select(index => new VehicleType
        {
            Name = $"Van {index}",
            Available = (int?)Maybe(1),
            Capacity = Maybe(0),
            Battery = 50 + random.Next(50),
            Consumption = random.Next(9) / 4.0,
            DistanceCost = random.Next(9) / 4.0,
            FixedCost = random.Next(99),
            Start = 2 * random.Next(2),
            End = random.Next(2) == 0 ? null : 2 * random.Next(2),
            Returns = true,
            Earliest = random.Next(99),
            Latest = Maybe(2500),
            LatestDeparture = Maybe(100),
            MaxDuration = Maybe(30),
            MaxDistance = Maybe(0),
            TimeCost = random.Next(9) / 2.0,
            Skills = random.Next(2) == 0 ? [] : ["lift", "nurse"],
            Capacities = new Dictionary<string, double> { ["cold"] = random.Next(9) },
            InitialCharge = Maybe(10),
            Reserve = random.Next(9),
            Underway = random.Next(2) == 0,
        })];
        (string Key, Func<VehicleType, object?> Of)[] columns =
        [
            ("name", t => t.Name), ("available", t => t.Available), ("capacity", t => t.Capacity), ("battery", t => t.Battery),
            ("consumption", t => t.Consumption), ("distanceCost", t => t.DistanceCost), ("fixedCost", t => t.FixedCost),
            ("start", t => t.Start), ("end", t => t.End), ("returns", t => t.Returns), ("earliest", t => t.Earliest),
            ("latest", t => t.Latest), ("latestDeparture", t => t.LatestDeparture), ("maxDuration", t => t.MaxDuration),
            ("maxDistance", t => t.MaxDistance), ("timeCost", t => t.TimeCost), ("skills", t => string.Join('|', t.Skills)),
            ("capacities", t => $"cold={t.Capacities["cold"]}"), ("initialCharge", t => t.InitialCharge), ("reserve", t => t.Reserve),
            ("underway", t => t.Underway),
        ];
        random.Shuffle(columns);
        CultureInfo culture = CultureInfo.GetCultureInfo(random.Next(2) == 0 ? "" : "de");
        IEnumerable<string> rows =
            types.Select(type => string.Join(';', columns.Select(column => Convert.ToString(column.Of(type), culture))));
        string table = string.Join('\n', rows.Prepend(string.Join(';', columns.Select(column => column.Key))));

        Instance read = WithFleet("kind,x,y\ndepot,0,0\nstop,1,1\ndepot,2,2", table).Instance;
        Assert.That(Content(read), Is.EqualTo(Content(read with { Vehicles = types })));

        double? Maybe(int least) => random.Next(3) == 0 ? null : least + random.Next(30);
    }

    [TestCase("Battery (kWh)", "40", Figure.Battery, 40)]
    [TestCase("batteryKWh", "40", Figure.Battery, 40)]
    [TestCase("Capacity (kWh)", "40", Figure.Battery, 40)]
    [TestCase("Battery capacity", "40000 Wh", Figure.Battery, 40)]
    [TestCase("Consumption (kWh/100km)", "18", Figure.Consumption, 0.18)]
    [TestCase("Wh/km", "180", Figure.Consumption, 0.18)]
    [TestCase("Efficiency (km/kWh)", "5", Figure.Consumption, 0.2)]
    [TestCase("Battery,Range (km)", "40,200", Figure.Consumption, 0.2)]
    [TestCase("Range", "100 mi", Figure.Battery, 160.9344)]
    [TestCase("Cost per day", "€120", Figure.VehicleCost, 120)]
    [TestCase("Cost (EUR/km)", "0.8", Figure.DistanceCost, 0.8)]
    [TestCase("Cost per hour", "$30", Figure.TimeCost, 0.5)]
    [TestCase("Hourly rate", "30", Figure.TimeCost, 0.5)]
    [TestCase("Max hours", "7.5", Figure.MaxDuration, 450)]
    [TestCase("max_duration", "7h30", Figure.MaxDuration, 450)]
    [TestCase("Max km", "150", Figure.MaxDistance, 150)]
    [TestCase("Battery,Start SoC", "40,80", Figure.InitialCharge, 32)]
    [TestCase("Battery,Reserve (%)", "40,10", Figure.Reserve, 4)]
    [TestCase("Payload (t)", "1.1", Figure.Capacity, 1100)]
    [TestCase("Max weight", "800 kg", Figure.Capacity, 800)]
    [TestCase("Vehicle capacity", "800", Figure.Capacity, 800)]
    [TestCase("Capacity (m3),Capacity (kg)", "9,800", Figure.Capacity, 800)]
    [TestCase("Number of vehicles", "3", Figure.Vehicles, 3)]
    [TestCase("In service", "no", Figure.Vehicles, 0)]
    [TestCase("Start,End", "7:30,4 PM", Figure.ShiftEnd, 960)]
    [TestCase("Depot,Start,End", "North,0730,1600", Figure.ShiftStart, 450)]
    [TestCase("Shift start (h)", "7.5", Figure.ShiftStart, 450)]
    [TestCase("Available", "7:30-16:00", Figure.ShiftStart, 450)]
    [TestCase("Shift,Leave by", "23:00-07:00,00:30", Figure.LatestDeparture, 1470)]
    [TestCase("Speed (km/h)", "36", Figure.Speed, 0.6)]
    public void AFigureIsReadInOurUnits(string headers, string cells, Figure figure, double value)
    {
        ReadResult result = WithFleet(Plain, $"Type,Notes,{headers}\nVan,new,{cells}");
        Assert.That(FigureOf(result.Instance, figure), Is.EqualTo(value).Within(1e-12));
        Assert.That(result.Notices, Is.Empty);
    }

    [TestCase("Max stops", "Unknown")]
    [TestCase("Start date", "Unknown")]
    [TestCase("Cost (ct/km)", "Unknown")]
    [TestCase("Battery health", "Unknown")]
    [TestCase("Van type", "Name")]
    [TestCase("Cold box capacity", "Capacity")]
    [TestCase("Charger battery (kWh)", "Battery")]
    [TestCase("Schichtbeginn", "Earliest")]
    public void AHeadingIsToldFromItsLookalikes(string heading, string column) =>
        Assert.That(FleetHeading.Of(heading).Column.ToString(), Is.EqualTo(column));

    [TestCase("Max stops", "9", "Column \"Max stops\"")]
    [TestCase("count,Lunch break", "1,yes", "Column \"Lunch break\"")]
    [TestCase("Battery (Ah)", "90", "the one in brackets is not known")]
    [TestCase("Max duration", "8", "If it is (h)")]
    [TestCase("Consumption", "18", "(kWh/100 km)")]
    [TestCase("Charging power (kW)", "11", "not used for vehicles")]
    [TestCase("Plate", "B-XY 12", "taken to be one vehicle")]
    [TestCase("Battery,Consumption,Range", "40,0.2,150", "The range")]
    public void WhatIsLostOrInDoubtIsNamed(string headers, string cells, string notice) => Assert.That(
        WithFleet(Plain, $"Type,Capacity,{headers}\nVan,9,{cells}").Notices, Has.Count.EqualTo(1).And.One.Contains(notice));

    [TestCase("depot", "Nort", "line 2 (Van), column \"depot\": there is no depot \"Nort\"; the depots are \"North\", \"South\"")]
    [TestCase("depot", "Alder", "\"Alder\" is a stop, and not a depot")]
    [TestCase("count", "2.5", "line 2 (Van): \"2.5\" in column \"count\" cannot be used: it must be a whole number")]
    [TestCase("battery", "-4", "is negative")]
    [TestCase("battery", "40 Ah", "has a unit that is not known")]
    [TestCase("capacity", "4 pallets", "is in pallets, but the load is in kg")]
    [TestCase("battery,initial charge", "40,50", "line 2 (Van), initialCharge: 50 is more than the battery holds")]
    [TestCase("battery,SoC", "40,0.8", "may be a percentage or a fraction")]
    [TestCase("reserve", "10%", "is a share of the battery, and the row gives none")]
    [TestCase("shift", "9:00-5:00", "ends the shift before it starts")]
    [TestCase("shift start,shift end", "8,16:00", "is a plain number among clock times")]
    [TestCase("capacity,payload", "1,2", "both \"capacity\" and \"payload\" could be the capacity")]
    [TestCase("returns", "perhaps", "is neither yes nor no")]
    [TestCase("speed", "0.5\nLorry,0.4", "line 3 (Lorry): \"0.4\" in column \"speed\" differs from the rows above")]
    [TestCase("count", "2\nTotal,2", "row of totals")]
    [TestCase("count", "2\nPrinted on Monday,", "line 3 (Printed on Monday): it has no figures")]
    [TestCase("kind,count", "charger,1", "a charger needs a charge rate")]
    public void ABadRowIsRefusedByItsPlace(string headers, string cells, string message) =>
        Assert.That(Refusal(List, new() { FleetFile = Save($"name,{headers}\nVan,{cells}") }), Does.Contain(message));

    [TestCase("""{"vehicles": []}""", "vehicles: it is empty")]
    [TestCase("""{"vehicles": 3}""", "vehicles: it must be a list")]
    [TestCase("""{"vehicle": {"capacity": 1}, "vehicles": [{}]}""", "give either \"vehicle\" or \"vehicles\"")]
    [TestCase("""{"vehicles": [{}, {"skils": []}]}""", "vehicles[1].skils: the key is not known; did you mean \"skills\"?")]
    [TestCase("""{"vehicles": [{"start": 1}]}""", "vehicles[0].start: \"Alder\" is a stop")]
    [TestCase("""{"vehicles": [{"earliest": 9, "latest": 8}]}""", "vehicles[0], latest: 8 is before earliest")]
    [TestCase("""{"vehicle": {"capacities": {"cold": -1}}}""", "vehicle.capacities.cold: it must be a number")]
    [TestCase("""{"chargers": [{"battery": 9}]}""", "chargers[0]: a charger needs a charge rate")]
    public void ABadFleetFileIsRefused(string fleet, string message) =>
        Assert.That(Refusal(List, new() { FleetFile = Save(fleet) }), Does.Contain(message));

    [Test]
    public void AColumnOfTicksIsASkillOnBothSides()
    {
        Instance instance = WithFleet("x,y,Tail lift\n0,0,\n1,1,yes", "name,count,Has tail lift\nA,1,no\nB,1,yes").Instance;
        Assert.That(instance.Vehicles.Select(type => type.Skills.Count), Is.EqualTo(new[] { 0, 1 }));
        Assert.That(instance.Sites[1].Skills, Is.EqualTo(instance.Vehicles[1].Skills));
    }

    [Test]
    public void ShiftsFollowTheDatesOfTheWindows() => Assert.That(
        WithFleet("x,y,open\n0,0,2026-03-02 07:00", "name,shift start,shift end\nVan,2026-03-03 08:00,16:00").Instance.Vehicle,
        Is.EqualTo(new VehicleType { Name = "Van", Earliest = 1920, Latest = 2400 }));

    [Test]
    public void AFigureOrAPlainVehicleHoldsForEveryType()
    {
        Instance instance = Read(List, new()
        {
            FleetFile = Save(Types),
            MoreFleetFiles = [Save("""{"vehicle": {"returns": false, "battery": 70, "timeCost": 2}}""")],
            Figures = new Dictionary<Figure, double> { [Figure.Battery] = 80 },
        }).Instance;
        Assert.That(
            instance.Vehicles.Select(type => (type.Capacity, type.Battery, type.TimeCost, type.Returns)),
            Is.EqualTo(new (double?, double?, double, bool)[] { (10, 80, 2, false), (30, 80, 2, false) }));
    }

    [Test]
    public void AWorkbooksSheetsAreFoundByTheirContent()
    {
        object?[][] wards = [["Name", "Capacity"], ["Ward 1", 30]];
        ReadResult result = Read(Book(("Sheet1", Trucks), ("Sheet2", Vans), ("Sheet3", Sites), ("Wards", wards)));
        Assert.That(result.Instance.Vehicles.Select(type => type.Name), Is.EqualTo(new[] { "Small", "Large" }));
        Assert.That(result.Instance.Chargers, Is.EqualTo(new[] { new ChargerType { Name = "Ox", ChargeRate = 0.5, FixedCost = 70 } }));
        Assert.That(result.Notices, Is.Empty);
    }

    [Test]
    public void AnOptionChoosesAmongSheetsOfVehicles()
    {
        byte[] book = Book(("Sites", Sites), ("Summer", Vans), ("Winter", Vans[..^1]));
        Assert.That(Refusal(book), Does.Contain("choose with --vehicles-sheet"));
        Assert.That(Read(book, new() { VehiclesSheet = "winter" }).Instance.Vehicles,
            Has.Count.EqualTo(1).And.One.Property("Name").EqualTo("Small"));
        Assert.That(Read(book, new() { VehiclesSheet = "" }).Instance.Vehicle, Is.EqualTo(new VehicleType()));
        Assert.That(Refusal(book, new() { VehiclesSheet = "Spring" }), Does.Contain("--vehicles-sheet takes"));
    }

    [Test]
    public void AWorkbookServesAsAFleetFile() => Assert.That(
        Read(Plain, new() { FleetFile = Save(Book(("Sites", Sites), ("Vans", Vans))) }).Instance.Vehicles, Has.Count.EqualTo(2));

    [Test]
    public void ASheetOfVehiclesThatCannotBeReadIsNamed() => Assert.That(
        Read(Book(("Sites", Sites), ("Vehicles", [["Wagen", "Ladung"], ["Van", 3]]))).Notices,
            Has.One.Contains("Sheet \"Vehicles\" is not used"));

    [Test]
    public void ACellsFormatMayMakeItATimeOrAShare()
    {
        object?[][] vans =
            [["Name", "Battery", "Reserve", "Shift start"], ["Van", 40, new Xlsx.Styled(0.25, 9), new Xlsx.Styled(0.375, 20)]];
        Assert.That(
            Read(Book(("Sites", Sites), ("Vans", vans))).Instance.Vehicle,
            Is.EqualTo(new VehicleType { Name = "Van", Battery = 40, Reserve = 10, Earliest = 540 }));
    }

    private static ReadResult WithFleet(string list, string fleet) => Read(list, new() { FleetFile = Save(fleet) });

    private static byte[] Book(params (string Name, object?[][] Rows)[] sheets) =>
        Xlsx.Zip(Xlsx.Parts([.. sheets.Select(sheet => (sheet.Name, Xlsx.Sheet(sheet.Rows)))]));

    private static double FigureOf(Instance instance, Figure figure) => InstanceFigure.Of(figure).Get(instance);
}
