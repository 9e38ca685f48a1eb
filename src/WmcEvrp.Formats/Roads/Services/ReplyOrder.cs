using WmcEvrp.Formats.Text;
using static System.FormattableString;

namespace WmcEvrp.Formats.Roads.Services;

/// <summary>Each site's row and column in a reply: by location where the reply gives them, and else by order.</summary>
internal sealed class ReplyOrder
{
    private readonly ServiceReply _reply;
    private readonly SiteLabels _sites;
    private readonly Remarks _remarks;

    public ReplyOrder(ServiceReply reply, ReplyMatrix matrix, SiteLabels sites, Remarks remarks)
    {
        _reply = reply;
        _sites = sites;
        _remarks = remarks;
        int rows = matrix.Rows.Count;
        int columns = matrix.ColumnCount;
        Positions? places = Positions.Of(sites.Sites) is { AreInDegrees: true } positions ? positions : null;
        bool hasSources = reply.Sources.Length == rows && reply.Sources.Any(source => source is not null);
        bool hasOwnDestinations = reply.Destinations.Length == columns && reply.Destinations.Any(destination => destination is not null)
            && !reply.Destinations.SequenceEqual(reply.Sources);
        if (rows != columns && (Math.Min(rows, columns) < sites.Count || !hasOwnDestinations))
        {
            throw new InputException($"{reply.Name}, {matrix.Key}",
                $"it has {Wording.Count(rows, "row")} of {Wording.Count(columns, "cell")}; ask for all pairs of the {sites.Count} sites");
        }

        Rows = places is not null && hasSources ? Match(places, reply.Sources, "row") : sites.InFileOrder(rows, reply.Name);
        places ??= hasSources ? Positions.OnGlobe(Rows.Select(row => reply.Sources[row])) : null;
        Columns = places is not null && hasOwnDestinations ? Match(places, reply.Destinations, "column")
            : rows == columns ? Rows
            : sites.InFileOrder(columns, reply.Name);
        bool isInOrder = rows == columns && sites.Fit(rows) && Rows.SequenceEqual(sites.InFileOrder(rows, reply.Name))
            && Columns.SequenceEqual(Rows);
        remarks.Understood.Add(isInOrder ? SiteLabels.ByOrder : "matched by location");
    }

    public int[] Rows { get; }

    public int[] Columns { get; }

    private int[] Match(Positions places, Site?[] replied, string noun)
    {
        var locations = Positions.OnGlobe(replied);
        bool hasSpare = replied.Length > _sites.Count && !_sites.Fit(replied.Length);
        int[]? turns = hasSpare ? null : _sites.InFileOrder(replied.Length, _reply.Name);
        int[] matches = LocationMatch.Find(places, locations, turns);
        if (LocationMatch.FarSites(places, locations, matches) is not [int first, ..] far)
        {
            return matches;
        }

        string gap = Invariant($"{places.Line(first, locations, matches[first]):0.#} km");
        if (hasSpare)
        {
            throw new InputException(_reply.Name, $"it has {Wording.Count(replied.Length, noun)} for {_sites.Count} sites, "
                + $"and none is left within {gap} of {_sites.Shown(first)}");
        }

        var swapped = Positions.OnGlobe(
            replied.Select(place => place is null ? null : new Site { Latitude = place.Longitude, Longitude = place.Latitude }));
        string others = far.Count > 1 ? $", and {far.Count - 1} more are as far off" : "";
        string advice = LocationMatch.FarSites(places, swapped, matches).Count * 2 < far.Count
            ? "The request seems to have had latitude and longitude swapped."
            : "Check its position, and that the service's map covers it.";
        if (_remarks.Notices.Count == 0)
        {
            _remarks.Notices.Add($"The {noun} for {_sites.Shown(first)} in {_reply.Name} is for a place {gap} from it{others}. {advice}");
        }

        return matches;
    }
}
