using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class LatexTests
{
    [FactNeeding("pdflatex")]
    public void A_table_compiles_whatever_its_text()
    {
        static string Between(char first, char last) =>
            string.Concat(Enumerable.Range(first, last - first + 1).Select(code => (char)code));
        string[] texts =
        [
            "[1] first", "* second", @"\undefined{ 50% $ # & a_b ~ ^", "two\n\nlines -- <a|b>",
            Between(' ', 'O'), Between('P', '~'), Between('α', 'ω'), Between('Α', 'Ρ') + Between('Σ', 'Ω'),
            "β₁ Σt_i T_d 10⁻⁸ x² eˣ ½ ± × · − ≤ ≥ ≈ ∞ √ ∑ ∫ ← → ✓ ✗ ′", "– — ’ “ ” … † é ü ł £",
        ];
        double[] numbers = [-1.5, 2e-7, double.NaN, double.PositiveInfinity, 3e15];
        var frame = texts.Select((text, row) => (text, numbers[row % numbers.Length])).ToFrame().Headed("[λ]", "h_b");
        using var scratch = new Scratch();
        var (path, latex) = new Table(frame, "table.tex").Files().Single();
        scratch.Write(path, latex);
        scratch.Write("paper.tex",
            @"\documentclass{article}\usepackage{booktabs}\begin{document}\input{table}\end{document}");

        Run.Of("pdflatex", scratch.Folder, "-halt-on-error", "-no-shell-escape", "paper.tex").Succeeded();

        Assert.True(File.Exists(scratch["paper.pdf"]));
        Assert.DoesNotContain("Missing character", File.ReadAllText(scratch["paper.log"]));
    }
}
