using static WmcEvrp.Formats.Tests.Files;
using static WmcEvrp.Formats.Tests.Roads.Berlin;

namespace WmcEvrp.Formats.Tests.Roads;

public class TableShapeTests
{
    [TestCase(",Depot,Alder,Birch\nDepot,0,,\nAlder,5,0,\nBirch,8,7,0")]
    [TestCase(",Depot,Alder,Birch\nDepot,0,5,8\nAlder,,0,7\nBirch,,,0")]
    [TestCase(",Depot,Alder,Birch\nDepot,-,5,8\nAlder,-,-,7\nBirch,-,-,-")]
    [TestCase(",Depot,Alder,Birch\nDepot,,,\nAlder,5,,\nBirch,8,7,")]
    [TestCase(",Depot,Alder,Birch\nDepot,x,x,x\nAlder,5,x,x\nBirch,8,7,x")]
    [TestCase(",Depot,Alder,Birch\nDepot,,5,8\nAlder,,,7\nBirch,,,")]
    [TestCase(",Depot,Alder\nAlder,5,\nBirch,8,7")]
    [TestCase(",Alder,Birch\nDepot,5,8\nAlder,,7")]
    [TestCase(",Birch,Depot,Alder\nBirch,0,NA,NA\nDepot,8,0,NA\nAlder,7,5,0")]
    [TestCase("Depot,-\nAlder,5,-\nBirch,8,7,-")]
    [TestCase("Depot\nAlder,5\nBirch,8,7")]
    [TestCase("Depot\n5,Alder\n8,7,Birch")]
    [TestCase("Birch,7,8\n,Alder,5\n,,Depot")]
    [TestCase("Depot,5,8\nAlder,7\nBirch")]
    [TestCase("Depot,Alder,Birch\n5,,\n8,7,")]
    [TestCase("Depot,Alder,Birch\n,5,8\n,,7")]
    [TestCase("0\n5,0\n8,7,0")]
    [TestCase("0 5 8\n  0 7\n    0")]
    [TestCase("5\n8 7")]
    [TestCase("5 8\n7")]
    [TestCase(",5,8\n,,7\n,,")]
    [TestCase("0\n5,0;0\n8,0;7,0;0")]
    public void HalfATableIsMirrored(string table)
    {
        ReadResult result = WithDistances(table);
        result.AssertClean(BothWays);
        Assert.That(result.Understood, Has.One.Contains("mirrored"));
    }

    [TestCase("0,5,8\n0,0,7\n0,0,0", "zeros")]
    [TestCase("0,5,8\n5,0,7\n,,0", "only one direction for 2 of its 3 pairs")]
    public void ADoubtfulHalfIsMirroredWithANotice(string table, string notice)
    {
        ReadResult result = WithDistances(table);
        Assert.That(result.Distances(), Is.EqualTo(BothWays));
        Assert.That(result.Notices, Has.Count.EqualTo(1).And.One.Contains(notice));
    }

    [TestCase(",Depot,Alder,Birch,Total\nDepot,0,5,8,13\nAlder,5,0,7,12\nBirch,8,7,0,15\nTotal,13,12,15,40")]
    [TestCase(",Depot,Alder,Birch,\nDepot,0,5,8,13\nAlder,5,0,7,12\nBirch,8,7,0,15\n,13,12,15,40")]
    [TestCase(",1,2,3,Sum\n1,0,5,8,13\n2,5,0,7,12\n3,8,7,0,15\nSum,13,12,15,")]
    [TestCase("Depot,Alder,Birch,Total\n0,5,8,13\n5,0,7,12\n8,7,0,15\n13,12,15,40")]
    [TestCase("Depot,0,5,8,13\nAlder,5,0,7,12\nBirch,8,7,0,15")]
    [TestCase("Depot,0,5,8\nAlder,5,0,7\nBirch,8,7,0\nAverage,6.5,6,7.5\nMax,8,7,8")]
    [TestCase("0,5,8,13\n5,0,7,12\n8,7,0,15\n13,12,15,40")]
    [TestCase("0,5,8\n5,0,7\n8,7,0\n13,12,15")]
    [TestCase("Road atlas,2024 edition\n\n,,Depot,Alder,Birch\n,Depot,0,5,8\n,Alder,5,0,7\n,Birch,8,7,0\n\nSource: our own survey")]
    [TestCase(",Depot,Alder,Birch,Cedar\nDepot,0,5,8,?\nAlder,5,0,7,?\nBirch,8,7,0,?")]
    [TestCase("code,site,Depot,Alder,Birch\nD,Depot,0,5,8\nA,Alder,5,0,7\nB,Birch,8,7,0")]
    [TestCase(",1,2,3\nBirch,0,8,7\nDepot,8,0,5\nAlder,7,5,0")]
    [TestCase("[[0, 5, 8], [5, 0, 7], [8, 7, 0]]")]
    public void TotalsTitlesAndSpareColumnsAreLeftOut(string table) => WithDistances(table).AssertClean(BothWays);

    [TestCase(",1,2,3\n1,0,7,5\n2,7,0,8\n3,5,8,0")]
    [TestCase("id,1,2,3\n1,0,7,5\n2,7,0,8\n3,5,8,0")]
    [TestCase("1,2,3\n1,0,7,5\n2,7,0,8\n3,5,8,0")]
    [TestCase("1,2,3\n0,7,5\n7,0,8\n5,8,0")]
    [TestCase("1,0,7,5\n2,7,0,8\n3,5,8,0")]
    [TestCase(",001,002,003\n1.0,0,7,5\n2.0,7,0,8\n3.0,5,8,0")]
    [TestCase(",1,2,3\n1,0\n2,7,0\n3,5,8,0")]
    [TestCase(",1,2,3,4\n1,0,7,5,1\n2,7,0,8,1\n3,5,8,0,1\n4,1,1,1,0")]
    [TestCase(",,1,2,3\n,,Alder,Birch,Depot\n1,Alder,0,7,5\n2,Birch,7,0,8\n3,Depot,5,8,0")]
    [TestCase("from,to,km\n3,1,5\n3,2,8\n1,2,7")]
    public void LabelsMayBeIds(string table) => WithDistances(table, PlacesWithIds).AssertClean(BothWays);

    [Test]
    public void LabelsMayComeFromAnyColumn() => WithDistances(
        ",N1,E2,W3\nN1,0,7,5\nE2,7,0,8\nW3,5,8,0", "name,district,demand\nDepot,W3,0\nAlder,N1,1\nBirch,E2,1").AssertClean(BothWays);

    [Test]
    public void ADepotWithNoIdIsZero() =>
        WithDistances(",0,1,2\n0,0,8,5\n1,8,0,7\n2,5,7,0", "id,name,demand\n,Depot,0\n2,Alder,1\n1,Birch,1").AssertClean(BothWays);

    [Test]
    public void AColumnThatIsNoIdDoesNotOutrankCounting()
    {
        ReadResult result = WithDistances(",1,2,3\n1,0,5,8\n2,5,0,7\n3,8,7,0", PlacesWithIds.Replace("id,", "rank,"));
        Assert.That(result.Distances(), Is.EqualTo(BothWays));
        Assert.That(result.Notices, Has.One.Contains("column \"rank\"").And.One.Contains("--name-column"));
    }

    [TestCase("from,to,km\nDepot,Alder,5\nDepot,Birch,8\nAlder,Depot,5\nAlder,Birch,7\nBirch,Depot,8\nBirch,Alder,7")]
    [TestCase("from,to,km\nDepot,Alder,5\nbirch,DEPOT,8\nAlder,Birch,7\nDepot,Depot,0\nDepot,Cedar,?\nDepot,Alder,5.0\nTotal,,20")]
    [TestCase("Legs\nDistance (m);Destination;Origin\n5000;Alder;Depot\n8000;Birch;Depot\n7000;Birch;Alder")]
    [TestCase(",origin_id,origin_name,dest_id,dest_name,miles,km\n0,9,Depot,8,Alder,3,5\n1,9,Depot,7,Birch,5,8\n2,8,Alder,7,Birch,4,7")]
    [TestCase("InputID,TargetID,Distance\n2,3,7\n1,2,5\n1,3,8")]
    [TestCase("a,b,cost\nDepot,Alder,5\nDepot,Birch,8\nAlder,Birch,7")]
    [TestCase("Depot Alder 5\nDepot Birch 8\nAlder Birch 7")]
    [TestCase("0 1 5\n0 2 8\n1 0 5\n1 2 7\n2 0 8\n2 1 7")]
    public void ATableMayHaveOneRowForEachPair(string table) => WithDistances(table).AssertClean(BothWays);

    [Test]
    public void PairsMayHoldBothMeasures()
    {
        string pairs = Save("from,to,distance_m,time_s\nDepot,Alder,5000,720\nDepot,Birch,8000,1200\nAlder,Birch,7000,900");
        ReadResult both = Read(Places, new() { DistancesFile = pairs, DurationsFile = pairs });
        both.AssertClean(BothWays);
        Assert.That(both.Durations(), Is.EqualTo(Minutes));
        Assert.That(Read(Places, new() { DistancesFile = pairs }).Notices, Has.One.Contains("\"time_s\"").And.One.Contains("--durations"));
    }

    [Test]
    public void SitesMayBeNamedLikeHeadingsOrTotals() => WithDistances(
        ",Start,End,Max\nStart,0,5,8\nEnd,5,0,7\nMax,8,7,0", "name,demand\nStart,0\nEnd,1\nMax,1").AssertClean(BothWays);

    [Test]
    public void ACornerThatPutsToFirstGetsANoticeWhereItMatters()
    {
        const string Table = "to\\from,Depot,Alder,Birch\nDepot,0,5,8\nAlder,5,0,7\nBirch,8,7,0";
        Assert.That(WithDistances(Table).Notices, Is.Empty);
        Assert.That(WithDistances(Table.Replace("Alder,5", "Alder,6")).Notices, Has.One.Contains("transpose"));
    }

    [TestCase(",Depot,Alder,Birch\nDepot,0,,\nAlder,5,0,\nBirch,,7,0", "line 2: cell 4 is empty")]
    [TestCase(",Depot,Alder,Birch\nDepot,0,5,8\nAlder,5,0,-\nBirch,8,7,0", "line 3: cell 4 is \"-\"")]
    [TestCase(",Depot,Alder,Birch\nDepot,0,5,closed\nAlder,5,0,7\nBirch,8,7,0", "line 2: cell 4 is \"closed\"")]
    [TestCase(",Depot,Alder,Birch\nDepot,0,5,1,8\nAlder,5,0,7\nBirch,8,7,0", "line 2: it has 4 values")]
    [TestCase(",1,2\n1,0,7\n2,7,0", "the matrix has 2 rows, but there are 3 sites")]
    [TestCase(",1,2,Total\n1,0,7,7\n2,7,0,7\nTotal,7,7,14", "the matrix has 2 rows, but there are 3 sites")]
    [TestCase("0,5,8,9\n5,0,7,9\n8,7,0,9\n9,9,9,0", "the matrix has 4 rows, but there are 3 sites")]
    [TestCase("0,5,8\n5,0,?\n8,7,0", "line 2: cell 3 is \"?\"")]
    [TestCase("from,to,km\nDepot,Alder,5\nDepot,Birch,8", "no row from \"Alder\" to \"Birch\"")]
    [TestCase("from,to,km\nDepot,Alder,5\nDepot,Birch,8\nAlder,Birch,7\nDepot,Alder,6", "line 5: line 2 gives another value")]
    [TestCase("from,to,km\nDepot,Alder,5\nDepot,Birch,far\nAlder,Birch,7", "line 3: cell 3 is \"far\"")]
    [TestCase("from,to,km\nDepot,Alder,5,1\nDepot,Birch,8\nAlder,Birch,7", "line 2: it has 4 cells")]
    [TestCase("from,to,air km,road km\nDepot,Alder,4,5", "\"air km\", \"road km\"")]
    [TestCase("from,to,toll,lanes\nDepot,Alder,4,5", "no column is headed \"distance\"")]
    [TestCase("from,to,km\nDepot,Alder,5\nDepot,Beech,8\nAlder,Beech,7", "no label is the name of \"Birch\"")]
    public void AFaultIsRefusedWithItsPlace(string table, string message) =>
        Assert.That(Refusal(Places, new() { DistancesFile = Save(table) }), Does.Contain(message));

    [Test]
    public void AMissingIdIsNamed() => Assert.That(
        Refusal(PlacesWithIds, new() { DistancesFile = Save("id,1,2,3\n?,0,,\n2,7,0,\n3,5,8,0") }),
        Does.Contain("no label is \"1\", which column \"id\" gives for \"Alder\""));

    [Test]
    public void TwoIdColumnsThatDisagreeAreRefused() => Assert.That(
        Refusal("id,ref,demand\n1,2,0\n2,1,1", new() { DistancesFile = Save(",1,2\n1,0,5\n2,6,0") }),
        Does.Contain("\"id\" or \"ref\""));
}
