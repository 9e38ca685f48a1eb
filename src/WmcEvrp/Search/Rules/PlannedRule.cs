using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// A rule that takes planning beyond the order of the stops. That is too slow for each edit, so it is done once for a move, and only if
/// the move survives on the cost of its routes.
/// </summary>
internal abstract class PlannedRule(Penalty penalty) : PricedRule(penalty)
{
    /// <summary>Whether it has an <see cref="ExpectedCost"/>.</summary>
    public virtual bool Forecasts => false;

    /// <summary>About the least that it will cost, once the routes as they stand are planned.</summary>
    public virtual double ExpectedCost => 0;

    /// <summary>In the coming move, how many of the scan's cheapest places it wants to price itself.</summary>
    public virtual int PlacesToCheck => 0;

    /// <summary>Sets what insertions pay in the coming move. With no guesses, they pay only what is sure to be owed.</summary>
    public abstract void BeginMove(bool guesses);

    /// <summary>What a route of this type and length is guessed to cost in the coming move.</summary>
    public abstract double GuessedCost(Vehicle vehicle, double distance);

    /// <summary>Plans for the changed routes. It may give up or fail once its cost is above what is allowed.</summary>
    public abstract bool TryPlan(double allowedCost);

    /// <summary>Follows newly loaded routes and tours.</summary>
    public virtual void OnLoaded()
    {
    }

    public virtual void Keep()
    {
    }

    public virtual void Undo()
    {
    }
}
