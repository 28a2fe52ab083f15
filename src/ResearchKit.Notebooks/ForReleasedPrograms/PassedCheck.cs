namespace ResearchKit.Notebooks;

/// <summary>A check that held. One that does not hold throws, wherever it is run.</summary>
public sealed class PassedCheck : IExhibit
{
    private readonly CheckOutcome outcome;

    private PassedCheck(CheckOutcome outcome) => this.outcome = outcome.Required();

    /// <inheritdoc cref="CheckOutcome.Within"/>
    public static PassedCheck Within(string what, double error, double tolerance) =>
        new(CheckOutcome.Within(what, error, tolerance));

    /// <inheritdoc cref="CheckOutcome.That"/>
    public static PassedCheck That(string statement, bool holds) => new(CheckOutcome.That(statement, holds));

    /// <inheritdoc/>
    public string ToHtml() => outcome.ToHtml();
}
