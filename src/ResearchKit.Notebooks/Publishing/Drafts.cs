using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace ResearchKit.Notebooks.Publishing;

/// <summary>
/// The hidden files that stand beside the outputs while those are written. Each is named after its process, so that a
/// later run can tell what a killed one left from what a running one needs.
/// </summary>
internal static partial class Drafts
{
    public static string NewIn(string folder) =>
        Path.Combine(folder, $".{Environment.ProcessId}-{Path.GetRandomFileName()}.partial");

    public static void RemoveAbandonedIn(string folder)
    {
        foreach (var file in Directory.GetFiles(folder, ".*.partial"))
        {
            var name = Name().Match(Path.GetFileName(file));
            if (name.Success && !IsRunning(name.Groups["process"]))
                Remove(file);
        }
    }

    /// <summary>One that cannot be removed now is left for a later run.</summary>
    public static void Remove(string draft)
    {
        try
        {
            File.Delete(draft);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The outputs matter more than a hidden file.
        }
    }

    /// <summary>Earlier releases put no process in the name.</summary>
    private static bool IsRunning(Group process)
    {
        if (!process.Success)
            return false;
        try
        {
            Process.GetProcessById(int.Parse(process.Value, CultureInfo.InvariantCulture)).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    [GeneratedRegex(@"^\.((?<process>[0-9]{1,9})-)?[a-z0-9]{8}\.[a-z0-9]{3}\.partial$")]
    private static partial Regex Name();
}
