using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace WmcEvrp.Json;

/// <summary>
/// Makes <see cref="JsonSerializer"/> read and write the model's types as the files have them. The types name it themselves, so it needs no
/// registration. It is public so that a source-generated context can make it.
/// </summary>
public sealed class ModelJsonConverter : JsonConverterFactory
{
    /// <summary>An entry of a list that stands alone is written as any but the first, which for sites is the depot.</summary>
    private const int LaterEntry = 1;

    private static readonly Dictionary<Type, JsonConverter> Converters = new JsonConverter[]
    {
        new InstanceConverter(),
        new PlanConverter(),
        Part("site", Files.SiteJson, json => json.ToSite(0), Files.SiteJson, (Site site) => SiteJson.From(site, LaterEntry)),
        Part("shipment", Files.ShipmentJson, json => json.ToShipment(0), Files.ShipmentJson, ShipmentJson.From),
        Part("vehicle", Files.VehicleJson, json => json.ToVehicle(), Files.VehicleJson, VehicleJson.From),
        Part("charger", Files.ChargerJson, json => json.ToCharger("charger"), Files.ChargerJson, ChargerJson.From),
        Part("travel", Files.TravelJson, json => json.ToTravel(null), Files.TravelJson, TravelJson.From),
        Part("matrix", Files.Rows, rows => TravelJson.ToMatrix([.. rows], null, "rows"), Files.Rows, TravelJson.RowsOf),
        Part("route", Files.RouteJson, json => PlanJson.ToRoute(json, 0), Files.VehicleDay, route => WrittenPlan.ToDay(route, null, null)),
        Part("charger", Files.TourJson, json => PlanJson.ToTour(json, 0), Files.ChargerDay, tour => WrittenPlan.ToDay(tour, null, null)),
        Part("reason", Files.JsonElement, json => PlanJson.ToReason(json, "message"), Files.Why, WrittenPlan.ToWhy),
        Part("stop", Files.JsonElement, PlanJson.ToSkipped, Files.LeftOut, stop => WrittenPlan.ToLeftOut(stop, null)),
    }.ToDictionary(converter => converter.Type!);

    private static FileContext Files => FileContext.Files;

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert)
    {
        ArgumentNullException.ThrowIfNull(typeToConvert);
        return Converters.ContainsKey(typeToConvert);
    }

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(typeToConvert);
        ArgumentNullException.ThrowIfNull(options);
        return Converters.GetValueOrDefault(typeToConvert);
    }

    private static PartConverter<T, TRead, TWritten> Part<T, TRead, TWritten>(
        string noun, JsonTypeInfo<TRead> read, Func<TRead, T> toModel, JsonTypeInfo<TWritten> written, Func<T, TWritten> fromModel) =>
        new(noun, read, toModel, written, fromModel);

    private sealed class PartConverter<T, TRead, TWritten>(
        string noun, JsonTypeInfo<TRead> read, Func<TRead, T> toModel, JsonTypeInfo<TWritten> written, Func<T, TWritten> fromModel)
        : ValueConverter<T>(noun)
    {
        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, fromModel(value), written);

        protected override T Read(JsonElement value, bool refusesUnknownKeys) => ReadPlain(value, refusesUnknownKeys, read, toModel);
    }
}
