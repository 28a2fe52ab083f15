using System.Reflection;
using ResearchKit.Notebooks;

namespace ResearchKit.Book;

/// <summary>The notebooks and data that are installed with the tool, and the libraries that they need.</summary>
internal static class Bundle
{
    public static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "course");

    /// <summary>Each file, with its place in a working copy.</summary>
    public static IEnumerable<(string Source, string Place)> Files()
    {
        var course = Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Select(file => (file, PlaceOf(file)));
        var libraries = Libraries().Select(file => (file, $"lib/{Path.GetFileName(file)}"));
        return course.Concat(libraries).OrderBy(file => file.Item2, StringComparer.Ordinal);
    }

    /// <summary>NuGet leaves out names that start with a dot, so <c>.vscode</c> is bundled without its own.</summary>
    private static string PlaceOf(string file)
    {
        var place = Path.GetRelativePath(Folder, file).Replace('\\', '/');
        return place.StartsWith("vscode/", StringComparison.Ordinal) ? "." + place : place;
    }

    /// <summary>ResearchKit.Notebooks with its documentation, and all that it needs beyond .NET itself.</summary>
    private static IEnumerable<string> Libraries()
    {
        List<string> names = [typeof(Sweep).Assembly.GetName().Name!];
        for (var i = 0; i < names.Count; i++)
        {
            var needed = Assembly.Load(names[i]).GetReferencedAssemblies().Select(reference => reference.Name!);
            names.AddRange([.. needed.Except(names).Where(name => File.Exists(Beside(name + ".dll")))]);
        }
        return names.SelectMany(name => new[] { Beside(name + ".dll"), Beside(name + ".xml") }).Where(File.Exists);
    }

    private static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);
}
