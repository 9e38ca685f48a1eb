using System.Reflection;
using System.Runtime.Loader;

namespace WmcEvrp.Formats.Tests;

public class StartUpTests
{
    [TestCase("""{"sites": [{"x": 0, "y": 0}]}""", new string[0])]
    [TestCase(RoutingFileTests.Vrp, new string[0])]
    [TestCase("x,y\n0,0", new[] { "CsvHelper" })]
    public void ATableLibraryIsLoadedOnlyForItsFiles(string text, string[] libraries)
    {
        var context = new Recorder();
        context.LoadFromAssemblyPath(typeof(InstanceReader).Assembly.Location).GetType(typeof(InstanceReader).FullName!)!
            .InvokeMember(nameof(InstanceReader.Read), BindingFlags.InvokeMethod, null, null, [Files.Save(text)], culture: null);
        Assert.That(context.Requested.Intersect(["CsvHelper"]), Is.EqualTo(libraries));
    }

    private sealed class Recorder : AssemblyLoadContext
    {
        public List<string?> Requested { get; } = [];

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            Requested.Add(assemblyName.Name);
            return null;
        }
    }
}
