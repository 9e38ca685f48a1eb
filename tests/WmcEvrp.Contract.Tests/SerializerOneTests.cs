using System.Text.Json;
using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp.Contract.Tests;

/// <summary>
/// The files in tests/frozen/serializer-1.0 are what version 1.0 and <see cref="JsonSerializer"/> made of those in format-1: with the
/// default options, the web's, and with snake case, enums as words and numbers as text.
/// </summary>
[TestFixture("default", false)]
[TestFixture("default", true)]
[TestFixture("web", false)]
[TestFixture("web", true)]
[TestFixture("snake", false)]
public partial class SerializerOneTests(string style, bool isGenerated)
{
    private static readonly Instance Roads = InstanceFile.Read(FrozenFiles.PathOf("format-1", "instance.json"));
    private static readonly Plan Solved = PlanChecker.Complete(Roads, PlanFile.Read(FrozenFiles.PathOf("format-1", "plan.json")));

    /// <summary>Version 1.0's schedule had no departures or durations.</summary>
    private static readonly Plan AsItWas = Solved with
    {
        Schedule = Solved.Schedule! with { Routes = [.. Solved.Schedule.Routes.Select(day => day with { Departure = 0, Duration = 0 })] },
    };

    private readonly JsonSerializerOptions _options = new(style == "web" ? JsonSerializerDefaults.Web : JsonSerializerDefaults.General)
    {
        TypeInfoResolver = isGenerated ? Generated.Default : null,
    };

    [OneTimeSetUp]
    public void ChooseTheStyle()
    {
        if (style == "snake")
        {
            _options.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
            _options.NumberHandling = JsonNumberHandling.AllowReadingFromString;
            _options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower));
        }
    }

    [Test]
    public void TheInstanceIsReadWhole() =>
        AssertRead("instance", Roads with { Travel = Roads.Travel with { Distances = null, Durations = null } });

    [Test]
    public void ThePlanIsReadWithItsSchedule() => AssertRead("plan", AsItWas);

    [Test]
    public void TheReasonsAreReadWhole() => AssertRead("no-plan", PlanFile.Read(FrozenFiles.PathOf("format-1", "no-plan.json")));

    [Test]
    public void TheResultIsReadWhole() => AssertRead(
        "result", new SolveResult { Plan = AsItWas, StopReason = StopReason.Stalled, Iterations = 7, Elapsed = TimeSpan.FromSeconds(1.5) });

    [Test]
    public void TheScheduleIsReadAlone()
    {
        JsonElement schedule = Read<JsonElement>("plan").GetProperty(style == "default" ? "Schedule" : "schedule");

        Assert.That(schedule.Deserialize<Schedule>(_options), Is.EqualTo(AsItWas.Schedule).UsingPropertiesComparer());
    }

    [Test]
    public void AMatrixThatLostItsCellsIsRefused() => Assert.That(
        () => Read<Instance>("matrix-lost"),
        Throws.TypeOf<JsonException>().With.Message.StartWith("instance, distances: it has only the matrix's size, as version 1.0"));

    private T Read<T>(string name) =>
        JsonSerializer.Deserialize<T>(File.ReadAllText(FrozenFiles.PathOf("serializer-1.0", $"{name}.{style}.json")), _options)!;

    private void AssertRead<T>(string name, T expected) => Assert.That(Read<T>(name), Is.EqualTo(expected).UsingPropertiesComparer());

    [JsonSerializable(typeof(Instance))]
    [JsonSerializable(typeof(SolveResult))]
    [JsonSerializable(typeof(Schedule))]
    [JsonSerializable(typeof(JsonElement))]
    private sealed partial class Generated : JsonSerializerContext;
}
