using System.Runtime.InteropServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

// The log of changes, by which a move or a part of one is undone.
internal sealed partial class TourSet
{
    private readonly List<TourChange> _log = [];

    /// <summary>The chargers whose tours were edited since the last <see cref="Keep"/>.</summary>
    public IndexSet Touched { get; } = new(routes.Problem.ChargerSlots);

    /// <summary>A point to <see cref="Undo"/> to.</summary>
    public int Mark => _log.Count;

    public void Keep()
    {
        _log.Clear();
        Touched.Clear();
        Retimed.Clear();
    }

    public void Undo(int mark)
    {
        Span<TourChange> log = CollectionsMarshal.AsSpan(_log);
        for (int index = log.Length - 1; index >= mark; index--)
        {
            ref TourChange change = ref log[index];
            if (change.Kind == TourChangeKind.Shortfall)
            {
                SetShortfall(change.Job.Route, change.Energy);
            }
            else if (change.Kind == TourChangeKind.Departure)
            {
                SetDeparture(change.Job.Route, change.Departure, change.Energy);
            }
            else
            {
                UndoJob(change);
            }
        }

        CollectionsMarshal.SetCount(_log, mark);
    }

    private void UndoJob(in TourChange change)
    {
        Tour tour = _tours[change.Charger];
        Cost -= tour.Cost;
        if (change.Kind == TourChangeKind.Added)
        {
            tour.RemoveAt(change.Place);
        }
        else
        {
            tour.Insert(change.Place, change.Job);
        }

        _escorts[change.Job.Route]![change.Job.Leg] = change.Kind == TourChangeKind.Added ? 0 : change.Charger + 1;
        tour.Energy = change.Energy;
        tour.Distance = change.Distance;
        AfterEdit(change.Charger, tour);
    }
}
