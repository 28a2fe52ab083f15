using System.Collections;
using System.Runtime.CompilerServices;

namespace ResearchKit.Tables;

/// <summary>Neighbouring cells that show one value: a single cell, or one row of a merged range.</summary>
internal readonly record struct CellRun(int First, int Last, object Value);

/// <summary>
/// A row's cells from the first column on, with null for an empty one. Only those that are filled take memory, so a
/// stray cell far to the right costs no more than any other.
/// </summary>
[CollectionBuilder(typeof(RowCells), nameof(Of))]
internal sealed class RowCells : IReadOnlyList<object?>
{
    private readonly CellRun[] runs;

    /// <param name="runs">From left to right, with no overlap.</param>
    /// <param name="length">The count of cells, if empty ones follow the last run.</param>
    public RowCells(IEnumerable<CellRun> runs, int length = 0)
    {
        this.runs = [.. runs];
        Length = Math.Max(length, Width);
    }

    /// <summary>The count of cells, empty or not.</summary>
    public int Length { get; }

    /// <summary>The count of cells up to the last that is not empty.</summary>
    public int Width => runs.Length == 0 ? 0 : runs[^1].Last + 1;

    /// <summary>The cells that are not empty. Going through these skips the gaps, however wide.</summary>
    public IEnumerable<(int Column, object Value)> Filled
    {
        get
        {
            foreach (var run in runs)
            {
                for (var column = run.First; column <= run.Last; column++)
                    yield return (column, run.Value);
            }
        }
    }

    /// <summary>What the cells that are not empty hold.</summary>
    public IEnumerable<object> Values => Filled.Select(cell => cell.Value);

    int IReadOnlyCollection<object?>.Count => Length;

    /// <summary>Null for an empty cell, and beyond the end.</summary>
    public object? this[int column]
    {
        get
        {
            // Up to its first gap or merged range, a row has one run to a column.
            if (column >= 0 && column < runs.Length && runs[column].First == column)
                return runs[column].Value;
            var found = runs.AsSpan().BinarySearch(new RunHolding(column));
            return found < 0 ? null : runs[found].Value;
        }
    }

    public static RowCells Of(ReadOnlySpan<object?> cells)
    {
        List<CellRun> filled = [];
        for (var column = 0; column < cells.Length; column++)
        {
            if (cells[column] is { } value)
                filled.Add(new(column, column, value));
        }
        return new(filled, cells.Length);
    }

    /// <summary>
    /// These cells, with others laid over them. Where two of those overlap, the one on the left is kept.
    /// </summary>
    public RowCells Under(IEnumerable<CellRun> covering)
    {
        List<CellRun> apart = [];
        foreach (var run in covering.OrderBy(run => run.First))
        {
            if (apart.Count == 0 || run.First > apart[^1].Last)
                apart.Add(run);
        }
        var cover = new RowCells(apart);
        var showing = Filled.Where(cell => cover[cell.Column] is null)
            .Select(cell => new CellRun(cell.Column, cell.Column, cell.Value));
        return new(apart.Concat(showing).OrderBy(run => run.First), Length);
    }

    public IEnumerator<object?> GetEnumerator()
    {
        var column = 0;
        foreach (var run in runs)
        {
            for (; column <= run.Last; column++)
                yield return column < run.First ? null : run.Value;
        }
        for (; column < Length; column++)
            yield return null;
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private readonly struct RunHolding(int column) : IComparable<CellRun>
    {
        public int CompareTo(CellRun run)
        {
            if (column < run.First)
                return -1;
            return column > run.Last ? 1 : 0;
        }
    }
}
