using System.Text;
using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Json;

/// <summary>What is written can be read back, and is safe to print.</summary>
public class WrittenFileTests
{
    [Test]
    public void AnInstanceIsRefusedExactlyWhereItsFileWouldPassTheLimit([Values(2, 60, 300)] int size)
    {
        var roads = new TravelMatrix(size, (from, to) => to == 7 ? double.PositiveInfinity : (from + 1.0) / (to + 3) * 1e-100);
        var instance = new Instance
        {
            Sites = [.. Enumerable.Repeat(new Site { Name = "\e\u202E病" }, size)],
            Travel = new() { Distances = roads, Durations = roads },
        };
        int bytes = BytesOf(instance).Length;

        Assert.That(() => InstanceSize.Check(instance, bytes), Throws.Nothing);
        Assert.That(() => InstanceSize.Check(instance, bytes - 1), Throws.TypeOf<InputException>().With.Message.Contain("fewer digits"));
        Assert.That(() => InstanceSize.Check(instance, bytes / 2), Throws.TypeOf<InputException>());
    }

    [TestCase('a', 1)]
    [TestCase('\u202E', 6)]
    public void TheLongestTextIsReadBackAndALongerOneIsRefusedBeforeWriting(char letter, int bytesEach)
    {
        string longest = new(letter, ShapeCheck.MaxTextBytes / bytesEach);
        using var stream = new MemoryStream();

        Assert.That(InstanceFile.Read(new MemoryStream(BytesOf(TwoSites with { Name = longest }))).Name, Is.EqualTo(longest));
        Instance tooLong = TwoSites.WithSite(2, site => site with { Name = longest + letter });
        Assert.Throws<InputException>(() => InstanceFile.Write(stream, tooLong));
        Assert.That(stream.Length, Is.Zero);
    }

    [Test]
    public void ControlCharactersAreEscapedAndOtherScriptsAreNot()
    {
        const string Name = "\e\u202E\"\\\u200F مستشفى 病院";
        byte[] file = BytesOf(TwoSites with { Name = Name });

        Assert.That(Encoding.UTF8.GetString(file), Does.Contain("""\u001B\u202E\"\\\u200F مستشفى 病院"""));
        Assert.That(InstanceFile.Read(new MemoryStream(file)).Name, Is.EqualTo(Name));
    }

    /// <summary>Sweep folders of release 1.0 hold the hash of a file in which such a character is not escaped.</summary>
    [Test]
    public void TheBytesThatIdentifyAnInstanceKeepDirectionMarks()
    {
        using var stream = new MemoryStream();
        InstanceFile.WriteForHash(stream, TwoSites with { Name = "a\u200Fb" });

        string plain = Encoding.UTF8.GetString(BytesOf(TwoSites with { Name = "a#b" }));
        Assert.That(Encoding.UTF8.GetString(stream.ToArray()), Is.EqualTo(plain.Replace('#', '\u200F')));
    }

    [Test]
    public void MessagesHoldNoControlCharacters()
    {
        Instance named = TwoSites.WithSite(1, site => site with { Name = "a\e\u202Eb" });

        Assert.That(PlanChecker.Check(named, PlanOf([[2]])).Violations[0].Message, Does.Contain("(a  b)"));
        Assert.That(new InputException("a\e.csv", "b\u202Ec").Message, Is.EqualTo("a .csv: b c"));
    }

    private static byte[] BytesOf(Instance instance)
    {
        using var stream = new MemoryStream();
        InstanceFile.Write(stream, instance);
        return stream.ToArray();
    }
}
