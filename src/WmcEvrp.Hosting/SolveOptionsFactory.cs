using Microsoft.Extensions.Options;

namespace WmcEvrp.Hosting;

/// <summary>Makes options from their sections. They are immutable, so the usual binder could set them only by reflection.</summary>
internal sealed class SolveOptionsFactory(
    IEnumerable<SolverSection> sections,
    IEnumerable<IConfigureOptions<SolveOptions>> setups,
    IEnumerable<IPostConfigureOptions<SolveOptions>> postConfigures,
    IEnumerable<IValidateOptions<SolveOptions>> validations) : OptionsFactory<SolveOptions>(setups, postConfigures, validations)
{
    protected override SolveOptions CreateInstance(string name) =>
        sections.Where(section => section.Name == name).Aggregate(new SolveOptions(), (options, section) => section.ApplyTo(options));
}
