using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Sites.Times;

/// <summary>Collects the doubts about a list's windows, most of which come from comparing them with the depot's hours.</summary>
internal sealed class WindowNotices(Layout layout)
{
    private readonly List<SiteRow> _outsideShift = [];
    private double _opening = double.PositiveInfinity;
    private double _closing;
    private bool _isAlwaysOpen;

    /// <summary>The notice about the unit of plain numbers, if any.</summary>
    public string? Doubt { get; set; }

    /// <summary>The rows with a time that was moved to the next day.</summary>
    public List<SiteRow> NextDay { get; } = [];

    /// <summary>The rows with a time whose AM or PM was chosen for it.</summary>
    public List<SiteRow> HalfGuessed { get; } = [];

    /// <summary>The rows whose windows overlap, or are not in the order of the day.</summary>
    public List<SiteRow> Disordered { get; } = [];

    /// <summary>When the last depot closes, which may be never.</summary>
    public double Closing => _closing;

    public void AddDepot(double? opening, double? closing)
    {
        _isAlwaysOpen |= opening is null;
        _opening = Math.Min(_opening, opening ?? 0);
        _closing = Math.Max(_closing, closing ?? double.PositiveInfinity);
    }

    public void Compare(SiteRow row, double? start, double? end)
    {
        if (end < _opening || start > _closing)
        {
            _outsideShift.Add(row);
        }
    }

    /// <param name="isOnClock">Whether the windows are times of day.</param>
    /// <param name="hasShifts">Whether the vehicles have times of their own to start at.</param>
    /// <param name="remarks">Takes the lines.</param>
    public void Explain(bool isOnClock, bool hasShifts, Remarks remarks)
    {
        if (Doubt is not null)
        {
            remarks.Notices.Add(Doubt);
        }

        if (isOnClock && _isAlwaysOpen && !hasShifts)
        {
            remarks.Notices.Add("The depot has no earliest time, so the vehicles leave at midnight. Give its row one.");
        }

        if (HalfGuessed.Count > 0 && layout.Has(SiteColumn.Window))
        {
            remarks.Understood.Add("Windows: 1-3 PM starts at 1 PM, and 11-1 PM at 11 AM; write AM or PM at both ends to say otherwise");
        }
        else if (HalfGuessed.Count > 0)
        {
            remarks.Notices.Add($"The window of {Some(HalfGuessed)} has AM or PM at one end only. "
                + "A start from 1:00 to 5:59 is taken to be in the afternoon. Write AM or PM at both ends.");
        }

        // Where the depot works through the night, the next day is beyond doubt.
        if (NextDay.Count > 0 && _closing > TimeUnits.Day && double.IsFinite(_closing))
        {
            remarks.Understood.Add("Windows: times after midnight are on the next day, so 1:00 is 1500");
        }
        else if (NextDay.Count > 0)
        {
            remarks.Notices.Add($"The window of {Some(NextDay)} is taken to end on the next day. "
                + "If so, give the depot hours that pass midnight, such as 20:00-06:00.");
        }

        if (Disordered.Count > 0)
        {
            remarks.Notices.Add($"The windows of {Some(Disordered)} overlap or are out of order, and it may be served in any of them."
                + (isOnClock ? " Write the afternoon as 15:00 or 3 PM." : ""));
        }

        if (_outsideShift.Count > 0)
        {
            remarks.Notices.Add($"The window of {Some(_outsideShift)} is outside the depot's hours."
                + (isOnClock ? " Write the afternoon as 15:00 or 3 PM, and the next day as 27:00." : " Are both in one unit?"));
        }
    }

    private string Some(List<SiteRow> rows) => rows[0].Label(layout.Table) + Wording.AndMore(rows.Count - 1);
}
