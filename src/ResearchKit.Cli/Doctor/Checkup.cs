namespace ResearchKit.Cli;

/// <summary>Examines a machine, mends it if asked, and reports a line for each finding.</summary>
internal sealed class Checkup(Machine machine, string? notebooks, TextWriter report)
{
    private const int LabelWidth = 8;

    /// <summary>Returns whether every editor that is installed can run the notebooks.</summary>
    public bool Run(bool fix)
    {
        if (fix)
        {
            foreach (var finding in ExamineEditors())
                Repair(finding);
        }

        var editors = ExamineEditors();
        Finding[] findings = [BuildCheck.ExamineSdk(machine), BuildCheck.ExamineLibraries(notebooks), .. editors];
        foreach (var finding in findings)
            Show(finding, offerFix: !fix);

        report.WriteLine();
        if (editors.All(finding => finding.Health == Health.Absent))
        {
            report.WriteLine("No editor was found. `researchkit reproduce` runs the notebooks without one.");
            return true;
        }
        var faults = findings.Count(finding => finding.Health == Health.Fault);
        var isForetold = findings.Any(finding => finding.Health == Health.Warning);
        report.WriteLine(faults switch
        {
            0 when isForetold && fix => "A fault is still to come, since it could not be prevented.",
            0 when isForetold => "A fault is to come. Run this command with --fix to prevent it.",
            0 => "No fault was found.",
            1 => "1 fault remains.",
            _ => $"{faults} faults remain.",
        });
        return faults == 0 && !(isForetold && fix);
    }

    private List<Finding> ExamineEditors() => [.. VsCodeCheck.Examine(machine), .. new JupyterCheck(machine).Examine()];

    private void Repair(Finding finding)
    {
        if (finding.Repair is null)
            return;
        try
        {
            var whatChanged = finding.Repair();
            WriteLine("fixed", $"{finding.Subject}: {whatChanged}");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            WriteLine("failed", $"{finding.Subject}: Could not mend it. {error.Message}");
        }
    }

    private void Show(Finding finding, bool offerFix)
    {
        WriteLine(finding.Health.ToString().ToLowerInvariant(), $"{finding.Subject}: {finding.Fact}");
        if (offerFix && finding.Repair is not null)
            WriteLine("", "Run this command again with --fix.");
        else if (finding.Advice is not null)
            WriteLine("", finding.Advice);
    }

    private void WriteLine(string label, string text) => report.WriteLine(label.PadRight(LabelWidth) + text);
}
