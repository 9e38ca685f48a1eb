namespace WmcEvrp;

/// <summary>The tuned numbers of a <see cref="ReliableRun"/>.</summary>
internal static class ReliabilityParameters
{
    /// <summary>The share of the limits that the search for a punctual day gets.</summary>
    public const double PunctualShare = 0.1;

    /// <summary>The shares of the later searches: a trial of the risk's estimate, the main one, and a correction.</summary>
    public static readonly double[] StageShares = [0.1, 0.65, 0.15];

    /// <summary>The search aims at this part of the allowed share of days, so that chance seldom takes a plan beyond it.</summary>
    public const double AimShare = 0.88;

    /// <summary>The same until some plan has proved safe, so that there is one to fall back on.</summary>
    public const double FirstAimShare = 0.65;

    /// <summary>Each leg and meeting may take one part of the budget. Each punctual route and escort adds this many parts.</summary>
    public const double PartsPerRisk = 0.03;

    /// <summary>After a search that could not keep the budget, or could not find its slack, the deviations change by at least this.</summary>
    public const double DeviationStep = 0.4;

    /// <summary>A simulation raises the budget to at most this many times the allowed share.</summary>
    public const double HighestBudget = 2;

    /// <summary>One simulation lowers the budget by at most this factor.</summary>
    public const double LargestCut = 4;

    /// <summary>A simulation has the days for this many strandings at the allowed share, where there is time.</summary>
    public const double Strandings = 250;

    /// <summary>It always has the days for this many.</summary>
    public const double FewestStrandings = 20;

    /// <summary>Under a time limit, one simulation should take at most this share of it.</summary>
    public const double SimulationShare = 0.01;

    /// <summary>About the time to simulate one leg on one day, in seconds.</summary>
    public const double SecondsPerLeg = 2e-8;
}
