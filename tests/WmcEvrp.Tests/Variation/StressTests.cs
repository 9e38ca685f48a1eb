using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Variation;

/// <summary>Holds the stress test to shares that follow from the log-normal distribution, on days with one thing at risk.</summary>
public class StressTests
{
    private const double Spread = 0.1;

    /// <summary>The shares of a normal distribution beyond one and two standard deviations.</summary>
    private const double BeyondOne = 0.158655, BeyondTwo = 0.022750;

    /// <summary>Four standard errors of a share of 10,000 days, at the worst.</summary>
    private const double Error = 0.02;

    /// <summary>One leg of 100 to a stop, where the route ends.</summary>
    private static readonly Instance OneLeg = new()
    {
        Sites = [new() { X = 0, Y = 0 }, new() { Name = "Ward", X = 100, Y = 0, Demand = 1 }],
        Vehicle = new() { Returns = false },
    };

    [Test]
    public void TheDeviatesAreNormal()
    {
        const int Draws = 2_000_000;
        var factors = new RandomFactors(Spread, seed: 7);
        double[] deviates = [.. Enumerable.Range(0, Draws).Select(_ => factors.NextNormal())];
        (double From, double Share)[] tails =
            [(0, 0.5), (0.1, 0.460172), (1, BeyondOne), (2, BeyondTwo), (3, 0.00134990), (3.8, 7.2348e-5)];

        foreach ((double from, double share) in tails)
        {
            double error = 4 * Math.Sqrt(share * Draws);
            Assert.That(deviates.Count(deviate => deviate > from), Is.EqualTo(share * Draws).Within(error));
            Assert.That(deviates.Count(deviate => deviate < -from), Is.EqualTo(share * Draws).Within(error));
        }

        Assert.That(Enumerable.Range(0, Draws).Average(_ => factors.Next()), Is.EqualTo(1).Within(3e-4));
    }

    [TestCase(0, 100, 0, 0.03699)]
    [TestCase(81, 263, 0.2553, 0.3662)]
    [TestCase(29, 29, 0.8830, 1)]
    public void TheIntervalIsWilsons(int hits, int trials, double low, double high) =>
        Assert.That(Wilson.Interval(hits, trials), Is.EqualTo((low, high)).Within(1e-4));

    [Test]
    public void ABatteryStrandsBelowZeroAndNotBelowItsReserve()
    {
        Instance instance = OneLeg with { Vehicle = OneLeg.Vehicle with { Battery = 500, InitialCharge = Quantile(100, 1), Reserve = 9 } };
        StressResult result = StressTest.Run(instance, PlanOf([[1]]));

        Assert.That(result.StrandedShare, Is.EqualTo(BeyondOne).Within(Error));
        Assert.That(result.StrandedShare, Is.InRange(result.StrandedShareLow, result.StrandedShareHigh));
        Assert.That(result.WeakPoints.Single(), Is.EqualTo(new WeakPoint
        {
            Share = result.StrandedShare,
            Route = 0,
            Leg = 0,
            Site = 1,
            Message = "Route 0 runs out on leg 0, from the depot to site 1 (Ward).",
        }));
    }

    [Test]
    public void EachLimitOnTimeIsCounted()
    {
        Instance instance = OneLeg.WithSite(1, site => site with { Latest = 50 + Quantile(100, 1), MaxRide = Quantile(100, 2) });
        instance = instance with { Vehicle = instance.Vehicle with { LatestDeparture = 50, MaxDuration = 100 } };
        StressResult result = StressTest.Run(instance, new Plan { Routes = [new() { Stops = [1], Departure = 50 }] });

        Assert.That(result.LateStopsPerDay, Is.EqualTo(BeyondOne).Within(Error));
        Assert.That(result.LateRidesPerDay, Is.EqualTo(BeyondTwo).Within(Error / 3));
        Assert.That(result.LateEndsPerDay, Is.EqualTo(0.48).Within(Error));
        Assert.That(
            result.WeakPoints.Select(point => point.Kind),
            Is.EqualTo(new[] { WeakPointKind.LateStop, WeakPointKind.LateRide, WeakPointKind.LateEnd }));
    }

    [Test]
    public void AVehicleThatMissesAWindowWaitsForTheNext()
    {
        Instance instance = OneLeg.WithSite(1, site => site with { Windows = [new(0, Quantile(100, 1)), new(400, 500)] });
        StressResult result = StressTest.Run(instance with { Vehicle = instance.Vehicle with { Latest = 300 } }, PlanOf([[1]]));

        Assert.That(result.LateStopsPerDay, Is.Zero);
        Assert.That(result.LateEndsPerDay, Is.EqualTo(BeyondOne).Within(Error));
    }

    /// <summary>The charger and the vehicle race over the same first leg, and the battery is too small for the rest.</summary>
    [Test]
    public void AChargerThatComesSecondMissesItsEscort()
    {
        StressResult result = StressTest.Run(TwoSites, TwoSitesPlan);

        Assert.That(result.MissedEscortsPerDay, Is.EqualTo(0.5).Within(Error).And.EqualTo(result.StrandedShare).Within(1e-3));
        Assert.That(result.IsFragile);
        Assert.That(
            result.WeakPoints.Select(point => point.Message), Does.Contain("Charger 0 misses route 0 at site 1 (North), for leg 1."));
    }

    [Test]
    public void AChargerThatStaysWithItsVehicleRisksOnlyItsOwnBattery()
    {
        Instance instance = TwoSites with { Charger = TwoSites.Charger! with { Battery = 200 } };
        StressResult result = StressTest.Run(instance, PlanOf([[1, 2]], [(0, 0), (0, 1)]));

        Assert.That((result.StrandedDays, result.MissedEscortsPerDay, result.IsFragile), Is.EqualTo((0, 0.0, false)));
        Assert.That(result.OverdrawnChargersPerDay, Is.EqualTo(0.485).Within(Error));
    }

    /// <summary>The planned charge is ample, and the station closes soon after the planned arrival.</summary>
    [Test]
    public void AVehicleTakesItsPlannedChargeUnlessTheStationHasClosed()
    {
        Site station = new() { Kind = SiteKind.Station, X = 100, Y = 0, ChargeRate = 2, Service = 5, Latest = Quantile(100, 1) };
        var instance = new Instance
        {
            Sites = [new() { X = 0, Y = 0 }, station, new() { X = 500, Y = 0 }],
            Vehicle = new() { Battery = 1000, InitialCharge = 200, Returns = false },
        };
        StressResult result = StressTest.Run(instance, new Plan { Routes = [new() { Stops = [1, 2], Charges = [900] }] });

        Assert.That(result.StrandedShare, Is.EqualTo(BeyondOne).Within(Error).And.EqualTo(result.LateStopsPerDay));
    }

    /// <summary>The charger drives 100 to a station, and refills there for 50. The vehicle leaves from the same place.</summary>
    [Test]
    public void ARefillTakesItsTimeAndFillsTheCharger()
    {
        var instance = new Instance
        {
            Sites =
            [
                new() { X = 100, Y = 0 }, new() { X = 150, Y = 0 }, new() { Kind = SiteKind.Depot, X = 0, Y = 0 },
                new() { Kind = SiteKind.Station, X = 100, Y = 0, ChargeRate = 2 },
            ],
            Vehicle = new() { Battery = 90, Earliest = 50 + Quantile(100, 1) },
            Charger = new() { ChargeRate = 1, Battery = 150, Start = 2, End = 0 },
        };
        ChargerTour tour = new() { Escorts = [new(0, 0)], Refills = [new() { Before = 0, Site = 3, Amount = 100 }] };
        StressResult result = StressTest.Run(instance, PlanOf([[1]]) with { Chargers = [tour] });

        Assert.That(result.MissedEscortsPerDay, Is.EqualTo(BeyondOne).Within(Error));
        Assert.That(result.OverdrawnChargersPerDay, Is.Zero);
    }

    [Property(Replay = "1234,5679", MaxTest = 300, EndSize = 1_000_000)]
    public void NothingFailsOnADayThatDoesNotVary(int seed)
    {
        (Instance instance, Plan plan) = TightGoods.Create(seed, 7, stations: seed & 2);

        Assert.That(StressTest.Run(instance, plan, new() { Spread = 0, Days = 2 }).WeakPoints, Is.Empty);
    }

    [Test]
    public void TheSeedFixesTheDaysAndPlayingAllocatesNothing()
    {
        Plan plan = PlanChecker.Complete(TwoSites, TwoSitesPlan);
        VariedDays days = new VariedDays(TwoSites, plan, Spread, seed: 3).Play(10_000, mostStranded: 20);
        Assert.That(days, Has.Property("StrandedDays").EqualTo(21).And.Property("Days").LessThan(100));

        long before = GC.GetAllocatedBytesForCurrentThread();
        days.Play(10_000);

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
        Assert.That(days.StrandedDays, Is.EqualTo(StressTest.Run(TwoSites, plan, new() { Seed = 3 }).StrandedDays));
        Assert.That(days.StrandedDays, Is.Not.EqualTo(StressTest.Run(TwoSites, plan, new() { Seed = 4 }).StrandedDays));
    }

    [Test]
    public void BadInputIsRefused()
    {
        Assert.That(() => StressTest.Run(TwoSites, PlanOf([[1, 2]])), Refusal("the battery is at -10"));
        Assert.That(() => StressTest.Run(TwoSites, new() { Status = PlanStatus.Unknown }), Refusal("its status is unknown"));
        Assert.That(() => StressTest.Run(TwoSites, TwoSitesPlan, new() { Spread = double.NaN }), Refusal("option Spread"));
        Assert.That(() => StressTest.Run(TwoSites, TwoSitesPlan, new() { Days = 0 }), Refusal("option Days"));
        Assert.That(() => StressTest.Run(TwoSites, TwoSitesPlan, null, new(canceled: true)), Throws.TypeOf<OperationCanceledException>());

        static NUnit.Framework.Constraints.IResolveConstraint Refusal(string text) =>
            Throws.TypeOf<InputException>().With.Message.Contains(text);
    }

    /// <summary>What a planned figure comes to on a day that is so many standard deviations bad.</summary>
    private static double Quantile(double planned, double deviations) => planned * Math.Exp((Spread * deviations) - (Spread * Spread / 2));
}
