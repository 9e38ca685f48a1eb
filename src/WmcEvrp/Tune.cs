namespace WmcEvrp;

internal static class Tune
{
    public static double Get(string name, double value) => Environment.GetEnvironmentVariable("T_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : value;

    public static readonly double EscortWeight = Get("EW", 1), Noise = Get("NOISE", 0.5), Shake = Get("SHAKE", 0.05), Idle = Get("IDLE", 0.3);
    public static readonly int KernelLegs = (int)Get("KL", 10), Ejections = (int)Get("EJ", 1), Near = (int)Get("NEAR", 20), AllRoutes = (int)Get("ALL", 12);
    public static readonly double T0 = Get("T0", 1), T1 = Get("T1", 0.05), Avg = Get("AVG", 10), MaxString = Get("LMAX", 10), Split = Get("SPLIT", 0.5), Beta = Get("BETA", 0.1), Blink = Get("BLINK", 0.01);
    public static readonly double Feas = Get("FEAS", 0.4), FeasB = Get("FEASB", 0.7), Floor = Get("FLOOR", 1), Soft = Get("SOFT", 0.25), FeasS = Get("FEASS", 0.3), Step = Get("STEP", 0.01), Cap0 = Get("CAP0", 0.3), Cap1 = Get("CAP1", 30), Lambda = Get("LAMBDA", 2), Aware = Get("AWARE", 0.5);
    public static readonly double MaxRound = Get("MAXR", 200), Share = Get("SHARE", 0.2), Opt = Get("OPT", 0.5), Cool = Get("COOL", 1000), WTurn = Get("WTURN", 0.05), WTail = Get("WTAIL", 0.3);
    public static readonly double A = Get("A", 0), B = Get("B", 0), C = Get("C", 0), Log = Get("LOG", 0);
}
