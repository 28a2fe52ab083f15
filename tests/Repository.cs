namespace ResearchKit.Tests;

internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string At(string path) => Path.GetFullPath(Path.Combine(Root, path));

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "ResearchKit.sln")) ? folder.FullName : FindRoot(folder.Parent);
}
