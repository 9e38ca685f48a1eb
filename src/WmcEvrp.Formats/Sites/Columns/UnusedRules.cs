namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>Gives a notice for unused columns whose headings state a rule for the stops.</summary>
internal static class UnusedRules
{
    public static void Notice(
        Layout layout, ColumnContents contents, SiteRoles roles, bool hasSeveralDepots, bool hasPickups, Remarks remarks)
    {
        for (int column = 0; column < layout.Headers.Length; column++)
        {
            if (!layout.Uses(column) && !roles.HasMarked(column) && !contents[column].IsEmpty && CureFor(column) is { } cure)
            {
                remarks.Notices.Add($"Column {PlainText.Quote(layout.Headers[column].Text)} is not used. {cure}");
            }
        }

        string? CureFor(int column) => layout.Headers[column] switch
        {
            var header when header.Rank(SiteColumn.Loads) is not null && !layout.IsSettled(SiteColumn.Loads)
                && !contents[column].Most(CellForms.Number | CellForms.Load) => "Write named loads as \"cold: 2; frozen: 1\".",
            var header when header.HasAny("skill", "skills") && !layout.IsSettled(SiteColumn.Skills) =>
                "--skills-column names the column of skills.",
            var header when (header.Rank(SiteColumn.SkipCost) is not null || header.HasAny("skip", "optional"))
                && !layout.Has(SiteColumn.SkipCost) && !layout.IsSettled(SiteColumn.SkipCost) =>
                "A stop may be left out only at a price; --skip-cost-column names the column of prices.",
            var header when (SaysRide(header) || (header.Rank(SiteColumn.MaxRide) is not null && layout.Has(SiteColumn.MaxRide)))
                && !layout.IsSettled(SiteColumn.MaxRide) => "--max-ride-column names the column of ride limits.",
            var header when hasPickups && !layout.HasShipments
                && (header.HasAny("pair", "shipment", "destination") || header.Is("deliver to")) =>
                "Each pickup is carried to the route's end; --shipments takes a table of goods that go to another stop.",
            var header when PickupColumns.SaysPickup(header) && !layout.IsSettled(SiteColumn.Pickup)
                && !LoadColumns.SaysOtherThings(header) && contents[column].Most(CellForms.Number | CellForms.Load | CellForms.Tick) =>
                "--pickup-column names the column of amounts to collect, and a header such as \"pickup:cold\" that of a named load.",
            var header when StationColumns.SaysRate(header) && !layout.IsSettled(SiteColumn.ChargeRate) =>
                "To charge at a site, add a row in the same place, with \"station\" in a column \"kind\".",
            var header when layout.Has(SiteColumn.ChargeRate) && !layout.Has(SiteColumn.EnergyCost)
                && !layout.IsSettled(SiteColumn.EnergyCost) && header.HasAny("price", "cost", "tariff", "fee") =>
                "A station has only a price for each unit of energy; --energy-cost-column names its column.",
            { AllWords: ["depot"] or ["assigned" or "home", "depot"] or ["depot", "id" or "name"] } when hasSeveralDepots =>
                "Any depot may serve any stop; to tie them, give the stop and the depot's vehicles a skill.",
            _ => null,
        };
    }

    /// <summary>Whether a heading speaks of a ride's limit, though in words that are too free to rely on.</summary>
    public static bool SaysRide(Header header) =>
        header.HasAny("max", "maximum", "limit") && header.HasAny("ride", "transit", "board", "onboard");
}
