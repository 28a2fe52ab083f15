using Microsoft.Data.Analysis;

namespace ResearchKit.Notebooks;

/// <summary>
/// Where a sweep leaves λ to the optimizer, its column <c>ratio</c> has the λ that was found. Whoever picks or groups
/// rows by ratio means the one that was asked for, which has a column of its own.
/// </summary>
internal static class AskedRatio
{
    public const string Found = "ratio", Asked = "ratioAsked";

    /// <summary>The column by which to group rows.</summary>
    public static DataFrameColumn KeyColumn(this DataFrame frame, string name) =>
        frame.Column(name == Found && frame.Has(Asked) ? Asked : name);

    /// <summary>The column in which to look for a value. A λ that no row asked for is one that was found.</summary>
    public static string ColumnWith(this DataFrame frame, string name, string value)
    {
        if (name != Found)
            return name;
        if (frame.Has(Asked))
            return frame.Texts(Asked).Contains(value) ? Asked : Found;
        if (value == $"{ShipmentRatio.Optimal}" && frame.Column(Found).IsNumericColumn())
        {
            throw new InvalidInputException(
                $"The frame has no column {Asked}, so it does not say which ratios are optimal. "
                + "A sweep has it when ShipmentRatio.Optimal is among its ratios; keep it in Pick.");
        }
        return Found;
    }

    /// <summary>The policy of a row that has no ratio, to stand in the ratio's place. Otherwise null.</summary>
    public static string? StandIn(DataFrame frame, DataFrameColumn key, int row) =>
        key.Name is Found or Asked && key[row] is null or "" && frame.Has("dispatch")
            ? Frames.Text(frame["dispatch"][row])
            : null;
}
