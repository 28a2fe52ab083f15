using ResearchKit.Tables;

namespace ResearchKit.Notebooks;

/// <summary>
/// Reads tables as all input here is read: a host can stop it, and a fault is an <see cref="InvalidInputException"/>.
/// </summary>
internal static class TableInput
{
    /// <param name="path">The file.</param>
    /// <param name="texts">The columns that hold words. In a series they group the periods.</param>
    /// <param name="numbers">The columns that hold numbers.</param>
    /// <param name="options">What the user overrules.</param>
    /// <param name="summed">For a series of periods, the column of counts that any total sums.</param>
    public static FileTable Read(
        string path, string[] texts, string[] numbers, ReadOptions options, string? summed = null)
    {
        var wanted = new WantedColumns(texts, numbers)
        {
            Summed = summed,
            Groups = summed is null ? [] : texts,
            OrdinaryTitles = ["day", "dispatched", "dispatcher", "dispatches", "stocks"],
            NeverSuggested = ["dispatch"],
            ValueWords = Choices.Words,
        };
        return InputFile.AsInput(() => FileTable.Read(path, wanted, options, Supervision.Or(default)));
    }

    public static ReadOptions Options(DecimalMark? mark, string? sheet, RowChoices rows) => new()
    {
        DecimalSeparator = mark switch
        {
            null => null,
            DecimalMark.Comma => DecimalSeparator.Comma,
            _ => DecimalSeparator.Point,
        },
        Sheet = sheet,
        KeepRows = rows.Keep,
        SkipRows = rows.Skip,
    };

    public static void RequireColumns(this FileTable table, IEnumerable<string> names, string advice)
    {
        if (names.Where(name => !table.Has(name)).ToArray() is [_, ..] missing)
            throw new InvalidInputException($"{table.Path} has no column for {string.Join(", ", missing)}.{advice}");
    }

    /// <summary>Reads from a row, and sees that any complaint starts with the file and the row.</summary>
    public static T Reading<T>(this TableRow row, Func<T> read)
    {
        Supervision.ThrowIfStopped();
        try
        {
            row.RequireAligned();
            return read();
        }
        catch (TableException placed)
        {
            throw new InvalidInputException(placed.Message);
        }
        catch (InvalidInputException refused)
        {
            throw new InvalidInputException($"{row.Place}, {refused.Message}");
        }
    }

    /// <summary>A note of the columns that were not read, if there are any.</summary>
    public static string[] UnusedNote(this FileTable table, string? besides = null) =>
        table.UnusedColumns().Where(title => title != besides).ToArray() is [_, ..] unused
            ? [$"Unused columns: {string.Join(", ", unused)}."]
            : [];

    /// <summary>A note of what was done with these rows, if there are any.</summary>
    public static string[] RowsNote(this FileTable table, string what, IEnumerable<TableRow> rows) =>
        rows.ToArray() is [_, ..] all ? [$"{what}: {table.Describe(all)}."] : [];
}
