using System.Runtime.CompilerServices;

namespace WmcEvrp;

/// <summary>A planned call at a site, for a visitor who may come at any time.</summary>
internal readonly struct PlannedCall
{
    private readonly Instance _instance;
    private readonly Site _site;
    private readonly double _opens;
    private readonly double _closes;

    /// <summary>A call at a depot has no window and takes no time.</summary>
    public PlannedCall(Instance instance, int site, double? charge)
    {
        _instance = instance;
        _site = instance.Sites[site];
        _closes = double.PositiveInfinity;
        IsAtStation = instance.IsStation(site);
        if (IsAtStation || instance.IsStop(site))
        {
            _opens = _site.Windows.Count > 0 ? _site.Windows[0].Opens : _site.Earliest;
            _closes = Tolerated.Time(instance, _site.Windows.Count > 0 ? _site.Windows[0].Closes : _site.Latest);
            Charge = charge ?? 0;
            Stay = _site.Service + (Charge / _site.ChargeRate ?? 0);
        }
    }

    public bool IsAtStation { get; }

    /// <summary>The energy that the plan takes here.</summary>
    public double Charge { get; }

    /// <summary>The service, and the time that the planned charge takes.</summary>
    public double Stay { get; }

    /// <summary>Finds when service starts. A visitor who has missed every window starts at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsInTime(double arrival, out double start)
    {
        if (arrival <= _closes)
        {
            start = arrival > _opens ? arrival : _opens;
            return true;
        }

        double? later = _instance.ServiceStart(_site, arrival);
        start = later ?? arrival;
        return later is not null;
    }
}
