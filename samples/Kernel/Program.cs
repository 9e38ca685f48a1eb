using WmcEvrp.Charging;

int[] use = [30, 50, 40];
int[] gain = [60, 100, 80];
int[] workspace = new int[BdpKernel.WorkspaceLength(use.Length)];
ulong[] masks = new ulong[16];

int count = BdpKernel.MinimalMasks(use, gain, battery: 70, workspace, masks);
foreach (ulong mask in masks.Take(count))
{
    Console.WriteLine("Escort legs " + string.Join(", ", Enumerable.Range(0, use.Length).Where(leg => ((mask >> leg) & 1) == 1)));
}

return count > 0 ? 0 : 1;
