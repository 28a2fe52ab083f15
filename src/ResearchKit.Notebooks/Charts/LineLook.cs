namespace ResearchKit.Notebooks;

/// <summary>
/// Okabe and Ito's colours, which colour-blind readers can tell apart, each with its own dashes for print.
/// </summary>
/// <param name="Colour">In CSS.</param>
/// <param name="Dashes">In line widths.</param>
internal sealed record LineLook(string Colour, double[] Dashes)
{
    public const string Font = "Arial, Helvetica, sans-serif", Ink = "#333333", Grid = "#e6e6e6";

    private static readonly LineLook[] Looks =
    [
        new("#0072b2", []), new("#d55e00", [4, 2]), new("#009e73", [1, 1.5]), new("#cc79a7", [5, 1.5, 1, 1.5]),
        new("#e69f00", [8, 2]), new("#56b4e9", [2, 3]), new("#000000", [8, 1.5, 1, 1.5, 1, 1.5]),
    ];

    /// <summary>Lines that recur from figure to figure. The nth of each family always has the nth look.</summary>
    private static readonly string[][] Families =
    [
        ["λ = 1", "λ = 0.8", "λ = 1.2", "λ = 0.6", "λ = 1.4", "λ = optimal", "when-needed"],
        ["W = 400", "W = 450", "W = 500", "W = 550", "W = 600", "W = 300", "W = 200"],
        ["P = 3500", "P = 3000", "P = 2500", "P = 2000", "P = 1500", "P = 4000"],
        ["exact", "printed", "corrected"],
        ["when-made"],
        ["when made", "when needed"],
    ];

    /// <summary>
    /// A look for each of a chart's lines: its own if it recurs, and otherwise the first that is free.
    /// </summary>
    /// <param name="names">The lines.</param>
    /// <param name="overHeatMap">The first colour would not show there.</param>
    /// <param name="overPatches">Black shows best there, so it goes first.</param>
    public static LineLook[] Of(IEnumerable<string> names, bool overHeatMap, bool overPatches = false)
    {
        HashSet<int> taken = overHeatMap ? [0] : [];
        List<int?> ownLooks = [];
        foreach (var name in names)
        {
            var look = Families.Max(family => Array.IndexOf(family, name));
            var getsItsOwn = look >= 0 && taken.Add(look);
            ownLooks.Add(getsItsOwn ? look : null);
        }

        // The numbers run past the last look, and start again at the first, so that no line goes without.
        var preferred = Enumerable.Range(0, ownLooks.Count + Looks.Length);
        var black = Looks.Length - 1;
        if (overPatches)
            preferred = preferred.Prepend(black).Distinct();
        var free = new Queue<int>(preferred.Where(look => !taken.Contains(look)));

        List<LineLook> looks = [];
        foreach (var own in ownLooks)
        {
            var look = own ?? free.Dequeue();
            looks.Add(Looks[look % Looks.Length]);
        }
        return [.. looks];
    }
}
