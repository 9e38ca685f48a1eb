namespace WmcEvrp;

/// <summary>A ready-made choice of operators and other parts.</summary>
public enum Preset
{
    /// <summary>What measures best. Its parts may change between versions.</summary>
    Default,

    /// <summary>The algorithm of Zhao, Yang and Liu (arXiv:2503.08752).</summary>
    Article,
}
