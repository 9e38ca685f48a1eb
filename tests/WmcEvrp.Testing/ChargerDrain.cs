namespace WmcEvrp.Testing;

/// <summary>The battery that a charger's day needs. The soak compiles this file too.</summary>
internal static class ChargerDrain
{
    /// <summary>How far below full the battery is at its lowest.</summary>
    public static double Deepest(ChargerSchedule tour)
    {
        double drain = 0;
        double deepest = 0;
        foreach (ChargerDrive drive in tour.Drives)
        {
            deepest = Math.Max(deepest, drain + drive.Energy);
            drain += drive.Energy - (drive.Refill?.Amount ?? 0);
        }

        return deepest;
    }
}
