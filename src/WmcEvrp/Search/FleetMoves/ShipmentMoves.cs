namespace WmcEvrp.Search;

/// <summary>Completes operators' moves: the other end of a removed stop follows it, and a split shipment is placed anew.</summary>
internal sealed class ShipmentMoves(ShipmentEditing shipments, RouteEditor editor) : DriverMoves
{
    // A move that splits more shipments is not worth mending, and is rejected.
    private const int MostMended = 3;

    public override void AfterRemoval() => editor.RemovePartners();

    public override void AfterInsertion()
    {
        while (editor.Removed.Length < MostMended && shipments.FindSplit() is > 0 and int site)
        {
            editor.Remove(site);
        }

        Reinsertion.AtCheapestPlaces(editor);
    }
}
