namespace WmcEvrp.Search;

/// <summary>The tuned numbers of choosing each round's fleet. Shares of cost are of the best plan's cost without its fixed costs.</summary>
internal static class FleetParameters
{
    /// <summary>Up to this many vehicles, a round fixes their number. Among more, one is a small step that the search takes.</summary>
    public const int MostCountedVehicles = 64;

    /// <summary>Up to this many chargers, a round fixes their number. Among more, one round gives up one after another.</summary>
    public const int MostCountedChargers = 20;

    /// <summary>The best plan's fleet gets at least this many iterations for each that the others get.</summary>
    public const double IncumbentShare = 0.2;

    /// <summary>The share of cost that an untried fleet is hoped to save, or one route's share if that is less.</summary>
    public const double UntriedSaving = 0.2;

    /// <summary>The share of cost that a tried fleet may yet save, after one iteration for each site.</summary>
    public const double Optimism = 0.5;

    /// <summary>That share falls with this power of the iterations for each site.</summary>
    public const double OptimismDecay = 0.4;

    /// <summary>Fewer iterations for each site count as this many.</summary>
    public const double LeastEffortPerSite = 10;

    /// <summary>Fleets that might all save this share of cost take turns, since the largest saving is the least likely.</summary>
    public const double LargeSaving = 0.1;

    /// <summary>Among those, one that lacks two chargers or more gets a turn this many times less often.</summary>
    public const double DistantFleetFactor = 8;

    /// <summary>One round in this many goes to the least tried fleet, so that one bad round does not rule it out.</summary>
    public const int SecondChanceOdds = 6;

    /// <summary>That is for fleets that would be best if they saved this share of cost.</summary>
    public const double SecondChanceSaving = 0.25;

    /// <summary>A large step gives up one in this many of the vehicles, or of the chargers.</summary>
    public const int LargeStepDivisor = 6;

    /// <summary>At first, a charger is traded for as many vehicles as cost less than it, up to this many.</summary>
    public const int MostVehiclesForCharger = 2;

    /// <summary>Other trades compete after this many iterations for each pair of sites.</summary>
    public const double UnlikelyFleetsAfter = 60;

    /// <summary>A fleet's best state is searched further while each round gains this many typical legs.</summary>
    public const double LeastResumedGain = 0.02;

    /// <summary>A fleet with fewer chargers and no plan gets the last round if its estimate saves this share of cost.</summary>
    public const double NearMissSaving = 0.02;

    /// <summary>The last round starts from the best plan, unless a state's estimate is lower by this many typical legs.</summary>
    public const double LastRoundPlanBonus = 3;

    /// <summary>Where a charger costs more than this many vehicles, the search itself finds how many it takes to do without.</summary>
    public const double DearChargerVehicles = 3;

    /// <summary>While chargers are given up, some are called back after this share of the round with no plan.</summary>
    public const double ReductionPatience = 0.15;

    /// <summary>No charger is given up after this share of the round.</summary>
    public const double LastReductionShare = 0.97;
}
