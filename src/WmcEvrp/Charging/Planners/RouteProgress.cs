namespace WmcEvrp.Charging;

/// <summary>How far below full a vehicle's battery is, and the range of masks that agree with its escorts so far.</summary>
internal readonly record struct RouteProgress(double Spent, int FirstMask, int EndMask);
