namespace ResearchKit.Notebooks;

/// <summary>Keys in stored notebooks whose question the library now answers differently.</summary>
internal static class CorrectedKeys
{
    /// <summary>Exercise 17.1 asks for a simulation's result, which depends on how lots are rounded.</summary>
    private static readonly Dictionary<string, string> Today = new() { ["6768d88d39"] = "a1135d5b46" };

    /// <summary>The key, and the key of today's answer if that is another. An exercise accepts both.</summary>
    public static string[] With(string key) => Today.TryGetValue(key, out var corrected) ? [key, corrected] : [key];
}
