using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// Moves energy from dear calls to cheaper ones, as far as the battery and the clock allow. Labels try only the extremes, and where a
/// cheap station is slow, the best amounts can lie between.
/// </summary>
internal static class AmountShift
{
    /// <summary>Changes the amounts of calls that keep every rule, and leaves the itinerary set to them.</summary>
    public static void Apply(
        Problem problem, Itinerary itinerary, Vehicle vehicle, ReadOnlySpan<int> stops, Span<ChargeCall> calls, double? departure)
    {
        double[] prices = problem.Stations!.Prices;
        for (int dear = 0; dear < calls.Length; dear++)
        {
            for (int cheap = 0; cheap < calls.Length; cheap++)
            {
                if (prices[calls[cheap].Site] < prices[calls[dear].Site] && calls[dear].Amount > 0)
                {
                    Shift(itinerary, vehicle, stops, calls, departure, dear, cheap);
                }
            }
        }
    }

    private static void Shift(
        Itinerary itinerary, Vehicle vehicle, ReadOnlySpan<int> stops, Span<ChargeCall> calls, double? departure, int dear, int cheap)
    {
        ChargeCall dearCall = calls[dear];
        ChargeCall cheapCall = calls[cheap];
        double cost = itinerary.Cost;
        double possible = 0;
        double impossible = dearCall.Amount;

        // Most often nothing can move, and a first small step shows that. A smaller one would only use up the tolerance.
        double amount = StationParameters.LeastShiftShare * vehicle.StatedBattery;
        for (int step = 0; step < StationParameters.ShiftHalvings && amount < impossible && (step == 0 || possible > 0); step++)
        {
            calls[dear] = dearCall with { Amount = dearCall.Amount - amount };
            calls[cheap] = cheapCall with { Amount = cheapCall.Amount + amount };
            itinerary.Set(vehicle, stops, calls, departure);
            bool isBetter = itinerary.Shortfall == 0 && itinerary.Cost < cost;
            cost = isBetter ? itinerary.Cost : cost;
            possible = isBetter ? amount : possible;
            impossible = isBetter ? impossible : amount;
            amount = (possible + impossible) / 2;
        }

        calls[dear] = dearCall with { Amount = dearCall.Amount - possible };
        calls[cheap] = cheapCall with { Amount = cheapCall.Amount + possible };
        itinerary.Set(vehicle, stops, calls, departure);
    }
}
