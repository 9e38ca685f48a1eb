namespace WmcEvrp.Exact.Escorts;

/// <summary>A leg of a route, and when it is driven.</summary>
internal readonly record struct TimedLeg(Escort Name, int From, int To, double Departure, double Arrival);
