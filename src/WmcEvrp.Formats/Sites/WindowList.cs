namespace WmcEvrp.Formats.Sites;

/// <summary>Puts the times at which a stop is open into the model's form.</summary>
internal static class WindowList
{
    /// <summary>The same times as windows that are ascending and apart.</summary>
    public static List<TimeWindow> Join(IEnumerable<TimeWindow> windows)
    {
        var joined = new List<TimeWindow>();
        foreach (TimeWindow window in windows.OrderBy(window => window.Opens))
        {
            if (joined.Count > 0 && window.Opens <= joined[^1].Closes)
            {
                joined[^1] = joined[^1] with { Closes = Math.Max(joined[^1].Closes, window.Closes) };
            }
            else
            {
                joined.Add(window);
            }
        }

        return joined;
    }

    /// <summary>A site with these joined windows. One window is its earliest and latest time, and may have no end.</summary>
    public static Site Give(Site site, List<TimeWindow> windows) => windows switch
    {
        [] => site,
        [var only] => site with { Earliest = only.Opens, Latest = double.IsFinite(only.Closes) ? only.Closes : null },
        _ => site with { Windows = windows },
    };
}
