namespace ResearchKit.Tests;

internal static class Near
{
    public static void Equal(double expected, double actual, double relative, string what = "", double scale = 0) =>
        Assert.True(
            Math.Abs(actual - expected) <= relative * Math.Max(Math.Abs(expected), scale),
            $"{what}: expected {expected:R}, got {actual:R}");

    public static void AtMost(double limit, double actual, double relative, string what = "") =>
        Assert.True(
            actual <= limit + relative * Math.Abs(limit),
            $"{what}: expected at most {limit:R}, got {actual:R}");
}
