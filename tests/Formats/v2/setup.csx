// Every notebook starts by importing this script. Running it again does no harm.
if (!System.IO.File.Exists("lib/ResearchKit.Notebooks.dll"))
    throw new System.IO.FileNotFoundException(
        "notebooks/lib is missing. Run `dotnet build` in the repository's root folder, then run this cell again.");

// The rest is compiled apart, so that the test above runs before the libraries are looked for.
#!csharp
#load "lib/kernel.csx"

using MathNet.Numerics;
using Microsoft.Data.Analysis;
using Microsoft.DotNet.Interactive.Formatting;
using ResearchKit;
using ResearchKit.Notebooks;
using static System.Math;

/// <summary>Shows a sentence with computed numbers in it.</summary>
void Say(FormattableString sentence) => new Remark(sentence).Display();

/// <summary>Shows an error beside its tolerance, with a tick or a cross. A cross fails `reproduce`.</summary>
void Check(string what, double error, double tolerance) => CheckOutcome.Within(what, error, tolerance).ToShow().Display();

/// <summary>Shows a statement that the prose relies on, with a tick or a cross.</summary>
void Check(string statement, bool holds) => CheckOutcome.That(statement, holds).ToShow().Display();

/// <summary>The path of a file in the data folder, which lies among the notebooks or beside their folder.</summary>
string Data(string name) => System.IO.Path.Combine(System.IO.Directory.Exists("data") ? "data" : "../data", name);
