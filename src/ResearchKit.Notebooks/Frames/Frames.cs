using System.Globalization;
using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>Short ways into and out of a DataFrame. Numbers are always doubles or whole, never 32-bit floats.</summary>
public static class Frames
{
    private const string Timestamp = "yyyy-MM-dd HH:mm:ss.FFFFFFF";

    /// <summary>
    /// A frame with a row for each item, and a column for each of its public properties and fields. A tuple or a list
    /// gives the columns Item1, Item2, …, a dictionary its keys, and a single value the column <c>value</c>.
    /// </summary>
    public static DataFrame ToFrame<T>(this IEnumerable<T> items) => new(ItemColumns.Of(typeof(T), [.. items]));

    /// <summary>A column's numbers, with NaN where a row has none.</summary>
    public static double[] Numbers(this DataFrame frame, string column)
    {
        var found = frame.Column(column);
        if (!found.IsNumericColumn())
            throw new InvalidInputException($"Column {column} holds text, not numbers.");
        return [.. found.Cast<object?>().Select(Number)];
    }

    /// <summary>A column's values as text, empty where a row has none.</summary>
    public static string[] Texts(this DataFrame frame, string column) =>
        [.. frame.Column(column).Cast<object?>().Select(Text)];

    /// <summary>
    /// The rows whose column has one of these values: numbers, text, or a <see cref="Reading"/>. A sweep's
    /// <c>ratio</c> goes by what was asked for, so <see cref="ShipmentRatio.Optimal"/> is a value too.
    /// </summary>
    public static DataFrame Only(this DataFrame frame, string column, params object[] values)
    {
        var isKept = new bool[frame.Column(column).Length];
        foreach (var inColumn in values.Select(Text).GroupBy(value => frame.ColumnWith(column, value)))
        {
            var wanted = inColumn.ToHashSet();
            foreach (var (row, text) in frame.Texts(inColumn.Key).Index())
                isKept[row] |= wanted.Contains(text);
        }
        return frame.RowsMarked(isKept);
    }

    /// <summary>These columns alone, in this order.</summary>
    public static DataFrame Pick(this DataFrame frame, params string[] columns) =>
        new(columns.Select(name => frame.Column(name).Clone()));

    /// <summary>A copy for a reader, with these headings in words for its columns, in order.</summary>
    public static DataFrame Headed(this DataFrame frame, params string[] headings)
    {
        if (headings.Length != frame.Columns.Count)
        {
            throw new InvalidInputException(
                $"The frame has {frame.Columns.Count} columns and {headings.Length} headings. Give one for each.");
        }
        var columns = frame.Columns.Select(column => column.Clone()).ToArray();
        foreach (var (column, heading) in columns.Zip(headings))
            column.SetName(heading);
        return new(columns);
    }

    /// <summary>This frame's columns, and then those of another with as many rows.</summary>
    public static DataFrame Beside(this DataFrame left, DataFrame right)
    {
        if (left.Rows.Count != right.Rows.Count)
        {
            throw new InvalidInputException(
                $"One frame has {left.Rows.Count} rows and the other {right.Rows.Count}. Give as many in each.");
        }
        return new(left.Columns.Concat(right.Columns).Select(column => column.Clone()));
    }

    /// <summary>A copy with one more column, worked out from two others.</summary>
    public static DataFrame With(
        this DataFrame frame, string name, string first, string second, Func<double, double, double> value)
    {
        var added = new DoubleDataFrameColumn(name, frame.Numbers(first).Zip(frame.Numbers(second), value));
        var kept = frame.Columns.Where(column => column.Name != name).Select(column => column.Clone());
        return new(kept.Append(added));
    }

    internal static DataFrame RowsMarked(this DataFrame frame, IEnumerable<bool> isKept) =>
        frame.Filter(new BooleanDataFrameColumn("keep", isKept));

    internal static bool Has(this DataFrame frame, string column) => frame.Columns.IndexOf(column) >= 0;

    internal static DataFrameColumn Column(this DataFrame frame, string name)
    {
        var index = frame.Columns.IndexOf(name);
        if (index >= 0)
            return frame.Columns[index];
        var known = string.Join(", ", frame.Columns.Select(column => column.Name));
        throw new InvalidInputException($"There is no column {name}. The columns are {known}.");
    }

    internal static double Number(object? value) =>
        value is null ? double.NaN : Convert.ToDouble(value, CultureInfo.InvariantCulture);

    /// <summary>A value as files hold it. Dates are written year first, as ISO 8601 has them.</summary>
    internal static string Text(object? value) => value switch
    {
        Enum word => ResultFields.Word(word),
        0.0 => "0", // −0 too.
        DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
        DateTime day when day.TimeOfDay == default => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTime moment => moment.ToString(Timestamp, CultureInfo.InvariantCulture),
        DateTimeOffset moment => moment.ToString(Timestamp + "zzz", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    internal static DataFrameColumn NewColumn(string name, Type type, IEnumerable<object?> values)
    {
        IEnumerable<T?> As<T>(Func<object, T> convert) where T : struct =>
            values.Select(value => value is null ? (T?)null : convert(value));
        var typeCode = type.IsEnum ? TypeCode.String : Type.GetTypeCode(type);
        return typeCode switch
        {
            TypeCode.Boolean => new BooleanDataFrameColumn(name, values.Cast<bool?>()),
            >= TypeCode.SByte and <= TypeCode.Int32 => new Int32DataFrameColumn(name, As(value => (int)Number(value))),
            TypeCode.UInt32 or TypeCode.Int64 =>
                new Int64DataFrameColumn(name, As(value => Convert.ToInt64(value, CultureInfo.InvariantCulture))),
            // Through its digits, so that 0.1f is 0.1.
            TypeCode.Single =>
                new DoubleDataFrameColumn(name, As(value => double.Parse(Text(value), CultureInfo.InvariantCulture))),
            TypeCode.UInt64 or TypeCode.Double or TypeCode.Decimal => new DoubleDataFrameColumn(name, As(Number)),
            _ => new StringDataFrameColumn(name, values.Select(Text)),
        };
    }
}
