using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>A plan as a user would type it, with every digit.</summary>
internal static class PlanText
{
    /// <summary>The flags of <c>researchkit evaluate</c>.</summary>
    public static string Flags(Plan plan) => plan.Feeds is { } feeds
        ? Invariant($"--feeds {string.Join(',', feeds)} --transfer-size {plan.TransferSize}")
        : Invariant($"--shipments {plan.Shipments} --transfers {plan.Transfers} ")
            + Invariant($"--transfer-size {plan.TransferSize} --ratio {plan.Ratio}");

    /// <summary>An expression for a notebook's cell.</summary>
    public static string Code(Plan plan) => plan.Feeds is { } feeds
        ? Invariant($"Plan.WhenNeeded([{string.Join(", ", feeds)}], {plan.TransferSize})")
        : Invariant($"new Plan({plan.Shipments}, {plan.Transfers}, {plan.TransferSize}, {plan.Ratio})");

    /// <summary>What costed a result: a reading, after the article given, or a reader's own model.</summary>
    public static string Source(Result result, string article = "") =>
        result.Model is null ? $"{article}{ResultFields.Word(result.Reading)} reading" : "your own model";
}
