namespace ResearchKit;

/// <summary>A model as the <see cref="SizeSearch"/> and the <see cref="PatchTrimmer"/> see it.</summary>
internal interface IPlanEvaluator
{
    /// <summary>The value of a family's plan with this length, which is infinite if its numbers overflow.</summary>
    /// <param name="family">All that is decided but the size.</param>
    /// <param name="length">The length of the run [L].</param>
    /// <param name="trial">Receives the whole plan, if it is given.</param>
    /// <param name="mostShipments">The trial gets the rules of no more shipments than this.</param>
    double Evaluate(in PlanFamily family, double length, TrialPlan? trial = null, int mostShipments = int.MaxValue);
}
