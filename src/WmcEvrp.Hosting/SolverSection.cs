using Microsoft.Extensions.Configuration;

namespace WmcEvrp.Hosting;

/// <summary>One solver's section of the configuration. An unknown key or a bad value is refused with its path.</summary>
internal sealed class SolverSection(string name, IConfiguration configuration)
{
    private const string PresetKey = "Preset";
    private const string WithKey = "With";
    private const string WithoutKey = "Without";

    private static readonly Dictionary<string, Func<SolveOptions, Setting, SolveOptions>> Keys = new(StringComparer.OrdinalIgnoreCase)
    {
        [nameof(SolveOptions.TimeLimit)] = (options, setting) => options with { TimeLimit = setting.ToTime() },
        [nameof(SolveOptions.Iterations)] = (options, setting) => options with { Iterations = setting.ToWhole<long>() },
        [nameof(SolveOptions.StallIterations)] = (options, setting) => options with { StallIterations = setting.ToWhole<long>() },
        [nameof(SolveOptions.TargetCost)] = (options, setting) => options with { TargetCost = setting.ToNumber() },
        [nameof(SolveOptions.Seed)] = (options, setting) => options with { Seed = setting.ToWhole<int>() },
        [nameof(SolveOptions.Threads)] = (options, setting) => options with { Threads = setting.ToWhole<int>() },
        [nameof(SolveOptions.ServeMost)] = (options, setting) => options with { ServeMost = setting.ToSwitch() },
        [nameof(SolveOptions.Reliability)] = (options, setting) => options with { Reliability = setting.ToNumber() },
        [nameof(SolveOptions.Spread)] = (options, setting) => options with { Spread = setting.ToNumber() },
        [nameof(SolveOptions.KeepProgressPlans)] = (options, setting) => options with { KeepProgressPlans = setting.ToSwitch() },

        // These make the solver, and are read once.
        [PresetKey] = (options, _) => options,
        [WithKey] = (options, _) => options,
        [WithoutKey] = (options, _) => options,
    };

    /// <summary>The name of the solver and of its options; empty for the unnamed one.</summary>
    public string Name => name;

    public IConfiguration Configuration => configuration;

    public void Compose(LnsSolverBuilder builder)
    {
        if (new Setting(configuration.GetSection(PresetKey)) is { IsEmpty: false } preset)
        {
            builder.UsePreset(preset.ToWord<Preset>());
        }

        foreach (string added in new Setting(configuration.GetSection(WithKey)).ToNames())
        {
            builder.AddOperator(added);
        }

        foreach (string removed in new Setting(configuration.GetSection(WithoutKey)).ToNames())
        {
            builder.RemoveOperator(removed);
        }
    }

    public SolveOptions ApplyTo(SolveOptions options)
    {
        if (configuration is IConfigurationSection { Value.Length: > 0 } whole)
        {
            throw new Setting(whole).Fault("it must hold keys such as TimeLimit, rather than one value");
        }

        foreach (IConfigurationSection child in configuration.GetChildren())
        {
            var setting = new Setting(child);
            if (!Keys.TryGetValue(child.Key, out Func<SolveOptions, Setting, SolveOptions>? apply))
            {
                throw setting.Fault($"the key is unknown; known here: {string.Join(", ", Keys.Keys)}");
            }

            options = setting.IsEmpty ? options : Validated(apply(options, setting), setting);
        }

        return options;
    }

    private static SolveOptions Validated(SolveOptions options, Setting changed)
    {
        try
        {
            options.Validate();
            return options;
        }
        catch (InputException fault)
        {
            throw changed.Fault(fault.Cause);
        }
    }
}
