namespace WmcEvrp.Formats.Roads;

/// <summary>A file's matrix, lined up with the sites. A cell is judged when it is asked for, so unused ones may hold anything.</summary>
internal abstract class RoadTable
{
    /// <summary>The value of a cell that is not filled in.</summary>
    public const double Blank = -1;

    /// <summary>The file, and its sheet or key, as messages name them.</summary>
    public abstract string Name { get; }

    /// <summary>The unit in which plain numbers are read.</summary>
    public abstract RoadUnit Unit { get; }

    /// <summary>What the file says that the matrix holds, if it does.</summary>
    public virtual Measure? StatedMeasure => null;

    /// <summary>The km or minutes between two sites: infinity for no road, <see cref="Blank"/>, or NaN for an unusable cell.</summary>
    public abstract double this[int from, int to] { get; }

    /// <summary>Says where a blank or unusable cell is, and what it must hold.</summary>
    public abstract InputException Fault(int from, int to);

    /// <summary>Adds phrases for the summary's line, and notices. Call it once the cells have been read.</summary>
    public abstract void Describe(Remarks remarks);
}
