namespace WmcEvrp.Charging;

/// <summary>The vectors that the kernel runs on. The runtime emulates a width that the hardware lacks.</summary>
internal enum VectorWidth
{
    Scalar,
    Bits128,
    Bits256,
    Bits512,
}
