namespace WmcEvrp.Formats.Tests;

public class RuleCostTests
{
    [Test]
    public void ASolFileStatesTheCostWithoutTheSolversOwn()
    {
        var plan = new Plan { Routes = [new() { Stops = [1] }], Cost = 25, RuleCosts = new Dictionary<string, double> { ["toll"] = 5 } };
        using var file = new MemoryStream();

        SolFile.Write(file, plan);

        Assert.That(System.Text.Encoding.UTF8.GetString(file.ToArray()), Does.EndWith("Cost 20\n"));
    }
}
