namespace CustomOperator;

internal sealed record RemovalSettings(int MostSites);
