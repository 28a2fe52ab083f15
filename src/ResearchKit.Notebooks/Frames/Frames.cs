using System.Globalization;
using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>Short ways into and out of a DataFrame. Numbers are always doubles or whole, never 32-bit floats.</summary>
public static class Frames
{
    /// <summary>A frame with a row for each item and a column for each of its properties.</summary>
    public static DataFrame ToFrame<T>(this IEnumerable<T> items)
    {
        T[] rows = [.. items];
        return new(typeof(T).GetProperties().OrderBy(p => p.MetadataToken)
            .Select(p => NewColumn(p.Name, Nullable.GetUnderlyingType(p.PropertyType) ?? p.PropertyType, rows.Select(row => p.GetValue(row)))));
    }

    /// <summary>A column's numbers, with NaN where a row has none.</summary>
    public static double[] Numbers(this DataFrame frame, string column) => frame.Column(column) is var found && found.IsNumericColumn()
        ? [.. found.Cast<object?>().Select(Number)]
        : throw new InvalidInputException($"Column {column} holds text, not numbers.");

    /// <summary>A column's values as text, empty where a row has none.</summary>
    public static string[] Texts(this DataFrame frame, string column) => [.. frame.Column(column).Cast<object?>().Select(Text)];

    /// <summary>The rows whose column has one of these values: numbers, text, or a <see cref="Reading"/>.</summary>
    public static DataFrame Only(this DataFrame frame, string column, params object[] values)
    {
        var wanted = values.Select(Text).ToHashSet();
        return frame.Filter(new BooleanDataFrameColumn("keep", frame.Texts(column).Select(wanted.Contains)));
    }

    /// <summary>These columns alone, in this order.</summary>
    public static DataFrame Pick(this DataFrame frame, params string[] columns) => new(columns.Select(name => frame.Column(name).Clone()));

    /// <summary>A copy with one more column, worked out from two others.</summary>
    public static DataFrame With(this DataFrame frame, string name, string first, string second, Func<double, double, double> value) => new(
        frame.Columns.Where(column => column.Name != name).Select(column => column.Clone())
            .Append(new DoubleDataFrameColumn(name, frame.Numbers(first).Zip(frame.Numbers(second), value))));

    internal static DataFrameColumn Column(this DataFrame frame, string name) => frame.Columns.IndexOf(name) is var index and >= 0
        ? frame.Columns[index]
        : throw new InvalidInputException($"There is no column {name}. The columns are {string.Join(", ", frame.Columns.Select(c => c.Name))}.");

    internal static double Number(object? value) => value is null ? double.NaN : Convert.ToDouble(value, CultureInfo.InvariantCulture);

    internal static string Text(object? value) =>
        value is Enum word ? ResultFields.Word(word) : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private static DataFrameColumn NewColumn(string name, Type type, IEnumerable<object?> values) =>
        type == typeof(double) ? new DoubleDataFrameColumn(name, values.Cast<double?>())
        : type == typeof(int) ? new Int32DataFrameColumn(name, values.Cast<int?>())
        : type == typeof(bool) ? new BooleanDataFrameColumn(name, values.Cast<bool?>())
        : new StringDataFrameColumn(name, values.Select(Text));
}
