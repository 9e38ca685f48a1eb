using FsCheck;
using WmcEvrp.Charging;

namespace WmcEvrp.Tests.Charging;

public class KernelProperties
{
    [Property(Replay = "1234,5679", MaxTest = 2000)]
    public void ShortRoutesMatchEnumeration(DoNotSize<int> seed) => AssertMatchesEnumeration(KernelCase.Draw(seed.Item, 0, 11));

    [Property(Replay = "1234,5679", MaxTest = 80)]
    public void LongRoutesMatchEnumeration(DoNotSize<int> seed) => AssertMatchesEnumeration(KernelCase.Draw(seed.Item, 14, 17));

    [Property(Replay = "1234,5679", MaxTest = 300)]
    public void ABatteryThatIsExactlyEnoughDiffersFromOneUnitLess(DoNotSize<int> seed, DoNotSize<uint> escorts)
    {
        KernelCase route = KernelCase.Draw(seed.Item, 1, 10);
        int tooSmall = -1, enough = KernelCase.MaxEnergy;
        while (enough - tooSmall > 1)
        {
            int battery = (tooSmall + enough) / 2;
            (tooSmall, enough) = (route with { Battery = battery }).IsFeasible(escorts.Item) ? (tooSmall, battery) : (battery, enough);
        }

        AssertMatchesEnumeration(route with { Battery = enough });
        AssertMatchesEnumeration(route with { Battery = Math.Max(0, tooSmall) });
    }

    [Property(Replay = "1234,5679", MaxTest = 100)]
    public void EveryWidthListsMinimalMasksInTheSameOrder(DoNotSize<int> seed)
    {
        KernelCase route = KernelCase.Draw(seed.Item, 8, 22);
        ulong[] masks = route.Run(KernelCase.TunedForms[0]);

        Assert.That(masks.Distinct().Count(), Is.EqualTo(masks.Length));
        Assert.That(masks.All(route.IsFeasible));
        Assert.That(KernelCase.TunedForms.Where(form => !route.Run(form).SequenceEqual(masks)), Is.Empty, route.ToString());
    }

    [Property(Replay = "1234,5679", MaxTest = 200)]
    public void AShortSpanGetsTheFirstMasksAndTheWholeCount(DoNotSize<int> seed, DoNotSize<uint> room)
    {
        KernelCase route = KernelCase.Draw(seed.Item, 0, 16);
        foreach (KernelCase.Form form in KernelCase.Forms)
        {
            ulong[] all = route.Run(form);
            ulong[] some = new ulong[room.Item % (all.Length + 1)];

            int count = form.MinimalMasks(route.Use, route.Gain, route.Battery, new int[form.WorkspaceLength(route.Use.Length)], some);

            Assert.That(count, Is.EqualTo(all.Length));
            Assert.That(some.SequenceEqual(all.Take(some.Length)), $"{form}: {route}");
        }
    }

    [Property(Replay = "1234,5679", MaxTest = 100)]
    public void EmptyLegsUpToTheMostAllowedOnlyMoveTheBits(DoNotSize<int> seed)
    {
        KernelCase route = KernelCase.Draw(seed.Item, 1, 12);
        int[] places = [.. Enumerable.Range(0, BdpKernel.MaxLegs)];
        new Random(seed.Item).Shuffle(places);
        places = [.. places.Take(route.Use.Length).Order()];
        var spread = new KernelCase(new int[BdpKernel.MaxLegs], new int[BdpKernel.MaxLegs], route.Battery);
        foreach ((int leg, int place) in places.Index())
        {
            (spread.Use[place], spread.Gain[place]) = (route.Use[leg], route.Gain[leg]);
        }

        ulong[] expected =
            [.. route.Enumerate().Select(mask => (ulong)places.Select((place, leg) => (long)(mask >> leg & 1) << place).Sum())];

        Assert.That(KernelCase.TunedForms.Where(form => !spread.Run(form).Order().SequenceEqual(expected)), Is.Empty, spread.ToString());
    }

    private static void AssertMatchesEnumeration(KernelCase route)
    {
        List<ulong> expected = route.Enumerate();
        Assert.That(KernelCase.Forms.Where(form => !route.Run(form).Order().SequenceEqual(expected)), Is.Empty, route.ToString());
    }
}
