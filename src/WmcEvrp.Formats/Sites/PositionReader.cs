using WmcEvrp.Formats.Tables;
using static System.FormattableString;

namespace WmcEvrp.Formats.Sites;

/// <summary>Reads a row's name and position, with the hemisphere or the unit that a heading states.</summary>
internal sealed class PositionReader(RowCells cells)
{
    private readonly HashSet<SiteColumn> _negated = [];
    private readonly HashSet<SiteColumn> _alreadyNegative = [];

    public Site Read(SiteRow row)
    {
        if (cells.Layout.Has(SiteColumn.X))
        {
            return new Site { Name = row.Name, X = Coordinate(row, SiteColumn.X), Y = Coordinate(row, SiteColumn.Y) };
        }

        if (!cells.Layout.HasPosition)
        {
            return new Site { Name = row.Name };
        }

        double latitude = Angle(row, SiteColumn.Latitude, "NS");
        double longitude = Angle(row, SiteColumn.Longitude, "EW");
        if (Math.Abs(latitude) > 90)
        {
            string hint = Math.Abs(latitude) <= 180 && Math.Abs(longitude) <= 90 ? "; are latitude and longitude swapped?" : "";
            throw new RowFaultException(Invariant($"the latitude {latitude} is not between -90 and 90{hint}"));
        }

        return Math.Abs(longitude) <= 180
            ? new Site { Name = row.Name, Latitude = latitude, Longitude = longitude }
            : throw new RowFaultException(Invariant($"the longitude {longitude} is not between -180 and 180"));
    }

    public void Explain(Remarks remarks)
    {
        foreach (SiteColumn kind in _negated.Order())
        {
            string heading = PlainText.Quote(cells.HeaderOf(kind).Text);
            string side = kind == SiteColumn.Latitude ? "south" : "west";
            remarks.Understood.Add($"Positions: {heading} counts degrees {side}, which become negative");
            if (_alreadyNegative.Contains(kind))
            {
                remarks.Notices.Add($"Column {heading} has both signs, and all are read as {side}. Rename it if the signs are meant.");
            }
        }
    }

    private double Coordinate(SiteRow row, SiteColumn kind) =>
        cells.Value(row, kind, Numeral.Parse(row[kind]) ?? throw cells.Fault(row, kind, "is not a number"));

    private double Angle(SiteRow row, SiteColumn kind, string hemispheres)
    {
        Cell cell = row[kind];
        double angle = Degrees.Parse(cell, hemispheres)
            ?? throw cells.Fault(row, kind, cells.Layout.Has(kind) ? "is not a number" : "is not a latitude and a longitude");
        HeadingUnits stated = cells.HeaderOf(kind).Units;
        angle = stated.IsRadians ? double.RadiansToDegrees(angle) : angle;
        if (angle == 0 || !(kind == SiteColumn.Latitude ? stated.IsSouth : stated.IsWest) || Degrees.HasHemisphere(cell, hemispheres))
        {
            return angle;
        }

        (angle > 0 ? _negated : _alreadyNegative).Add(kind);
        return -Math.Abs(angle);
    }
}
