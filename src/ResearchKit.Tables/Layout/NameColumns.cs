using System.Text.RegularExpressions;

namespace ResearchKit.Tables;

/// <summary>Finds the column that names the items, in a table that has none headed "name".</summary>
internal static partial class NameColumns
{
    private const string Things =
        "sku|item|product|article|artikel|produkt|produit|producto|produto|prodotto|art[ií]culo"
        + "|articolo|part|material|scenario|товар|артикул|商品|品名";

    private const string Names =
        "name|nom|nombre|nome|naam|namn|nazwa|bezeichnung|d[eé]signation|description|label|title"
        + "|id|code|ean|upc|gtin|название|наименование|名称";

    /// <summary>
    /// A column titled like SKU or product, or else a first column with different words in every row.
    /// </summary>
    public static int? Find(FoundTable table)
    {
        var header = table.Header.Row;
        int[] unread = [.. Enumerable.Range(0, header.Cells.Length).Except(table.Columns.Values)];
        string[] TextsIn(int column) =>
            [.. table.Rows.Select(row => CellText.Of(row[column])).Where(text => text != "")];

        bool HasNameTitle(int column) => IsTitle(CellText.Of(header[column]));

        int[] titled = [.. unread.Where(column => HasNameTitle(column) && TextsIn(column) is not [])];
        if (titled.Length > 0)
            return titled.MaxBy(column => TextsIn(column).Distinct().Count());
        if (!unread.Contains(0))
            return null;
        var first = TextsIn(0);
        var isMostlyFilled = 2 * first.Length > table.Rows.Count;
        var allDiffer = first.Distinct().Count() == first.Length;
        return isMostlyFilled && allDiffer && !first.Any(NumberText.IsNumber) ? 0 : null;
    }

    public static bool IsTitle(string text) => Title().IsMatch(text);

    [GeneratedRegex(
        $@"^(({Things})s?[\s_.-]*({Names}|no|nr|number|nummer|#)?|{Names})\.?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Title();
}
