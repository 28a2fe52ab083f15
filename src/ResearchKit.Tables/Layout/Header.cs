namespace ResearchKit.Tables;

/// <summary>
/// The names of a table's columns: one row, two rows read together, or a column when the fields run down the side.
/// </summary>
internal sealed class Header(SheetRow row, WantedColumns wanted)
{
    /// <summary>
    /// How far a header is looked for: down, across, and across for titles that run down the side. Looking further
    /// would find a table under a longer preamble, and slow down every file.
    /// </summary>
    private const int RowsSearched = 100, ColumnsSearched = 1000, SideColumnsSearched = 5;

    /// <summary>What a title adds to the score, if it is a wanted name and if it nearly is.</summary>
    private const int KnownScore = 2, NearScore = 1;

    /// <summary>A row that scores as two known names is trusted, and no titles are looked for down the side.</summary>
    private const int GoodScore = 2 * KnownScore;

    /// <summary>Its titles, under the number of its last row.</summary>
    public SheetRow Row => row;

    /// <summary>The column of the sheet that holds the titles, when they run down the side.</summary>
    public int? Side { get; private init; }

    /// <summary>The count of wanted names that it spells.</summary>
    public int Known => Scores.Count(score => score == KnownScore);

    /// <summary>Twice the names that it spells, plus the others that it nearly does.</summary>
    public int Score => Scores.Sum();

    /// <summary>One for each wanted name, however many titles are like it: "Store 1", "Store 2".</summary>
    private int[] Scores => field ??=
    [
        .. from title in Titles.TakeWhile(title => title.Column < ColumnsSearched).Select(title => title.Text).Distinct()
           let known = wanted.Known(title)
           let name = known ?? wanted.Meant(title)
           where name is not null
           group known is null ? NearScore : KnownScore by name into scores
           select scores.Max(),
    ];

    private IEnumerable<(int Column, string Text)> Titles =>
        row.Cells.Filled.Select(cell => (cell.Column, CellText.Of(cell.Value)));

    /// <summary>What looks most like a header near the top of a sheet. Titles and notes may stand above it.</summary>
    public static Header? Find(Sheet sheet, WantedColumns wanted)
    {
        var rows = sheet.Glance.Where(row => !row.IsEmpty).Take(RowsSearched).ToArray();
        var single = rows.Select(row => new Header(row, wanted)).ToArray();
        var split = rows.Zip(rows.Skip(1), (upper, lower) => new Header(Joined(upper, lower, wanted), wanted));
        // Under a good header, items may well be named after the fields that they vary.
        var hasGoodHeader = single.Any(header => header.Score >= GoodScore);
        var sidesSearched = hasGoodHeader ? 0 : SideColumnsSearched;
        var mostKnown = single.Select(header => header.Known).DefaultIfEmpty().Max();
        var sideways = Enumerable.Range(0, sidesSearched)
            .Select(side => DownTheSide(rows, side, wanted))
            .Where(header => header.Known >= mostKnown);

        var candidates = single.Concat(split).Concat(sideways);
        return candidates.Where(header => header.Score > 0).MaxBy(header => header.Score);
    }

    /// <summary>
    /// The place of each known column. One that is nearly a missing name is an error, since ignoring it would change
    /// the result.
    /// </summary>
    /// <param name="place">Says where a column's title is.</param>
    public Dictionary<string, int> Columns(Func<int, string> place)
    {
        Dictionary<string, int> columns = [];
        foreach (var (index, title) in Titles)
        {
            if (wanted.Known(title) is { } name && !columns.TryAdd(name, index))
            {
                throw new TableException(
                    $"{place(index)}: {name} is given twice, here and in {place(columns[name])}. Keep one.");
            }
        }
        foreach (var (index, title) in Titles.Where(title => wanted.Known(title.Text) is null))
        {
            if (wanted.Meant(title) is { } meant && !columns.ContainsKey(meant))
            {
                throw new TableException(
                    $"{place(index)}: \"{title}\" is not a column that is read. "
                    + $"Did you mean {meant}? If not, give it a name less like that.");
            }
        }
        return columns;
    }

    /// <summary>What a person would call a column: its title, or its letters if it has none.</summary>
    public string Describe(int column) =>
        row[column] is null ? $"column {SheetRow.Letters(column)} (no title)" : CellText.Of(row[column]);

    private static Header DownTheSide(SheetRow[] rows, int side, WantedColumns wanted)
    {
        var turned = new SheetRow(side + 1, [.. rows.Select(row => row[side])]);
        return new Header(turned, wanted) { Side = side };
    }

    /// <summary>
    /// Each title from its two halves, in either order. An upper half may head several columns, as "Decay" does.
    /// </summary>
    private static SheetRow Joined(SheetRow upper, SheetRow lower, WantedColumns wanted)
    {
        var width = Math.Max(upper.Cells.Length, lower.Cells.Length);
        var cells = new object?[Math.Min(width, ColumnsSearched)];
        var heading = "";
        for (var i = 0; i < cells.Length; i++)
        {
            if (NumberText.IsNumber(lower[i]))
                return lower with { Cells = [] };

            var above = upper[i] as string ?? "";
            var below = lower[i] as string ?? "";
            if (above != "")
                heading = above;
            string[] readings = below == "" ? [above] : [$"{heading} {below}", $"{below} {heading}", below, above];
            var known = readings.FirstOrDefault(title => wanted.Known(title) is not null);
            cells[i] = SheetRow.CellOf(known ?? $"{above} {below}");
        }
        return lower with { Cells = [.. cells] };
    }
}
