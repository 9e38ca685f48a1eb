using System.Text.Json;

namespace WmcEvrp.Json;

/// <summary>A plan is its file without the names, which only the instance has. Its schedule is read back as it stands.</summary>
internal sealed class PlanConverter() : ValueConverter<Plan>("plan")
{
    public override void Write(Utf8JsonWriter writer, Plan value, JsonSerializerOptions options)
    {
        try
        {
            PlanFile.RequireWritable(value);
        }
        catch (InputException fault)
        {
            throw new JsonException(fault.Message, fault);
        }

        JsonSerializer.Serialize(writer, WrittenPlan.From(value, null), FileContext.Files.WrittenPlan);
    }

    protected override Plan Read(JsonElement value, bool refusesUnknownKeys)
    {
        // A plan's reader passes over unknown keys, whatever the options say.
        Plan plan = StatesFormat(value)
            ? PlanFile.Parse(TextOf(value))
            : ReadPlain(value, refusesUnknownKeys: false, FileContext.Files.PlanJson, json => json.ToPlan());

        // Version 1.0 kept the schedule under a key of its own, where the file has it among the routes.
        JsonElement? day = PlainForm.Member(value, "costParts") is not null ? value : PlainForm.Member(value, "schedule");
        return day is { ValueKind: JsonValueKind.Object } found ? plan with { Schedule = ScheduleOf(found, plan) } : plan;
    }

    /// <summary>The format leaves a schedule's form to the writer, so one that is not ours is passed over.</summary>
    private static Schedule? ScheduleOf(JsonElement day, Plan plan)
    {
        try
        {
            ReadOnlyMemory<byte> text = new PlainForm("plan").ToFileForm(day, FileContext.Files.ScheduleJson);
            return JsonSerializer.Deserialize(text.Span, FileContext.Files.ScheduleJson)!.ToSchedule(plan);
        }
        catch (Exception fault) when (fault is JsonException or InputException)
        {
            return null;
        }
    }
}
