using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// One way to reach a point of a route. The amount at its last station is still open: it has taken the least so far, and can take up to
/// <see cref="Extra"/> more. Time spent waiting since then is time in which it could have charged (after Schiffer and Walther 2018).
/// </summary>
internal struct ChargeLabel
{
    /// <summary>What its stations and escorts add to the route's cost.</summary>
    public double Cost;

    /// <summary>How far below full the battery is.</summary>
    public double Spent;

    /// <summary>How much more the last station could give, within the battery and the windows passed since.</summary>
    public double Extra;

    public double Time;

    /// <summary>What the time would be with no waiting since the last station.</summary>
    public double TimeWithoutWaiting;

    public double Distance;

    /// <summary>The energy that it lacked on the way, with its lateness counted as energy. It is 0 where it keeps every rule.</summary>
    public double Shortfall;

    /// <summary>What it has taken at the last station.</summary>
    public double Taken;

    /// <summary>The last station's time for a unit of energy.</summary>
    public double TimePerEnergy;

    /// <summary>The last station's price.</summary>
    public double Price;

    /// <summary>The last call's place in the <see cref="CallLog"/>, or -1 for none.</summary>
    public int Call;

    /// <summary>Whether it has been driven on to the other stations of its leg.</summary>
    public bool IsExtended;

    /// <summary>The part of <see cref="Extra"/> that takes no more time.</summary>
    public readonly double ExtraWhileWaiting => Lanes.Min(Extra, (Time - TimeWithoutWaiting) / TimePerEnergy);

    public static ChargeLabel AtStart(double time, double spent) =>
        new() { Spent = spent, Time = time, TimeWithoutWaiting = time, TimePerEnergy = 1, Call = -1 };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double TimeWith(double amount) => Lanes.Max(Time, TimeWithoutWaiting + (TimePerEnergy * amount));

    /// <summary>Takes more at the last station.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(double amount)
    {
        Cost += Price * amount;
        Spent -= amount;
        Extra -= amount;
        Taken += amount;
        TimeWithoutWaiting += TimePerEnergy * amount;
        Time = Lanes.Max(Time, TimeWithoutWaiting);
    }
}
