using System.Text;
using ResearchKit.Cli;

namespace ResearchKit.Tests;

/// <summary>Each verdict is that of <c>dotnet tool list --local</c> with SDK 10.0.401.</summary>
public class ToolManifestTests
{
    [Theory]
    [InlineData(MadeUpHome.Manifest)]
    [InlineData("""{ "isRoot": false }""")]
    [InlineData("""{ "isRoot": true, "isRoot": true }""")]
    [InlineData("""{ "isRoot": true, "tools": { "a": { "version": "1.0.0-beta.2", "commands": ["a"] } } }""")]
    [InlineData("\uFEFF{ \"isRoot\": true }\r\n")]
    public void What_dotnet_accepts_has_no_flaw(string text) => Assert.Null(FlawOf(Encoding.UTF8.GetBytes(text)));

    [Theory]
    [InlineData("{}", "isRoot")]
    [InlineData("""{ "isRoot": "true" }""", "isRoot")]
    [InlineData("""{ "isRoot": true, }""", "JSON")]
    [InlineData("""{ "isRoot": true, "version": 2 }""", "other than 1")]
    [InlineData("""{ "isRoot": true, "version": "1" }""", "other than 1")]
    [InlineData("""{ "isRoot": true, "tools": null }""", "tools")]
    [InlineData("""{ "isRoot": true, "tools": { "a": {} } }""", "a no valid \"version\"")]
    [InlineData("""{ "isRoot": true, "tools": { "a": { "version": "x", "commands": ["a"] } } }""", "version")]
    [InlineData("""{ "isRoot": true, "tools": { "a": { "version": "1.0.0", "commands": [] } } }""", "commands")]
    public void What_dotnet_rejects_has_its_flaw_named(string text, string flaw) =>
        Assert.Contains(flaw, FlawOf(Encoding.UTF8.GetBytes(text)));

    [Fact]
    public void A_manifest_saved_as_UTF_16_is_rejected() =>
        Assert.Contains("UTF-8", FlawOf(Encoding.Unicode.GetBytes("\uFEFF" + MadeUpHome.Manifest)));

    private static string FlawOf(byte[] manifest)
    {
        using var scratch = new Scratch();
        return ToolManifest.Flaw(scratch.Write("dotnet-tools.json", manifest));
    }
}
