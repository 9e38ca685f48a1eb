using System.Runtime.InteropServices;
using WmcEvrp.Charging;

namespace WmcEvrp.Tests.Charging;

/// <summary>A route for the kernel, with the definition of its minimal masks.</summary>
internal sealed record KernelCase(int[] Use, int[] Gain, int Battery)
{
    public const int MaxEnergy = (1 << 30) - 1;

    public delegate int Kernel(ReadOnlySpan<int> use, ReadOnlySpan<int> gain, int battery, Span<int> workspace, Span<ulong> masks);

    /// <summary>The tuned form as users get it, and then forced to each width.</summary>
    public static IReadOnlyList<Form> TunedForms { get; } =
    [
        new("tuned", BdpKernel.MinimalMasks, BdpKernel.WorkspaceLength, BdpKernel.MaxLegs),
        .. Enum.GetValues<VectorWidth>().Select(width => new Form(
            width.ToString(),
            (use, gain, battery, workspace, masks) => BdpKernel.MinimalMasks(use, gain, battery, workspace, masks, width),
            BdpKernel.WorkspaceLength,
            BdpKernel.MaxLegs)),
    ];

    public static IReadOnlyList<Form> Forms { get; } =
        [.. TunedForms, new("article", ArticleBdpKernel.MinimalMasks, ArticleBdpKernel.WorkspaceLength, ArticleBdpKernel.MaxLegs)];

    /// <summary>Mixes charge rates above and below 1, legs of length 0, legs that gain nothing, ties and the largest numbers.</summary>
    public static KernelCase Draw(int seed, int fewestLegs, int mostLegs)
    {
        var random = new Random(seed);
        int longest = random.GetItems([3, 20, 300, 1_000_000, MaxEnergy / 4, MaxEnergy], 1)[0];
        double rate = random.GetItems([0.4, 0.9, 1, 1.5, 3, 3, double.NaN], 1)[0];
        double empty = random.GetItems([0, 0, 0.3], 1)[0], unreachable = random.GetItems([0, 0, 0.2, 0.6], 1)[0];
        int[] use = [.. Enumerable.Range(0, random.Next(fewestLegs, mostLegs + 1)).Select(_ => random.NextDouble() < empty ? 0 : Energy())];
        int[] gain = [.. use.Select(leg => random.NextDouble() < unreachable ? 0 : double.IsNaN(rate) ? Energy() : Capped(leg * rate))];
        return new KernelCase(use, gain, Capped(use.Sum(leg => (double)leg) * random.NextDouble() * 1.1));

        int Energy() => random.Next(longest + 1);
        static int Capped(double energy) => (int)Math.Min(energy, MaxEnergy);
    }

    public bool IsFeasible(ulong mask)
    {
        long level = Battery;
        for (int leg = 0; leg < Use.Length && level >= 0; leg++)
        {
            level = Math.Min(Battery, level - Use[leg] + ((mask >> leg & 1) == 1 ? Gain[leg] : 0));
        }

        return level >= 0;
    }

    /// <summary>The feasible masks with no feasible proper subset, ascending. It does not assume that more escorts never hurt.</summary>
    public List<ulong> Enumerate()
    {
        var minimal = new List<ulong>();
        bool[] holdsFeasible = new bool[1 << Use.Length];
        for (int mask = 0; mask < holdsFeasible.Length; mask++)
        {
            for (int bit = 1; bit <= mask && !holdsFeasible[mask]; bit *= 2)
            {
                holdsFeasible[mask] = (mask & bit) != 0 && holdsFeasible[mask ^ bit];
            }

            if (!holdsFeasible[mask] && IsFeasible((ulong)mask))
            {
                holdsFeasible[mask] = true;
                minimal.Add((ulong)mask);
            }
        }

        return minimal;
    }

    /// <summary>Runs a form on a dirty workspace of exactly the stated length, and checks that it writes nothing around it.</summary>
    public ulong[] Run(Form form)
    {
        const int Margin = 32;
        int[] memory = new int[form.WorkspaceLength(Use.Length) + (2 * Margin)];
        new Random(Battery).NextBytes(MemoryMarshal.AsBytes(memory.AsSpan()));
        int[] margins = [.. memory[..Margin], .. memory[^Margin..]];
        Span<int> workspace = memory.AsSpan(Margin..^Margin);
        ulong[] masks = new ulong[form.MinimalMasks(Use, Gain, Battery, workspace, [])];
        Assert.That(form.MinimalMasks(Use, Gain, Battery, workspace, masks), Is.EqualTo(masks.Length));
        Assert.That(margins.SequenceEqual([.. memory[..Margin], .. memory[^Margin..]]), $"{form} wrote outside its workspace");
        return masks;
    }

    public override string ToString() => $"use [{string.Join(", ", Use)}], gain [{string.Join(", ", Gain)}], battery {Battery}";

    public sealed record Form(string Name, Kernel MinimalMasks, Func<int, int> WorkspaceLength, int MaxLegs)
    {
        public override string ToString() => Name;
    }
}
