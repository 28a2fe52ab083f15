using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>A column for a <see cref="TableView"/>, which asks only for the rows that it shows.</summary>
internal sealed record TableColumn(string Name, bool IsNumeric, Func<int, object?> ValueAt)
{
    public static TableColumn Of(DataFrameColumn column) =>
        new(column.Name, column.IsNumericColumn(), row => column[row]);

    public static TableColumn OfNumbers(string name, Func<int, double> valueAt) =>
        new(name, IsNumeric: true, row => valueAt(row));
}
