// Every notebook starts by importing this script. Running it again does no harm.
if (!System.IO.File.Exists("lib/ResearchKit.Notebooks.dll"))
    throw new System.IO.FileNotFoundException("notebooks/lib is missing. Run `dotnet build` in the repository's root folder, then run this cell again.");

// The rest is compiled apart, so that the test above runs before the libraries are looked for.
#!csharp
#load "lib/references.csx"

using MathNet.Numerics;
using Microsoft.Data.Analysis;
using Microsoft.DotNet.Interactive.Formatting;
using ResearchKit;
using ResearchKit.Notebooks;
using static System.Math;

// Numbers in labels get a decimal point, like those in the prose.
System.Globalization.CultureInfo.DefaultThreadCurrentCulture = System.Globalization.CultureInfo.InvariantCulture;

Formatter.Register<IExhibit>((exhibit, page) => page.Write(exhibit.ToHtml()), "text/html");
Formatter.Register<DataFrame>((frame, page) => page.Write(new Table(frame).ToHtml()), "text/html");
Formatter.Register<Result>((result, page) => page.Write(new PlanReport(result).ToHtml()), "text/html");

/// <summary>Shows a sentence with computed numbers in it.</summary>
void Say(FormattableString sentence) => new Remark(sentence).Display();

/// <summary>Shows an error beside its tolerance, and fails the notebook if it is larger.</summary>
void Check(string what, double error, double tolerance) => PassedCheck.Within(what, error, tolerance).Display();

/// <summary>Shows a statement that the prose relies on, and fails the notebook if it is false.</summary>
void Check(string statement, bool holds) => PassedCheck.That(statement, holds).Display();

/// <summary>The path of a file in the data folder, which lies among the notebooks or beside their folder.</summary>
string Data(string name) => System.IO.Path.Combine(System.IO.Directory.Exists("data") ? "data" : "../data", name);
