namespace WmcEvrp.Formats.Roads.Checks;

/// <summary>Finds a site that the distances put far from all others, though its position is among them.</summary>
internal static class DetourCheck
{
    /// <summary>A leg is too long beyond this many times its great circle, plus the way to a distant bridge.</summary>
    private const double LargestDetour = 4;
    private const double SlackKm = 20;

    /// <summary>One long leg may be a ferry or a fjord.</summary>
    private const int FewestLegs = 2;

    public static Misfit? Find(Leg[][] legs) => Misfit.Find(legs.Length, isLeftOut =>
    {
        for (int site = 0; site < legs.Length; site++)
        {
            Leg[] row = Array.FindAll(legs[site], leg => !isLeftOut[leg.From] && !isLeftOut[leg.To]);
            if (row.Length >= FewestLegs && Array.TrueForAll(row, leg => leg.Value > (LargestDetour * leg.Line) + SlackKm))
            {
                return (site, row[0]);
            }
        }

        return null;
    });
}
