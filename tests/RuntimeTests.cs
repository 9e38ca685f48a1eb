using System.Reflection;
using System.Runtime.Versioning;

namespace WmcEvrp.Testing;

/// <summary>Compiled into each test project that also runs on .NET 8. A newer runtime must not stand in for it unseen.</summary>
public class RuntimeTests
{
#if NET10_0_OR_GREATER
    private const int Target = 10;
#else
    private const int Target = 8;
#endif

    [Test]
    public void TheLibrariesAreBuiltForTheRuntimeThatRunsThem()
    {
        IEnumerable<string> frameworks = typeof(RuntimeTests).Assembly.GetReferencedAssemblies()
            .Where(name => name.Name!.StartsWith("WmcEvrp", StringComparison.Ordinal))
            .Select(name => Assembly.Load(name).GetCustomAttribute<TargetFrameworkAttribute>()!.FrameworkName);

        Assert.That(frameworks.Distinct(), Is.EqualTo(new[] { $".NETCoreApp,Version=v{Target}.0" }));
        Assert.That(Environment.Version.Major, Is.EqualTo(Target));
    }
}
