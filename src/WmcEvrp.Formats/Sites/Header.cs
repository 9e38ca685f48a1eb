using System.Text;
using WmcEvrp.Formats.Sites.Columns;

namespace WmcEvrp.Formats.Sites;

/// <summary>A column's heading as lower-case words with no accents, and what it may stand for.</summary>
internal sealed class Header
{
    /// <summary>Ranks from here on are for a word within a longer heading, such as Hospital_name.</summary>
    public const int Partial = 100;

    private const int LongestHeading = 80;
    private const int MostWords = 4;
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöøùúûüýıİß";
    private const string Plain = "aaaaaaceeeeiiiinoooooouuuuyiis";

    /// <summary>For each kind: the whole headings, best first, and the words that are enough within a longer one.</summary>
    private static readonly Dictionary<SiteColumn, (string[] Whole, string[] Within)> _spellings = new()
    {
        [SiteColumn.Latitude] = Spellings("latitude lat latitud breitengrad breite geobreite", "latitude lat latitud breitengrad"),
        [SiteColumn.Longitude] = Spellings(
            "longitude lon lng long longitud langengrad laengengrad lange laenge geolange", "longitude lon lng long longitud langengrad"),
        [SiteColumn.Position] = Spellings(
            "geopoint2d geopoint latlon latlng latlong latitudelongitude lonlat lnglat longlat longitudelatitude"
            + " coordinates coords coordenadas coordonnees coordonneesgps koordinaten gps wkt geometry geom thegeom position",
            ""),
        [SiteColumn.X] = Spellings("x xcoord xcoordinate coordx coordenadax xkoordinate posx pointx utmx easting rechtswert", ""),
        [SiteColumn.Y] = Spellings("y ycoord ycoordinate coordy coordenaday ykoordinate posy pointy utmy northing hochwert", ""),
        [SiteColumn.Demand] = Spellings(
            "demand demands demanda demande bedarf nachfrage qty quantity cantidad quantidade qtd qtde quantite qte menge liefermenge"
            + " load units",
            "demand demanda demande bedarf qty quantity cantidad quantidade quantite menge"),
        [SiteColumn.Service] = Spellings(
            "servicetime serviceduration service stoptime dwelltime unloadingtime tiempodeservicio tiemposervicio servicio tempodeservico"
            + " temposervico servico tempsdeservice dureedeservice servicezeit standzeit duration duracion duracao duree dauer"
            + " stopduration visitduration visittime timeonsite onsitetime dwell unloadtime unloading handlingtime entladezeit",
            ""),
        [SiteColumn.Earliest] = Spellings(
            "earliest earliesttime earliestarrival readytime ready windowstart twstart timewindowstart open opens opening opentime"
            + " openingtime starttime start timefrom from apertura horainicio horadeinicio inicio desde abertura ouverture auplustot"
            + " heurededebut debut fruhestens fruehestens beginn von",
            "earliest"),
        [SiteColumn.Latest] = Spellings(
            "latest latesttime latestarrival duetime duedate due deadline windowend twend timewindowend close closes closing closetime"
            + " closingtime endtime end timeto until to cierre horafin horadefin fin hasta fecho fechamento horafim fim ate fermeture"
            + " auplustard heuredefin spatestens spaetestens ende bis",
            "latest"),
        [SiteColumn.Window] = Spellings(
            "timewindow window deliverywindow ventanahoraria ventana janeladetempo janela creneau plagehoraire zeitfenster"
            + " timewindows windows deliverywindows",
            ""),
        [SiteColumn.Skills] = Spellings(
            "skills skill requiredskills requiredskill skillsrequired skillrequired skillsneeded neededskills vehicleskills qualifications"
            + " qualification capabilities habilidades habilidad competencias competences competence fahigkeiten faehigkeiten"
            + " qualifikationen qualifikation",
            ""),
        [SiteColumn.SkipCost] = Spellings(
            "skipcost skipcosts skippenalty skippingcost costtoskip costofskipping costifskipped costifmissed costifunserved"
            + " costifnotserved penaltyifskipped penaltyifmissed dropcost droppenalty unservedcost unservedpenalty unassignedcost"
            + " unassignedpenalty missedcost outsourcingcost outsourcecost penalty penaltycost prize penalizacion penalidad"
            + " penalidade penalite strafkosten",
            ""),
        [SiteColumn.Loads] = Spellings("namedloads otherloads demands loads", ""),
        [SiteColumn.MaxRide] = Spellings(
            "maxride maxridetime maximumride maximumridetime maxrideduration ridelimit ridetimelimit ridetime ride maxtimeonboard"
            + " maxonboard maxminutesonboard maxhoursonboard timeonboard maxtimeinvehicle maxtransit maxtransittime maximumtransittime"
            + " transitlimit maxtransporttime maximumtransporttime deliverwithin stability samplestability tiempomaximoabordo"
            + " tempomaximoabordo dureemaxdetransport maxtransportzeit maximaletransportzeit",
            ""),
        [SiteColumn.Name] = Spellings(
            "name sitename nombre nome nom bezeichnung site hospital hopital krankenhaus facility customer cliente client kunde label"
            + " title location place standort",
            "name nombre nome nom"),
    };

    private readonly List<string> _words;
    private readonly string _joined;
    private readonly string _joinedWithoutTimeUnit;

    public Header(string text)
    {
        Text = text;
        text = text.Length > LongestHeading ? "" : text;
        AllWords = Words(text);
        Units = HeadingUnits.Of(text);
        int bracket = text.AsSpan().IndexOfAny('(', '[');
        _words = bracket > 0 ? Words(text[..bracket]) : AllWords;
        _joined = string.Concat(_words);
        _joinedWithoutTimeUnit = bracket > 0 || Units.Time is null ? _joined : string.Concat(WithoutUnit(_words));
    }

    /// <summary>The kinds of column that a heading alone can show, in the order in which they claim one.</summary>
    public static IReadOnlyList<SiteColumn> Kinds { get; } = [.. _spellings.Keys.Order().OrderBy(kind => kind == SiteColumn.Name)];

    public string Text { get; }

    /// <summary>The words, with those in brackets.</summary>
    public List<string> AllWords { get; }

    public HeadingUnits Units { get; }

    /// <summary>Whether a position column says that its longitude comes first, as "lonlat" and "coordinates (x, y)" do.</summary>
    public bool IsLongitudeFirst => AllWords is [.., "x", "y"] or [.., "xy"]
        || AllWords.Find(word => word is ['l', 'a', 't', ..] or ['l', 'o', 'n', ..] or ['l', 'n', 'g', ..]) is [_, not 'a', ..];

    /// <summary>Whether a position column says that it holds degrees, which "coordinates" does not.</summary>
    public bool SaysDegrees => _joined.Contains("lat", StringComparison.Ordinal) || _joined.Contains("geopoint", StringComparison.Ordinal);

    /// <summary>How well the heading fits a kind, where less is better, or null where it does not.</summary>
    public int? Rank(SiteColumn kind)
    {
        (string[] whole, string[] within) = _spellings[kind];
        bool isTime = kind is SiteColumn.Service or SiteColumn.Earliest or SiteColumn.Latest or SiteColumn.Window or SiteColumn.MaxRide;
        if (Array.IndexOf(whole, isTime ? _joinedWithoutTimeUnit : _joined) is >= 0 and int rank)
        {
            return isTime && AllWords is [_, .., "2"] ? null : rank;
        }

        // "Lat/Long" is a position, and neither of its halves.
        bool isUsable = _words.Count <= MostWords && !Text.AsSpan().ContainsAny(';', '\t', '|')
            && !_spellings[SiteColumn.Position].Whole.Contains(_joined);
        int partial = isUsable ? Array.FindIndex(within, _words.Contains) : -1;
        return partial < 0 || (isTime && WindowHeading.Of(AllWords)?.Number > 1) ? null : Partial + partial;
    }

    public bool HasAny(params string[] words) => AllWords.Exists(words.Contains);

    public bool Is(string heading) =>
        Text.Equals(heading.Trim(), StringComparison.OrdinalIgnoreCase)
            || (Words(heading) is [_, ..] words && words.SequenceEqual(Words(Text)));

    /// <summary>The text in lower case with no accents or punctuation, split also where a capital follows a small letter.</summary>
    public static List<string> Words(string text)
    {
        var spaced = new StringBuilder();
        for (int at = 0; at < text.Length; at++)
        {
            char letter = char.ToLowerInvariant(text[at]);
            if (letter is not (>= '\u0300' and <= '\u036F'))
            {
                spaced.Append(at > 0 && char.IsUpper(text[at]) && char.IsLower(text[at - 1]) ? " " : "");
                int accent = Accented.IndexOf(letter);
                spaced.Append(accent >= 0 ? Plain[accent] : char.IsLetterOrDigit(letter) ? letter : ' ');
            }
        }

        return [.. spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries)];
    }

    /// <summary>The words before the "min" of "service in min", or the "hh mm" of "open hh:mm".</summary>
    private static IEnumerable<string> WithoutUnit(List<string> words) =>
        words.SkipLast(1).Reverse().SkipWhile(word => word is "in" or "en" or "em" or "h" or "hh" or "mm").Reverse();

    private static (string[], string[]) Spellings(string whole, string within) =>
        (whole.Split(' '), within.Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
