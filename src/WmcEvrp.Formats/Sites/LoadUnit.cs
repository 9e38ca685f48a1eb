namespace WmcEvrp.Formats.Sites;

/// <summary>A unit of demand.</summary>
/// <param name="Name">How messages spell it.</param>
/// <param name="Base">The unit that it can be turned into: kg, l, or else itself.</param>
/// <param name="Size">How many of the base unit it holds.</param>
internal sealed record LoadUnit(string Name, string Base, double Size)
{
    private static readonly Dictionary<string, LoadUnit> _bySpelling = new (LoadUnit Unit, string Spellings)[]
    {
        (new("kg", "kg", 1), "kg kgs kilo kilos kilogram kilograms kilogramm kilogramos kilogrammes quilos"),
        (new("g", "kg", 0.001), "g gr gram grams gramm gramos grammes"),
        (new("t", "kg", 1000), "t tonne tonnes tonnen tonelada toneladas"),
        (new("lb", "kg", 0.45359237), "lb lbs pound pounds"),
        (new("oz", "kg", 0.028349523125), "oz ounce ounces"),
        (new("l", "l", 1), "l ltr lt litre litres liter liters litro litros"),
        (new("ml", "l", 0.001), "ml"),
        (new("hl", "l", 100), "hl"),
        (new("m3", "l", 1000), "m3 cbm"),

        // Tons and gallons differ between countries, so they are never converted.
        (Count("tons"), "ton tons"),
        (Count("gallons"), "gal gallon gallons"),
        (Count("ldm"), "ldm"),
        (Count("pallets"), "pallet pallets pal plt plts palette palettes paletten pale pales palet palets palete paletes"),
        (Count("pieces"), "pc pcs piece pieces unit units item items ea stk stuck unidad unidades unidade un ud uds unite unites"),
        (Count("boxes"), "box boxes carton cartons ctn ctns karton kartons caja cajas caixa caixas"),
        (Count("parcels"), "parcel parcels package packages pkg pkgs colis colli paket pakete paquete paquetes bulto bultos"),
        (Count("cases"), "case cases"),
        (Count("crates"), "crate crates kiste kisten"),
        (Count("bags"), "bag bags sack sacks"),
        (Count("cages"), "cage cages"),
        (Count("containers"), "container containers"),
        (Count("bottles"), "bottle bottles"),
        (Count("drums"), "drum drums barrel barrels keg kegs"),
    }.SelectMany(entry => entry.Spellings.Split(' ').Select(spelling => (spelling, entry.Unit))).ToDictionary();

    /// <summary>The unit that a word in lower case names, if any.</summary>
    public static LoadUnit? Find(string word) => _bySpelling.GetValueOrDefault(word);

    /// <summary>An amount of this unit in another with the same base. Decimals keep 1.1 t at exactly 1100 kg.</summary>
    public double In(LoadUnit other, double amount)
    {
        const double SmallestDecimal = 1e-9, LargestDecimal = 1e15;
        return other == this ? amount
            : amount is > SmallestDecimal and < LargestDecimal ? (double)((decimal)amount * (decimal)Size / (decimal)other.Size)
            : amount * Size / other.Size;
    }

    private static LoadUnit Count(string name) => new(name, name, 1);
}
