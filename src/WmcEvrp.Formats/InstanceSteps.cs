using WmcEvrp.Formats.Fleet;
using WmcEvrp.Formats.Roads;
using WmcEvrp.Formats.Shipments;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Text;
using WmcEvrp.Formats.Vroom;

namespace WmcEvrp.Formats;

/// <summary>Puts an instance together from its sites, its roads and its fleet, in the order that each kind of file needs.</summary>
internal sealed class InstanceSteps(ReadOptions options, Remarks remarks)
{
    /// <summary>Whether the options change the roads or the fleet.</summary>
    public bool AreAskedFor => RoadReader.IsAskedFor(options) || FleetSettings.IsAskedFor(options);

    /// <summary>Changes a whole instance as the options say.</summary>
    public Instance Amend(Instance instance)
    {
        if (!AreAskedFor)
        {
            return instance;
        }

        (FleetSettings fleet, FleetContext context) = FleetFor(instance);
        return WithTypes(WithRoads(instance, fleet, context), fleet, context);
    }

    /// <summary>The fleet is opened first, since the names of its skills and loads help to find the list's columns.</summary>
    public Instance ReadSiteList(Source source, InputFormat format)
    {
        WorkbookDay? book = format == InputFormat.Workbook ? new WorkbookDay(source, options, remarks) : null;
        ShipmentColumns? columns = options.ShipmentsFile is { } path ? ShipmentSearch.InFile(path, options, remarks) : book?.Shipments;
        var names = new FleetHints { HasShipments = columns is not null };
        var fleet = new FleetSettings(book?.Fleet ?? [], options, remarks);
        fleet.Offer(names);
        SiteList list = book is null
            ? SiteListReader.Read(source, format, options, names, remarks)
            : SiteListReader.Read(source, book.SiteSheets, options, names, remarks);
        ShipmentReader? shipments = columns is null ? null : new ShipmentReader(columns, list, names, options);
        shipments?.Explain(remarks);
        var context = new FleetContext(shipments?.List ?? list, names, options, remarks);
        var sites = new Instance { Name = Path.GetFileNameWithoutExtension(source.Name), Sites = list.Sites };
        Instance instance = WithTypes(WithRoads(sites, fleet, context), fleet, context);
        instance = shipments is null ? instance : ShipmentStops.Add(instance, shipments.Rows, columns!.Layout.Table.Name, remarks);
        FleetFit.Notice(instance, remarks);
        return instance;
    }

    /// <summary>A request's prices depend on its roads, and its skip costs on all prices.</summary>
    public Instance ReadVroom(Source source)
    {
        var request = new VroomReader(source, remarks);
        Instance roads = request.Roads();
        (FleetSettings fleet, FleetContext context) = FleetFor(roads);
        return request.WithPriorities(WithTypes(request.WithVehicles(WithRoads(roads, fleet, context)), fleet, context));
    }

    private (FleetSettings Fleet, FleetContext Context) FleetFor(Instance instance)
    {
        var names = FleetHints.Of(instance);
        var fleet = new FleetSettings([], options, remarks);
        fleet.Offer(names);
        return (fleet, new FleetContext(SiteList.InOrder(instance.Sites) with { Shipments = instance.Shipments }, names, options, remarks));
    }

    private Instance WithRoads(Instance instance, FleetSettings fleet, FleetContext context)
    {
        instance = fleet.ApplyTravel(instance, context);
        return RoadReader.IsAskedFor(options)
            ? instance with { Travel = RoadReader.Apply(instance.Travel, context.List, options, remarks) }
            : instance;
    }

    private Instance WithTypes(Instance instance, FleetSettings fleet, FleetContext context)
    {
        instance = fleet.ApplyTypes(instance, context.List);
        new FleetSummary(fleet, instance, isSiteList: context.List.Layout is not null).Describe(remarks);
        return instance;
    }
}
