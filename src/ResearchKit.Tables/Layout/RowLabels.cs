using System.Text.RegularExpressions;

namespace ResearchKit.Tables;

/// <summary>What a row's label says about it, from the least to the most telling.</summary>
internal enum Label
{
    /// <summary>Nothing: it is a name like any other.</summary>
    Ordinary,

    /// <summary>It is missing where the other rows have one, or is no date where they have dates.</summary>
    Odd,

    /// <summary>It starts or ends with a word for a total, as "Dairy total" does, or names a week among days.</summary>
    Subtotal,

    /// <summary>The whole of it is a word for an average.</summary>
    Average,

    /// <summary>The whole of it is a word for a total.</summary>
    Total,
}

/// <summary>Reads the labels of a table's rows, without a look at their numbers.</summary>
internal sealed partial class RowLabels
{
    private const string TotalWords = "(grand |sub[- ]?|sous-)?tota(l|ls|le|li|l g[eé]n[eé]ral|al|lt|les|is|ux)"
        + "|(zwischen|gesamt|end)?summe|(ins)?gesamt|(gesamt)?ergebnis|razem|celkem|spolu|ukupno|skupaj|toplam"
        + "|yhteensä|i alt|összesen|jumlah|σύνολο|итого?|всего|разом|сумма|합계|총계|소계|कुल|المجموع|sum of";

    /// <summary>Words that mean a total only when they stand alone: "Dim sum" is a dish.</summary>
    private const string LoneWords = "sum|summa|suma|soma|somm[ae]|σ|∑";

    /// <summary>Written with no space between them and the next word.</summary>
    private const string JoinedWords = "[合总總小][计計]";

    private const string AverageWords =
        "average|avg|mean|median|mittelwert|durchschnitt|moyenne|promedio|m[eé]dia|gemiddelde|среднее|平均";

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly int? nameColumn;
    private readonly LabelColumn[] columns;

    /// <param name="table">The table.</param>
    /// <param name="wanted">What is read from it.</param>
    /// <param name="rows">Those of its rows that may be data.</param>
    public RowLabels(FoundTable table, WantedColumns wanted, IReadOnlyList<SheetRow> rows)
    {
        nameColumn = table.NameColumn;
        var groups = wanted.IsSeries ? table.Places(wanted.Groups) : [];
        var candidates = Enumerable.Range(0, table.Header.Row.Cells.Length)
            .Except(table.Places(wanted.Numbers))
            .Where(column => rows.Any(row => row[column] is not null));
        LabelColumn ColumnAt(int index) => new(index, rows, wanted.IsSeries, isGroup: groups.Contains(index));
        columns = [.. candidates.Select(ColumnAt)];
    }

    /// <summary>A row that has a name is labelled by that alone, since its supplier may well be called Total.</summary>
    public Label Of(SheetRow row)
    {
        if (nameColumn is { } name && row[name] is { } cell)
            return Read(CellText.Of(cell));
        var labels = columns.Select((column, i) => column.Of(row, isMain: i == 0 || column.Index == nameColumn));
        return labels.DefaultIfEmpty().Max();
    }

    /// <summary>
    /// Whether the label is one value of a column of categories, as "average" is among kinds of weather.
    /// </summary>
    public bool IsCategory(SheetRow row)
    {
        if (nameColumn is { } name && row[name] is not null)
            return false;
        return columns.Index()
            .Where(column => column.Item.Of(row, isMain: false) > Label.Odd)
            .All(column => column.Item.HoldsAsCategory(row, isFirst: column.Index == 0));
    }

    private static Label Read(string text)
    {
        if (Total().IsMatch(text))
            return Label.Total;
        if (Average().IsMatch(text))
            return Label.Average;
        return Subtotal().IsMatch(text) ? Label.Subtotal : Label.Ordinary;
    }

    /// <summary>What all dates that are written one way have in common: 2026-03-01 gives 9-9-9.</summary>
    private static string ShapeOf(string text) => Digits().Replace(Letters().Replace(text, "a"), "9");

    [GeneratedRegex($@"^\W*({TotalWords}|{LoneWords}|{JoinedWords})\W*(\(.*\)\W*)?$", AnyCase)]
    private static partial Regex Total();

    [GeneratedRegex($@"^\W*({AverageWords})\W*(\(.*\)\W*)?$", AnyCase)]
    private static partial Regex Average();

    [GeneratedRegex($@"^\W*({TotalWords})(?!\w)|(?<!\w)({TotalWords})[\W\d]*$|{JoinedWords}|\wsumme\W*$", AnyCase)]
    private static partial Regex Subtotal();

    [GeneratedRegex(@"(?<!\p{L})(week(ly)?|wk|woche|kw|semaine|semana|settimana|vecka|uge|tydzień|неделя"
        + @"|month(ly)?|monat|mois|mese?|maand|месяц|w(?=\d\d?$))(?!\p{L})", AnyCase)]
    private static partial Regex LongPeriod();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();

    [GeneratedRegex(@"\d+")]
    private static partial Regex Digits();

    /// <summary>A column that may hold labels, and what is usual in it.</summary>
    private sealed class LabelColumn
    {
        private readonly bool isGroup, isMostlyFilled, isOfShortPeriods;
        private readonly Dictionary<string, int> counts;

        /// <summary>The shape of most of its cells, if they are dates or counts.</summary>
        private readonly string? dateShape;

        public LabelColumn(int index, IReadOnlyList<SheetRow> rows, bool isSeries, bool isGroup)
        {
            Index = index;
            this.isGroup = isGroup;
            string[] texts = [.. rows.Select(row => CellText.Of(row[index])).Where(text => text != "")];
            bool IsMost(int count) => 2 * count > rows.Count;
            counts = texts.CountBy(text => text).ToDictionary();
            isMostlyFilled = IsMost(texts.Length);
            isOfShortPeriods = isSeries && IsMost(texts.Count(text => !LongPeriod().IsMatch(text)));
            if (isSeries)
            {
                var commonShapes = texts.CountBy(ShapeOf).Where(tally => IsMost(tally.Value));
                dateShape = commonShapes.Select(tally => tally.Key).FirstOrDefault(shape => shape.Contains('9'));
            }
        }

        public int Index { get; }

        public Label Of(SheetRow row, bool isMain)
        {
            var text = CellText.Of(row[Index]);
            var namesTheRow = isMain || dateShape is not null;
            if (text == "")
                return isMostlyFilled && namesTheRow ? Label.Odd : Label.Ordinary;
            if (isGroup || (dateShape is not null && ShapeOf(text) == dateShape))
                return Label.Ordinary;
            var label = Read(text);
            if (label != Label.Ordinary)
                return label;
            if (isOfShortPeriods && namesTheRow && LongPeriod().IsMatch(text))
                return Label.Subtotal;
            return dateShape is null ? Label.Ordinary : Label.Odd;
        }

        public bool HoldsAsCategory(SheetRow row, bool isFirst)
        {
            if (dateShape is not null)
                return false;
            var recurs = counts[CellText.Of(row[Index])] > 1;
            var followsAnotherLabel = !isFirst && row[0] is not null;
            return recurs || followsAnotherLabel;
        }
    }
}
