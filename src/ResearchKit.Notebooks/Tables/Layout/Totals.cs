using System.Text.RegularExpressions;

namespace ResearchKit.Notebooks;

/// <summary>How sure it is that a row sums up others.</summary>
internal enum Summing
{
    No,
    Perhaps,
    Yes,
}

/// <summary>A run of rows, against which another can be tested for being their total.</summary>
internal sealed partial class Totals(int columns)
{
    private const string Words = "(grand |sub-?|sous-)?tota(l|ls|le|li|l général|al|lt|les|is|ux)|sum|summa|suma|soma|somm[ae]|(zwischen|gesamt|end)?summe"
        + "|(ins)?gesamt|(gesamt)?ergebnis|razem|celkem|spolu|ukupno|skupaj|toplam|yhteensä|i alt|összesen|jumlah|σύνολο|итого?|всего|разом|сумма"
        + "|[合总總小][计計]|합계|총계|कुल|المجموع|average|avg|mean|median|mittelwert|durchschnitt|moyenne|promedio|gemiddelde|σ|∑";

    private readonly double[] sums = new double[columns], first = new double[columns];
    private readonly int[] counts = new int[columns];
    private int rows, leastFilled = int.MaxValue;

    /// <summary>Whether the whole text is a word for a total, in any of the languages that we know.</summary>
    public static bool IsLabel(string text) => Label().IsMatch(text);

    public void Add(SheetRow row, double?[] numbers)
    {
        for (var i = 0; i < columns; i++)
        {
            if (numbers[i] is { } number)
                (first[i], sums[i], counts[i]) = (counts[i] == 0 ? number : first[i], sums[i] + number, counts[i] + 1);
        }
        (rows, leastFilled) = (rows + 1, Math.Min(leastFilled, Filled(row)));
    }

    /// <param name="row">The row to test.</param>
    /// <param name="numbers">Its numbers.</param>
    /// <param name="isAtEdge">Whether it stands where totals do, with no item beyond it.</param>
    public Summing Test(SheetRow row, double?[] numbers, bool isAtEdge)
    {
        var (summed, averaged, other, inEvenSteps) = (0, 0, 0, rows == 2);
        foreach (var i in Enumerable.Range(0, columns).Where(i => numbers[i] is { } number && (number != 0 || sums[i] != 0)))
        {
            // Sums and means are often shown rounded.
            bool Is(double expected, double within) => Math.Abs(numbers[i]!.Value - expected) <= within * Math.Abs(expected);
            if (Is(sums[i], 0.002))
                (summed, inEvenSteps) = (summed + 1, inEvenSteps && Is(3 * first[i], 1e-9));
            else if (Is(sums[i] / counts[i], 0.02))
                averaged += Is(first[i], 1e-9) ? 0 : 1;
            else
                other++;
        }
        if (summed == 0)
            return Summing.No;
        if (row.Cells.OfType<string>().Any(Mention().IsMatch))
            return Summing.Yes;
        // Items such as 100, 200 and 300 add up by design. With no label, a total must be hard to put down to that or to chance.
        if (rows < 2 || inEvenSteps || (other > 0 && (summed <= other || summed < 2)))
            return Summing.No;
        var signs = summed + Math.Min(averaged, 1) + (Filled(row) < leastFilled ? 1 : 0) + (rows > 2 ? 1 : 0) + (isAtEdge ? 1 : 0) - other;
        return signs >= 4 || (signs == 3 && summed > 1 && isAtEdge) ? Summing.Yes : signs == 3 && isAtEdge ? Summing.Perhaps : Summing.No;
    }

    private static int Filled(SheetRow row) => row.Cells.Count(cell => cell is not null);

    [GeneratedRegex($@"^\W*({Words})\W*(\(.*\))?\W*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Label();

    [GeneratedRegex($@"(?<!\w)({Words})(?!\w)|[合总總小][计計]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Mention();
}
