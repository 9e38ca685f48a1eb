namespace WmcEvrp.Charging;

/// <summary>The tuned numbers of placing stations.</summary>
internal static class StationParameters
{
    /// <summary>The search tries up to this many stations between two stops.</summary>
    public const int ShortlistLength = 5;

    /// <summary>The shortlists of up to this many legs are remembered.</summary>
    public const int MostRememberedLegs = 1 << 16;

    /// <summary>On a leg that takes this share of the battery, all stations are tried if the shortlisted ones are too far apart.</summary>
    public const double LongLegShare = 0.5;

    /// <summary>Up to this many sites, the search tries every station on every leg of a route that it may keep.</summary>
    public const int MostSitesPlacedExactly = 30;

    /// <summary>The search keeps up to this many labels at each point of such a route.</summary>
    public const int MostSearchLabels = 24;

    /// <summary>On routes from outside the search, up to this many are kept.</summary>
    public const int MostExactLabels = 512;

    /// <summary>Escorts double the labels on each drive, and their price is a guess, so with them this many times fewer are kept.</summary>
    public const int EscortLabelDivisor = 4;

    /// <summary>A forecast keeps up to this many labels at each stop.</summary>
    public const int MostForecastLabels = 6;

    /// <summary>An escort that is only a last resort costs this many times as much as driving on its energy would.</summary>
    public const double LastResortPrice = 1000;

    /// <summary>The most times that a route's stations are placed again, because a ride got too long.</summary>
    public const int RideRetries = 4;

    /// <summary>The halvings that find how much energy can move to a cheaper station within the time.</summary>
    public const int ShiftHalvings = 30;

    /// <summary>Less than this share of the battery is not moved.</summary>
    public const double LeastShiftShare = 1e-3;

    /// <summary>Labels that start from the end of a day with no end take this as its length.</summary>
    public const double EndlessDay = 1e10;

    /// <summary>A charger's tour keeps up to this many ways of refilling at each job.</summary>
    public const int MostRefillLabels = 8;
}
