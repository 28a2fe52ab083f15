namespace ResearchKit.Tests;

/// <summary>A folder that lasts for one test. Its name has a space and an accent, as users' folders do.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("research kit é").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name]));
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public void Dispose()
    {
        // Git marks its objects read-only, which on Windows stops their deletion. A link may lead out of the folder.
        var within = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        var files = new DirectoryInfo(Folder).EnumerateFiles("*", within);
        foreach (var file in files.Where(file => file.IsReadOnly))
            file.IsReadOnly = false;
        Directory.Delete(Folder, recursive: true);
    }
}
