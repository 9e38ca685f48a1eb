namespace WmcEvrp.Replanning;

/// <summary>The sites of the rest of a day: its depots, stations and open stops in their order, and then the added ones.</summary>
internal sealed class RestSites
{
    private readonly Instance _day;
    private readonly List<Site> _sites = [];

    /// <summary>For each site, the site of the day whose roads it has.</summary>
    private readonly List<int> _places = [];
    private readonly int[] _indexOf;

    public RestSites(Situation situation)
    {
        _day = situation.Day;
        _indexOf = new int[_day.Sites.Count];
        for (int site = 0; site < _indexOf.Length; site++)
        {
            bool stays = !_day.IsStop(site) || situation.IsOpen(site);
            string? name = site == 0 ? _day.Sites[0].Name : NameOf(site);
            _indexOf[site] = stays ? Add(site, GoodsTags.Without(_day.Sites[site]) with { Name = name }) : -1;
        }

        Kept = _sites.Count;
    }

    public int Count => _sites.Count;

    /// <summary>How many of them are sites of the day.</summary>
    public int Kept { get; }

    public Site this[int site]
    {
        get => _sites[site];
        set => _sites[site] = value;
    }

    /// <summary>A site with the position of another.</summary>
    public static Site Moved(Site site, Site place) =>
        site with { X = place.X, Y = place.Y, Latitude = place.Latitude, Longitude = place.Longitude };

    /// <summary>Where a site of the day is among these, or -1 where it is served or cancelled.</summary>
    public int IndexOf(int daySite) => _indexOf[daySite];

    /// <summary>The site of the day that one of these is, or <see langword="null"/> where replanning added it.</summary>
    public int? OriginOf(int site) => site < Kept ? _places[site] : null;

    /// <summary>Indexes change, so a site with no name is given its old one as a name.</summary>
    public string NameOf(int daySite) => _day.Sites[daySite].Name is { Length: > 0 } name ? name : $"site {daySite}";

    /// <summary>Adds a site in the same place as a site of the day, and returns its index.</summary>
    public int Add(int place, Site site)
    {
        _sites.Add(Moved(site, _day.Sites[place]));
        _places.Add(place);
        return _sites.Count - 1;
    }

    public int AddDepot(int place, string driver) => Add(place, new Site { Kind = SiteKind.Depot, Name = $"{driver} at {NameOf(place)}" });

    public Site[] ToArray() => [.. _sites];

    public Travel Roads() => _day.Travel with { Distances = Among(_day.Travel.Distances), Durations = Among(_day.Travel.Durations) };

    private TravelMatrix? Among(TravelMatrix? matrix) =>
        matrix is null ? null : new(Count, (from, to) => matrix[_places[from], _places[to]]);
}
