using System.CommandLine;
using WmcEvrp.Benchmarks.Rig.Contenders;

namespace WmcEvrp.Benchmarks.Rig.Commands;

/// <summary>The options that add other solvers to a run.</summary>
internal sealed class PeerOptions
{
    private readonly Option<bool> _orTools = new("--or-tools") { Description = "Also run Google OR-Tools' routing solver." };
    private readonly Option<FileInfo> _hgs = new("--hgs") { Description = "Also run HGS-CVRP, from this executable." };
    private readonly Option<FileInfo> _filo2 = new("--filo2") { Description = "Also run FILO2, from this executable." };
    private readonly Option<FileInfo> _hgsVrptw = new("--hgs-vrptw") { Description = "Also run HGS-VRPTW, from this executable." };
    private readonly Option<FileInfo> _pyVrp = new("--pyvrp") { Description = "Also run PyVRP, with this Python executable." };

    public PeerOptions(Command command)
    {
        command.Add(_orTools);
        command.Add(_hgs.AcceptExistingOnly());
        command.Add(_filo2.AcceptExistingOnly());
        command.Add(_hgsVrptw.AcceptExistingOnly());
        command.Add(_pyVrp.AcceptExistingOnly());
    }

    public IEnumerable<IContender> Contenders(ParseResult parsed, TimeSpan timeLimit)
    {
        if (parsed.GetValue(_filo2) is { } filo2)
        {
            yield return new Filo2Contender(filo2, timeLimit);
        }

        if (parsed.GetValue(_hgs) is { } hgs)
        {
            yield return new HgsContender(hgs, timeLimit);
        }

        if (parsed.GetValue(_hgsVrptw) is { } hgsVrptw)
        {
            yield return new HgsVrptwContender(hgsVrptw, timeLimit);
        }

        if (parsed.GetValue(_pyVrp) is { } python)
        {
            yield return new PyVrpContender(python, timeLimit);
        }

        if (parsed.GetValue(_orTools))
        {
            yield return new OrToolsContender(timeLimit);
        }
    }
}
