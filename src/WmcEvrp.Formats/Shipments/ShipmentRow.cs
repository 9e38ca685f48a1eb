namespace WmcEvrp.Formats.Shipments;

/// <summary>A row of a table of shipments.</summary>
/// <param name="Shipment">The goods. Its ends are sites of the list, which other rows may name too.</param>
/// <param name="Pickup">The stop that it needs at the first of them.</param>
/// <param name="Delivery">The stop that it needs at the second.</param>
internal sealed record ShipmentRow(Shipment Shipment, Site Pickup, Site Delivery);
