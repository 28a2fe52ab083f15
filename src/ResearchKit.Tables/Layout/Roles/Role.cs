namespace ResearchKit.Tables;

/// <summary>What a row under the header is.</summary>
internal enum Role
{
    Item,

    /// <summary>An item with one sign of being a total: its label.</summary>
    LabelledAsTotal,

    /// <summary>An item with one sign of being a total: its numbers.</summary>
    AddsUp,

    /// <summary>An item with no numbers, and one sign of being a heading or a footer.</summary>
    LikeRemark,
    Total,
    Rule,
    Units,
    Remark,
    RepeatedHeader,
    OtherHeader,
    SkippedByUser,
}
