using System.Runtime.CompilerServices;

namespace WmcEvrp;

/// <summary>Seeded log-normal factors with mean 1. The normal deviates come from a ziggurat (Marsaglia and Tsang 2000).</summary>
internal sealed class RandomFactors
{
    private const int Layers = 256;

    /// <summary>Where the tail begins, and the area of each layer. Both follow from the number of layers.</summary>
    private const double TailFrom = 3.6541528853610088, LayerArea = 0.004928673233974658;

    private static readonly double[] SharedWidths = LayerWidths();

    // A static field would be tested for its initialisation at each draw.
    private readonly double[] _widths = SharedWidths;
    private readonly double _spread;
    private readonly double _shift;
    private ulong _state;

    public RandomFactors(double spread, int seed)
    {
        _spread = spread;
        _shift = -spread * spread / 2;
        _state = (uint)seed;
        _state = NextBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Next() => Math.Exp(_shift + (_spread * NextNormal()));

    /// <summary>The low bits choose the layer, and the high ones a signed place in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextNormal()
    {
        ulong bits = NextBits();
        int layer = (int)(bits % Layers);
        double deviate = ((long)bits >> 11) * (1.0 / (1L << 52)) * _widths[layer];
        return Math.Abs(deviate) < _widths[layer + 1] ? deviate : AtEdge(layer, deviate);
    }

    private static double Density(double deviate) => Math.Exp(-deviate * deviate / 2);

    private static double[] LayerWidths()
    {
        double[] widths = new double[Layers + 1];
        widths[0] = LayerArea / Density(TailFrom);
        widths[1] = TailFrom;
        for (int layer = 2; layer < Layers; layer++)
        {
            widths[layer] = Math.Sqrt(-2 * Math.Log((LayerArea / widths[layer - 1]) + Density(widths[layer - 1])));
        }

        return widths;
    }

    /// <summary>About one draw in 70 falls where a layer juts out of the curve, or into the tail.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private double AtEdge(int layer, double deviate)
    {
        if (layer > 0)
        {
            double height = double.Lerp(Density(_widths[layer]), Density(_widths[layer + 1]), NextUniform());
            return height < Density(deviate) ? deviate : NextNormal();
        }

        double beyond;
        do
        {
            beyond = -Math.Log(NextUniform()) / TailFrom;
        }
        while (-2 * Math.Log(NextUniform()) < beyond * beyond);

        return Math.CopySign(TailFrom + beyond, deviate);
    }

    /// <summary>Above 0, and at most 1.</summary>
    private double NextUniform() => ((long)(NextBits() >> 11) + 1) * (1.0 / (1L << 53));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NextBits() => SplitMix64.Next(ref _state);
}
