using System.Text;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Routing;

/// <summary>Reads Solomon's format, which Gehring and Homberger's instances share. Distances are not rounded.</summary>
internal static class SolomonReader
{
    private const int LinesToRecognise = 8;

    public static bool Recognises(Source source)
    {
        var lines = new LineScanner(source);
        for (int count = 0; count < LinesToRecognise && lines.NextLine(); count++)
        {
            if (IsFleetHeader(lines))
            {
                return true;
            }
        }

        return false;
    }

    public static Instance Read(Source source)
    {
        var lines = new LineScanner(source);
        lines.NextLine();
        string? name = IsFleetHeader(lines) || Ascii.EqualsIgnoreCase(lines.Rest, "VEHICLE"u8) ? null : lines.RestText;
        while (!IsFleetHeader(lines))
        {
            lines.NextLine();
        }

        lines.NextLine();
        var vehicle = new VehicleType { Available = lines.Count("the number of vehicles"), Capacity = lines.NonNegative("the capacity") };
        lines.RequireLineEnd();

        var sites = new List<Site>();
        int firstNumber = 0;
        while (lines.NextLine() && !Ascii.EqualsIgnoreCase(lines.Rest, "EOF"u8))
        {
            if (sites.Count == 0 && lines.Rest.Length >= 4 && Ascii.EqualsIgnoreCase(lines.Rest[..4], "CUST"u8))
            {
                continue;
            }

            int number = lines.Count("the customer's number");
            firstNumber = sites.Count == 0 ? Math.Min(number, 1) : firstNumber;
            if (number != firstNumber + sites.Count || sites.Count == Instance.MaxSites)
            {
                throw lines.Fault(sites.Count == Instance.MaxSites
                    ? $"there are more sites than the limit of {Instance.MaxSites}"
                    : $"customer {firstNumber + sites.Count} is expected here, not {number}");
            }

            sites.Add(ReadSite(lines));
        }

        return sites switch
        {
            [] => throw source.Fault("there are no customers, not even the depot"),
            [{ Demand: > 0 }, ..] => throw source.Fault("the first customer must be the depot, and this one has a demand"),
            _ => new Instance { Name = name, Sites = sites, Vehicle = vehicle },
        };
    }

    /// <summary>The rest of a line as a site, from its x on. Schneider's files have the same columns.</summary>
    public static Site ReadSite(LineScanner lines)
    {
        var site = new Site
        {
            X = lines.Number("x"),
            Y = lines.Number("y"),
            Demand = lines.NonNegative("the demand"),
            Earliest = lines.NonNegative("the ready time"),
            Latest = lines.NonNegative("the due date"),
            Service = lines.NonNegative("the service time"),
        };
        lines.RequireLineEnd();
        return site.Latest < site.Earliest ? throw lines.Fault("the due date is before the ready time") : site;
    }

    private static bool IsFleetHeader(LineScanner lines) =>
        lines.Rest.Length is >= 15 and < 200
        && Ascii.EqualsIgnoreCase(lines.Rest[..6], "NUMBER"u8)
        && Ascii.EqualsIgnoreCase(lines.Rest[6..].TrimStart(" \t"u8), "CAPACITY"u8);
}
