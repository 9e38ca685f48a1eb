namespace WmcEvrp.Charging;

/// <summary>Puts a route to the BDP kernel: in whole numbers, with each run of legs that can have no escort joined into one.</summary>
internal sealed class MaskLister(int mostOpenLegs, int mostMasks)
{
    // The whole number that stands for the largest energy. It keeps the most digits that cannot overflow in the kernel.
    private const int FullScale = 1 << 29;

    private readonly int[] _use = new int[BdpKernel.MaxLegs];
    private readonly int[] _gain = new int[BdpKernel.MaxLegs];
    private readonly int[] _legOfBit = new int[BdpKernel.MaxLegs];
    private readonly int[] _workspace = new int[BdpKernel.WorkspaceLength(Math.Min(BdpKernel.MaxLegs, (2 * mostOpenLegs) + 1))];
    private readonly ulong[] _masks = new ulong[mostMasks];

    /// <summary>The leg that a bit of the last masks stands for.</summary>
    public int LegOf(int bit) => _legOfBit[bit];

    /// <summary>Lists the minimal masks over the legs with a finite price. It fails where those legs or the masks are too many.</summary>
    public bool TryList(RouteEnergy legs, int legCount, double rate, ReadOnlySpan<double> prices, out Span<ulong> masks)
    {
        masks = default;
        double battery = legs.Battery;

        // No sum that matters is above the whole route's use.
        double use = 0;
        for (int leg = 0; leg < legCount; leg++)
        {
            use += legs.Use(leg);
        }

        double scale = FullScale / Math.Max(battery, use);
        int bits = 0;
        int open = 0;
        for (int leg = 0; leg < legCount; leg++)
        {
            bool isOpen = double.IsFinite(prices[leg]);
            if (isOpen || bits == 0 || _gain[bits - 1] > 0)
            {
                open += isOpen ? 1 : 0;
                if (bits == _use.Length || open > mostOpenLegs)
                {
                    return false;
                }

                double gain = isOpen ? Math.Clamp((rate * legs.Duration(leg) * scale) + 0.5, 1, FullScale) : 0;
                _use[bits] = 0;
                _gain[bits] = (int)gain;
                _legOfBit[bits] = leg;
                bits++;
            }

            _use[bits - 1] += (int)((legs.Use(leg) * scale) + 0.5);
        }

        int count = BdpKernel.MinimalMasks(_use.AsSpan(0, bits), _gain.AsSpan(0, bits), (int)(battery * scale), _workspace, _masks);
        masks = _masks.AsSpan(0, Math.Min(count, _masks.Length));
        return count <= _masks.Length;
    }
}
