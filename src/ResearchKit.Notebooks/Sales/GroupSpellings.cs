namespace ResearchKit.Notebooks;

/// <summary>
/// Keeps a group whole when its name is spaced in several ways, as with a no-break space or a doubled one.
/// </summary>
internal sealed class GroupSpellings
{
    private readonly Dictionary<string, string> firstByLook = [];

    /// <summary>The first name given here that looks like this one.</summary>
    public string First(string name)
    {
        var words = name.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        var look = string.Join(' ', words);
        firstByLook.TryAdd(look, name);
        return firstByLook[look];
    }
}
