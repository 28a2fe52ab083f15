using System.Text.Json.Nodes;

namespace ResearchKit.Book;

/// <summary>The tags of a cell that mean something here. The first five are Jupyter's.</summary>
internal static class Tags
{
    public const string SkipExecution = "skip-execution";
    public const string RaisesException = "raises-exception";
    public const string RemoveCell = "remove-cell";
    public const string RemoveInput = "remove-input";
    public const string RemoveOutput = "remove-output";
    public const string Solution = "solution";
    public const string SolutionsHeading = "solutions-heading";
    public const string FrontPage = "front-page";

    /// <summary>The start of a tag such as <c>claim-C7</c>.</summary>
    public const string Claim = "claim-";

    /// <summary>The start of a tag such as <c>answer-6.3</c>, on the cell for an answer in words.</summary>
    public const string Answer = "answer-";

    /// <summary>nbconvert's manual writes the tags that remove with an underscore, so both spellings count.</summary>
    public static IEnumerable<string> Of(JsonNode? cell) =>
        from node in cell.At("metadata", "tags") as JsonArray ?? []
        let tag = node.TextAt()
        where tag is not null
        select tag is "remove_cell" or "remove_input" or "remove_output" ? tag.Replace('_', '-') : tag;
}
