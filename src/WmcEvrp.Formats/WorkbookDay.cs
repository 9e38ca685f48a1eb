using WmcEvrp.Formats.Fleet;
using WmcEvrp.Formats.Fleet.Sheets;
using WmcEvrp.Formats.Shipments;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats;

/// <summary>Parts a workbook's sheets into those that hold the fleet or the shipments, and those that may hold the sites.</summary>
internal sealed class WorkbookDay
{
    public WorkbookDay(Source source, ReadOptions options, Remarks remarks)
    {
        List<Table> visible = Workbook.Tables(source, null, keepsFaults: true);
        List<Table>? named = options.Sheet is null ? null : Workbook.Tables(source, options.Sheet, keepsFaults: true);
        List<Table> others = named is not null ? visible.FindAll(sheet => sheet.Name != named[0].Name) : visible.Count > 1 ? visible : [];
        Shipments = options.ShipmentsFile is null ? ShipmentSearch.InWorkbook(source, others, options.ShipmentsSheet, remarks) : null;
        visible.RemoveAll(sheet => sheet.Name == Shipments?.Layout.Table.Name);
        others.RemoveAll(sheet => sheet.Name == Shipments?.Layout.Table.Name);

        // Where the fleet has a workbook of its own, the options name that one's sheets.
        bool namesOtherBook = (options.VehiclesSheet ?? options.ChargersSheet) is not null
            && FleetSettings.FilesOf(options).Any(path => Source.Open(path).IsZip);
        Fleet = FleetSearch.InWorkbook(
            source, others, namesOtherBook ? options with { VehiclesSheet = null, ChargersSheet = null } : options, remarks);
        SiteSheets = named ?? visible.FindAll(sheet => !Fleet.Exists(table => table.Table.Name == sheet.Name));
        if (SiteSheets.Count == 0)
        {
            throw source.Fault(Shipments is null
                ? "every sheet holds vehicles or chargers; give a site list, and this file with --fleet"
                : "no sheet holds the sites; give a site list, and this file with --shipments");
        }
    }

    public List<FleetTable> Fleet { get; }

    public ShipmentColumns? Shipments { get; }

    public List<Table> SiteSheets { get; }
}
