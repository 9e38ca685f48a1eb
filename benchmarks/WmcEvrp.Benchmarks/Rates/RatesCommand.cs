using System.CommandLine;

namespace WmcEvrp.Benchmarks.Rates;

internal static class RatesCommand
{
    public static Command Create() => RateComparison.Create(
        "rates",
        "Compares iterations a second on one instance as a plane, a matrix, latitudes and with windows.",
        "A CVRP file with x and y.",
        problem => [.. InstanceForms.Of(problem).Select(form => new RateForm(form.Name, form, LnsSolver.Default, form.Instance))]);
}
