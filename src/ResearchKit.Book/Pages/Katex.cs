using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace ResearchKit.Book;

/// <summary>Runs KaTeX under Node.js, to turn TeX into MathML.</summary>
internal static class Katex
{
    private const string FolderSetting = "RESEARCHKIT_KATEX";

    /// <summary>A JSON object from each formula, with its dollar signs, to its MathML.</summary>
    public static string Typeset(string[] formulas)
    {
        var needs = $"{formulas[0]} is new. "
            + $"To typeset it, refresh needs Node.js, and {FolderSetting} set to the dist folder of KaTeX.";
        var folder = Environment.GetEnvironmentVariable(FolderSetting) ?? throw new InvalidInputException(needs);
        try
        {
            return Run(folder, JsonSerializer.Serialize(formulas));
        }
        catch (Win32Exception)
        {
            throw new InvalidInputException(needs);
        }
    }

    private static string Run(string folder, string input)
    {
        var script = Markup.Resource(typeof(Katex).Assembly, "typeset.js");
        var library = Path.GetFullPath(Path.Combine(folder, "katex.js"));
        using var node = Process.Start(new ProcessStartInfo("node", ["-e", script, library])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        })!;
        node.StandardInput.Write(input);
        node.StandardInput.Close();
        var output = node.StandardOutput.ReadToEnd();
        node.WaitForExit();
        if (node.ExitCode != 0)
            throw new InvalidInputException("KaTeX failed, as it says above. Nothing was written.");
        return output;
    }
}
