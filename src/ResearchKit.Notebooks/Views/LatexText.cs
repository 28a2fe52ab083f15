using System.Text;

namespace ResearchKit.Notebooks;

/// <summary>Turns plain text into LaTeX in which it stays text, and which pdflatex sets with no package.</summary>
internal static class LatexText
{
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉₊₋", Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", OnTheLine = "0123456789+-";

    /// <summary>Each character, and then how a formula writes it.</summary>
    private const string Symbols = """
        α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu µ\mu ν\nu ξ\xi οo
        π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega ϵ\epsilon ϕ\phi
        Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
        Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Ι\mathrm{I} Κ\mathrm{K} Μ\mathrm{M} Ν\mathrm{N}
        Ο\mathrm{O} Ρ\mathrm{P} Τ\mathrm{T} Χ\mathrm{X} ˣ^x ᵇ^b ᵏ^k ′' ½\frac{1}{2}
        −- ±\pm ×\times ·\cdot ≤\leq ≥\geq ≠\neq ≈\approx ∞\infty √\surd ∑\sum ∫\int ∂\partial
        ←\leftarrow →\rightarrow ✓\surd ✗\times << >> ||
        """;

    private static readonly Dictionary<char, string> Formulas = Symbols
        .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        .Concat(Subscripts.Zip(OnTheLine, (low, plain) => $"{low}_{plain}"))
        .Concat(Superscripts.Zip(OnTheLine, (high, plain) => $"{high}^{plain}"))
        .ToDictionary(entry => entry[0], entry => entry[1..]);

    /// <summary>
    /// A symbol such as T_d gets its subscript. Any other character that is not known here is left for TeX to set.
    /// </summary>
    public static string Of(string text)
    {
        var pieces = Markup.SplitAtSubscripts(Markup.Printable(text).Normalize(NormalizationForm.FormC));
        var latex = string.Concat(pieces.Select((piece, i) => i % 2 == 0 ? Escaped(piece) : $"$_{piece}$"));
        // TeX would join hyphens into a dash.
        return latex.Replace("--", "-{}-{}", StringComparison.Ordinal);
    }

    /// <summary>A number as a <see cref="TableView"/> writes it, with a true minus sign and power of ten.</summary>
    public static string OfNumber(string number) => number.Split('e') switch
    {
        [var digits, var exponent] => $@"${digits} \times 10^{{{exponent.TrimStart('+')}}}$",
        ["Infinity"] => @"$\infty$",
        ["-Infinity"] => @"$-\infty$",
        [['-', ..]] => $"${number}$",
        _ => Of(number),
    };

    private static string Escaped(string text) => string.Concat(text.Select(Escaped));

    private static string Escaped(char character) => character switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{character}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '"' => "''",
        // At the start of a row the first two would be read as options of the line break. The last makes ligatures.
        '[' or '*' or '`' => $"{{{character}}}",
        _ => Formulas.TryGetValue(character, out var formula) ? $"${formula}$" : $"{character}",
    };
}
