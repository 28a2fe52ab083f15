namespace ResearchKit.Notebooks;

/// <summary>The shapes of a chart's points, in the order of use.</summary>
internal enum PointShape
{
    Circle,
    Square,
    Diamond,
    Triangle,
}
