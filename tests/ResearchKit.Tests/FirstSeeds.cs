namespace ResearchKit.Tests;

internal static class FirstSeeds
{
    public static TheoryData<int> Take(int count) => [.. Enumerable.Range(0, count)];
}
