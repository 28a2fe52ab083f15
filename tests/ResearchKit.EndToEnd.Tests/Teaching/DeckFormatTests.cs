using System.Text.RegularExpressions;

namespace ResearchKit.Tests;

/// <summary>How decks are made, on a made-up course.</summary>
[Collection(nameof(MadeUpLectures))]
public class DeckFormatTests(MadeUpLectures lectures)
{
    [Fact]
    public void A_lecture_s_file_gives_its_slides_with_their_minutes_scenarios_and_notes()
    {
        var deck = lectures[1];

        Assert.Equal("Lecture 1: squares & lines", deck.Title);
        Assert.Equal([1, 2.5m, 3], deck.Minutes);
        Assert.Contains("The square of twelve is 144</h2></header>", deck.Html);
        Assert.Contains("<footer><p>Scenario: twelve rows,\nmade up.</p></footer>", deck.Html);
        Assert.Contains("<aside><p>Ask who knew 144.</p></aside>", deck.Html);
        Assert.Contains("<aside><p>Read the last row.</p></aside>", deck.Html);
        Assert.Contains("<code>## not a slide\nMinutes: not a plan", deck.Html);
        Assert.DoesNotContain("Replaced by", deck.Html);
        Assert.Equal(["policy=when needed", "W=400"], deck.SliderSettings);
    }

    [Fact]
    public void A_table_is_cut_to_the_rows_asked_for() => Assert.Equal(
        ["1", "9", "100", "121", "144"],
        Regex.Matches(lectures[1].Html, "<td[^>]*>(.*?)</td>").Select(cell => cell.Groups[1].Value));

    [Fact]
    public void A_lecture_with_no_file_gets_its_slides_from_the_cells()
    {
        Assert.Equal("Lecture 2: stored", lectures[2].Title);
        Assert.Matches("(?s)At once.*class=\"fragment\"><p>A step later.*<aside><p>An aside", lectures[2].Html);
    }

    [Theory]
    [InlineData("Minutes: two", "\"Minutes: two\" is not a number of minutes.")]
    [InlineData("Minutes: -1", "\"Minutes: -1\" is not a number of minutes.")]
    [InlineData("Minutes: 1\n\nMinutes: 2", "it has more than one line of minutes.")]
    [InlineData("<!-- table: any rows 5-2 -->", "\"rows 5-2\" is not a list of rows.")]
    [InlineData("<!-- table: any rows 0,1 -->", "\"rows 0,1\" is not a list of rows.")]
    [InlineData("<!-- table: any row 1 -->", "<!-- table: any row 1 --> cannot be read.")]
    public void A_malformed_line_is_named_with_its_file_and_slide(string line, string message)
    {
        using var scratch = new Scratch();
        SmallCourse.Write(scratch, """{ "cells": [] }""", withLibraries: false);
        scratch.Write("notebooks/lecture-7.md", $"# Lecture 7\n\n## The point\n\n{line}\n");

        var run = Run.ToolIn(scratch.Folder, "reproduce");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains($"lecture-7.md, slide 2 (\"The point\"): {message}", run.Errors);
    }

    [FactNeeding("chromium")]
    public async Task Each_fault_of_a_slide_is_found()
    {
        string[] expected =
        [
            "slide 1: no title", "slide 1: no scenario", "slide 1: no minutes", "slide 2: unknown quote",
            "slide 3: empty excerpt", "slide 4: empty excerpt", "slide 5: long table", "slide 6: heading from the code",
            "slide 7: overflows", "slide 8: small text", "slide 9: small labels",
        ];
        await using var browser = await lectures[3].Open();

        Assert.Equal(expected, await DeckPage.Faults(browser));
    }

    [Theory]
    [InlineData("| 3.5 | 1–2 | a |\n| 3 | 3 | b |")]
    [InlineData("| 4 | 1–2 | a |\n| 3 | 3 | b |", "| 4 | 1–2 | should have 3.5 minutes")]
    [InlineData("| 3.5 | 1–2 | a |", "the rows do not cover slides 1 to 3 in turn")]
    public void A_guide_that_differs_from_its_deck_is_found(string rows, params string[] expected) =>
        Assert.Equal(expected, lectures[1].DifferencesFrom($"# Guide\n\n## Lecture 1: squares & lines\n\n{rows}\n"));
}
