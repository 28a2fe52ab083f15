namespace ResearchKit;

/// <summary>Finds the best q for given feeds. It is all that the search for feeds knows of the model.</summary>
internal interface IFeedSizer
{
    /// <summary>An estimate of the minimum that is nearest to a point of the grid.</summary>
    Appraisal AppraiseNearestMinimum(ReadOnlySpan<int> feeds, int startNode);

    /// <summary>
    /// An estimate of the better of the minima, leaving out a second one that cannot reach the cutoff.
    /// </summary>
    Appraisal AppraiseBothMinima(ReadOnlySpan<int> feeds, int startNode, double cutoff);

    /// <summary>The best q near an appraisal's point of the grid, and its value, to rounding error.</summary>
    SizedValue Refine(int[] feeds, int node);

    /// <summary>
    /// The best of all q. It may be <see cref="SizedValue.None"/> if none has a value below the one given.
    /// </summary>
    SizedValue BestBelow(int[] feeds, double toBeat);

    /// <inheritdoc cref="FeedEvaluator.Slack"/>
    double Slack(ReadOnlySpan<int> feeds, in Refill refill);
}
