namespace WmcEvrp.Search;

/// <summary>
/// Simulated annealing. The temperature falls geometrically over each round, in units of <see cref="SearchStatus.CostScale"/>, and in the
/// last few percent on down to 0.
/// </summary>
public sealed class Annealing : IAcceptance
{
    private readonly double _start;
    private readonly double _end;
    private double _progress = double.NaN;
    private double _temperature;

    /// <summary>Anneals with the default preset's temperatures.</summary>
    public Annealing()
        : this(AcceptanceParameters.StartTemperature, AcceptanceParameters.EndTemperature)
    {
    }

    /// <summary>Anneals from one temperature to another. Both are above 0.</summary>
    public Annealing(double startTemperature, double endTemperature)
    {
        _start = startTemperature > 0 && double.IsFinite(startTemperature)
            ? startTemperature
            : throw new ArgumentOutOfRangeException(nameof(startTemperature), startTemperature, "It must be above 0.");
        _end = endTemperature > 0 && endTemperature <= startTemperature
            ? endTemperature
            : throw new ArgumentOutOfRangeException(nameof(endTemperature), endTemperature, "It must be above 0, and at most the start.");
    }

    /// <inheritdoc/>
    public double Threshold(in SearchStatus status, SearchRandom random)
    {
        ArgumentNullException.ThrowIfNull(random);
        if (status.Progress != _progress)
        {
            double quench = Math.Min(1, (1 - status.Progress) / AcceptanceParameters.QuenchShare);
            _progress = status.Progress;
            _temperature = quench * _start * Math.Pow(_end / _start, status.Progress);
        }

        return status.CurrentCost - (_temperature * status.CostScale * Math.Log(1 - random.NextDouble()));
    }
}
