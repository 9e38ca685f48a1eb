namespace WmcEvrp.Search;

/// <summary>The defaults of the built-in acceptance rules.</summary>
internal static class AcceptanceParameters
{
    /// <summary>The first annealing temperature, in typical leg costs.</summary>
    public const double StartTemperature = 1;

    /// <summary>The temperature at which the geometric cooling ends, in typical leg costs.</summary>
    public const double EndTemperature = 0.05;

    /// <summary>The last share of a round, over which the temperature falls on to 0.</summary>
    public const double QuenchShare = 0.06;

    /// <summary>The iterations that late acceptance looks back.</summary>
    public const int LateAcceptanceLength = 1000;
}
