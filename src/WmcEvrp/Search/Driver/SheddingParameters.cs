namespace WmcEvrp.Search;

/// <summary>The tuned numbers of <see cref="RouteShedding"/>.</summary>
internal static class SheddingParameters
{
    /// <summary>The share of the budget that it gets where one vehicle costs as much as all the driving. With less, it gets less.</summary>
    public const double BudgetShare = 0.5;

    /// <summary>With a smaller share than this, it is not tried.</summary>
    public const double LeastBudgetShare = 0.01;

    /// <summary>With fewer stops than this, ordinary rounds find the fewest routes.</summary>
    public const int FewestStops = 30;

    /// <summary>It gives up after this share of its budget with no near miss.</summary>
    public const double Patience = 0.25;

    /// <summary>A state with up to this many absent stops is a near miss.</summary>
    public const double NearMissStops = 4;

    /// <summary>So is one with up to this share of the stops absent.</summary>
    public const double NearMissShare = 0.01;

    /// <summary>What an absence costs at first, in typical legs.</summary>
    public const double FirstPrice = 100;

    /// <summary>What each iteration adds to the price of the stops that are absent, in typical legs.</summary>
    public const double PriceRise = 1;

    /// <summary>The point of the cooling schedule whose temperature it keeps.</summary>
    public const double Progress = 0;

    /// <summary>The share of moves that start near an absent stop.</summary>
    public const double NearAbsentChance = 0.5;

    /// <summary>The most absent stops that one move tries to insert.</summary>
    public const int MostOffered = 4;
}
