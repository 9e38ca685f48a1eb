using static System.FormattableString;

namespace WmcEvrp.Cli.Input;

/// <summary>Explains a plan's stated cost by another rounding of the distances. Benchmark sets differ in it without saying so.</summary>
internal static class RoundingHint
{
    private const int MostDecimals = 6;

    private static readonly (Rounding Rounding, string Habit)[] _habits =
    [
        (Rounding.None, "does not round distances"),
        (Rounding.Nearest, "rounds each distance to the nearest whole number"),
        (Rounding.Dimacs, "cuts each distance to one decimal"),
        (Rounding.Up, "rounds each distance up"),
    ];

    /// <summary>
    /// Solvers that work in whole numbers multiply the distances by one of these. Some sets have multiplied their prices.
    /// </summary>
    private static readonly double[] _scales = [10, 100, 1000, 0.01];

    /// <summary>The hint for a plan whose stated cost is not the one that was checked, if a rounding explains it.</summary>
    public static string? For(Instance instance, Plan plan, PlanCheck check)
    {
        if (plan.Cost is not { } stated || check.Schedule is null || !check.Violations.Any(fault => fault.Rule == Rule.Cost))
        {
            return null;
        }

        if (AgreesToItsDigits(stated, check.Schedule.Cost.Total) && !(double.IsInteger(stated) && MatchingHabit() is not null))
        {
            return "The stated cost is the true one, written with fewer decimals.";
        }

        return MatchingHabit() ?? _scales.Where(IsScaledBy)
            .Select(scale => Invariant(
                $"The stated cost is about {scale} times the true one, so the plan's set probably scales its distances or prices."))
            .FirstOrDefault();

        string? MatchingHabit() => _habits
            .Where(habit => habit.Rounding != instance.Travel.Rounding && instance.Travel.Distances is null)
            .Where(habit => AgreesToItsDigits(stated, CostUnder(habit.Rounding)))
            .OrderBy(habit => Math.Abs(stated - CostUnder(habit.Rounding)))
            .Select(habit => $"The stated cost is that of a set that {habit.Habit}. Give --rounding {Json.Keywords.Of(habit.Rounding)}.")
            .FirstOrDefault();

        // Each scaled leg is rounded by less than 1, at its vehicle's price.
        bool IsScaledBy(double scale) =>
            Math.Min(Math.Abs(stated - (scale * CostUnder(Rounding.None))), Math.Abs(stated - (scale * check.Schedule.Cost.Total)))
            <= Math.Min(1, scale) * plan.Routes.Sum(route => (route.Stops.Count + 1) * instance.Vehicles[route.Type].DistanceCost);

        double CostUnder(Rounding rounding) =>
            PlanChecker.Check(instance with { Travel = instance.Travel with { Rounding = rounding } }, plan).Schedule!.Cost.Total;
    }

    /// <summary>Whether the stated cost is the other, rounded or cut to as many decimals as it has.</summary>
    private static bool AgreesToItsDigits(double stated, double cost)
    {
        int decimals = 0;
        while (decimals < MostDecimals && Math.Round(stated, decimals) != stated)
        {
            decimals++;
        }

        return Math.Round(cost, decimals) == Math.Round(stated, decimals)
            || (decimals > 0 && Math.Round(cost, decimals, MidpointRounding.ToZero) == stated);
    }
}
