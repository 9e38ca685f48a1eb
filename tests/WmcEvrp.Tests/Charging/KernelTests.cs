using System.Numerics;

namespace WmcEvrp.Tests.Charging;

[TestFixtureSource(typeof(KernelCase), nameof(KernelCase.Forms))]
internal sealed class KernelTests(KernelCase.Form form)
{
    private const int Max = KernelCase.MaxEnergy;

    [TestCase(new int[0], new int[0], 0, new ulong[] { 0 }, TestName = "No legs")]
    [TestCase(new[] { 30, 50, 40 }, new[] { 60, 100, 80 }, 120, new ulong[] { 0 }, TestName = "Exactly enough")]
    [TestCase(new[] { 30, 50, 40 }, new[] { 60, 100, 80 }, 119, new ulong[] { 0b001, 0b010, 0b100 }, TestName = "One unit short")]
    [TestCase(new[] { 30, 50, 40 }, new[] { 60, 100, 80 }, 70, new ulong[] { 0b010, 0b101 }, TestName = "Charge above full is lost")]
    [TestCase(new[] { 30, 50, 40 }, new[] { 15, 25, 20 }, 60, new ulong[] { 0b111 }, TestName = "A slow charger on every leg")]
    [TestCase(new[] { 30, 50, 40 }, new[] { 15, 25, 20 }, 59, new ulong[0], TestName = "A charger that is too slow")]
    [TestCase(new[] { 30, 50, 40 }, new[] { 0, 0, 0 }, 119, new ulong[0], TestName = "No leg gains")]
    [TestCase(new[] { 10, 0, 10 }, new[] { 0, 10, 0 }, 10, new ulong[] { 0b010 }, TestName = "Charge on a leg of length 0")]
    [TestCase(new[] { 11, 0 }, new[] { 0, 50 }, 10, new ulong[0], TestName = "A flat battery stays flat")]
    [TestCase(new[] { 5, 0, 5 }, new[] { 5, 5, 5 }, 0, new ulong[] { 0b101 }, TestName = "No battery")]
    [TestCase(new[] { Max, Max, Max }, new[] { Max, Max, Max }, Max, new ulong[] { 0b011, 0b101, 0b110 }, TestName = "The largest numbers")]
    [TestCase(new[] { Max, Max, Max, Max, 1 }, new[] { 0, 0, 0, 0, Max }, Max, new ulong[0], TestName = "A total past 2^32")]
    public void ListsTheMinimalMasks(int[] use, int[] gain, int battery, ulong[] expected) =>
        Assert.That(new KernelCase(use, gain, battery).Run(form), Is.EquivalentTo(expected));

    [Test]
    public void TheLongestRouteTakesAnyTwoEscorts()
    {
        int[] ones = [.. Enumerable.Repeat(1, form.MaxLegs)];

        ulong[] masks = new KernelCase(ones, ones, form.MaxLegs - 2).Run(form);

        Assert.That(form.MaxLegs, Is.AtLeast(24));
        Assert.That(masks, Is.Unique.And.Length.EqualTo(form.MaxLegs * (form.MaxLegs - 1) / 2));
        Assert.That(masks.Where(mask => BitOperations.PopCount(mask) != 2 || mask >> form.MaxLegs != 0), Is.Empty);
    }

    [TestCase(new[] { 1, -1 }, new[] { 1, 1 }, 9, "use[1] is -1")]
    [TestCase(new[] { 1, 1 }, new[] { int.MinValue, 1 }, 9, "gain[0] is -2147483648")]
    [TestCase(new int[0], new int[0], -1, "battery is -1")]
    [TestCase(new[] { Max + 1 }, new[] { 1 }, 9, "use[0] is 1073741824")]
    [TestCase(new[] { 1 }, new[] { int.MaxValue }, 9, "gain[0] is 2147483647")]
    [TestCase(new[] { 1 }, new[] { 1 }, Max + 1, "battery is 1073741824")]
    [TestCase(new[] { 1, 1 }, new[] { 1 }, 9, "use has 2 legs, and gain has 1")]
    public void RefusesBadNumbers(int[] use, int[] gain, int battery, string message) =>
        Assert.That(
            () => form.MinimalMasks(use, gain, battery, new int[1000], []), Throws.ArgumentException.With.Message.Contains(message));

    [Test]
    public void RefusesTooManyLegs()
    {
        int[] legs = new int[form.MaxLegs + 1];

        Assert.That(() => form.MinimalMasks(legs, legs, 1, [], []), Throws.ArgumentException.With.Message.Contains("the most is"));
        Assert.That(() => form.WorkspaceLength(legs.Length), Throws.InstanceOf<ArgumentException>());
        Assert.That(() => form.WorkspaceLength(-1), Throws.InstanceOf<ArgumentException>());
    }

    [Test]
    public void RefusesAWorkspaceThatIsTooSmallOrOverlaps()
    {
        int[] small = new int[form.WorkspaceLength(2) - 1], shared = new int[1000];

        Assert.That(() => form.MinimalMasks([1, 1], [1, 1], 9, small, []), Throws.ArgumentException.With.Message.Contains("need"));
        Assert.That(
            () => form.MinimalMasks(shared.AsSpan(0, 1), [1], 9, shared, []), Throws.ArgumentException.With.Message.Contains("overlaps"));
    }

    [Test]
    public void AWorkspaceServesEveryShorterRoute() =>
        Assert.That(Enumerable.Range(0, form.MaxLegs + 1).Select(form.WorkspaceLength), Is.Ordered);

    [Test]
    public void AllocatesNothing([Values(4, 10, 17)] int legs)
    {
        int[] use = [.. Enumerable.Range(100, legs)], workspace = new int[form.WorkspaceLength(legs)];
        ulong[] masks = new ulong[100];
        form.MinimalMasks(use, use, 80 * legs, workspace, masks);

        long before = GC.GetAllocatedBytesForCurrentThread();
        int count = form.MinimalMasks(use, use, 80 * legs, workspace, masks);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.That(count, Is.GreaterThan(1));
        Assert.That(allocated, Is.Zero);
    }
}
