using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ResearchKit.Notebooks;

/// <summary>
/// Reads a scenario from one flat JSON object. Comments, trailing commas, any letter case and the punctuation of a word
/// processor are accepted.
/// </summary>
public static partial class ScenarioFile
{
    private static readonly JsonReaderOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    /// <summary>The scenario in this file.</summary>
    /// <exception cref="InvalidInputException">
    /// The file cannot be read, or a field is missing, unknown, repeated or out of range.
    /// </exception>
    public static Scenario Read(string path) => ReadDraft(path).Finish(path);

    internal static ScenarioDraft ReadDraft(string path)
    {
        var text = PlainText(path);
        var bytes = Encoding.UTF8.GetBytes(text);
        var json = new Utf8JsonReader(bytes, Lenient);
        var draft = ScenarioDraft.Empty;
        HashSet<ScenarioField> seen = [];
        string? name = null;
        try
        {
            if (!json.Read() || json.TokenType != JsonTokenType.StartObject)
            {
                throw new InvalidInputException(
                    "a scenario is one JSON object, such as { \"productionRate\": 3500, … }.");
            }
            while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
            {
                name = Encoding.UTF8.GetString(json.ValueSpan);
                var field = FieldNames.Require(name);
                if (!seen.Add(field))
                    throw new InvalidInputException($"{field} is given twice. Keep one.");
                json.Read();
                draft = draft.With(field, Value(ref json, field));
            }
            json.Read(); // Throws if anything follows the object.
            return draft;
        }
        catch (JsonException broken)
        {
            var detail = ForeignCharacter(text, broken)
                ?? broken.Message.Split([" LineNumber", " Expected the input"], StringSplitOptions.None)[0];
            var place = name is null ? "" : $", at or after {name}";
            throw new InvalidInputException($"{path} line {broken.LineNumber + 1}: broken JSON{place}. {detail}");
        }
        catch (InvalidInputException refused)
        {
            var line = bytes.AsSpan(0, (int)json.TokenStartIndex).Count((byte)'\n') + 1;
            throw new InvalidInputException($"{path} line {line}, {refused.Message}");
        }
    }

    /// <summary>A scenario holds only names and numbers, so plain punctuation changes none of its values.</summary>
    private static string PlainText(string path)
    {
        var saved = InputFile.Read(path, megabytes: 1, "a scenario");
        if (saved.AsSpan().StartsWith(@"{\rtf"u8) || saved.AsSpan().StartsWith("PK\u0003\u0004"u8))
        {
            throw new InvalidInputException(
                $"{path} is rich text (RTF), an office document or a zip archive. Save the scenario as plain text.");
        }

        using var reader = InputFile.Decode(saved);
        var text = reader.ReadToEnd().Replace('\v', '\n').ReplaceLineEndings("\n");
        text = Invisible().Replace(text, "");
        text = FullWidth().Replace(text, wide => $"{(char)(wide.Value[0] - '！' + '!')}");
        text = Space().Replace(text, " ");
        text = Dash().Replace(text, "-");
        return Quote().Replace(text, "\"");
    }

    /// <summary>Names the character at the fault if it is not ASCII. The parser gives only one byte.</summary>
    private static string? ForeignCharacter(string text, JsonException broken)
    {
        var line = Encoding.UTF8.GetBytes(text.Split('\n').ElementAtOrDefault((int)(broken.LineNumber ?? 0)) ?? "");
        var rest = line.AsSpan(Math.Min((int)(broken.BytePositionInLine ?? 0), line.Length));
        if (Rune.DecodeFromUtf8(rest, out var character, out _) != OperationStatus.Done || character.IsAscii)
            return null;
        return $"The character {Markup.Printable($"{character}")} (U+{character.Value:X4}) cannot stand here. "
            + "Give each field a plain number, with no unit.";
    }

    private static double? Value(ref Utf8JsonReader json, ScenarioField field) => json.TokenType switch
    {
        JsonTokenType.Number => json.GetDouble(),
        JsonTokenType.Null => null,
        JsonTokenType.String => throw new InvalidInputException(
            $"{field}: \"{Encoding.UTF8.GetString(json.ValueSpan)}\" is text. Give a finite number, without quotes."),
        _ => throw new InvalidInputException($"{field}: the value is not a number. Give one number."),
    };

    /// <summary>Soft hyphens, marks of direction, spaces of no width, and the end-of-file mark of DOS.</summary>
    [GeneratedRegex(@"[\p{Cf}\u001A]")]
    private static partial Regex Invisible();

    /// <summary>The forms of ASCII that keyboards for Chinese and Japanese give.</summary>
    [GeneratedRegex("[！-～]")]
    private static partial Regex FullWidth();

    [GeneratedRegex(@"[\p{Zs}-[ ]]")]
    private static partial Regex Space();

    [GeneratedRegex(@"[\p{Pd}−]")]
    private static partial Regex Dash();

    /// <summary>
    /// Any language's quotation mark. One between digits groups thousands, and is left to be refused.
    /// </summary>
    [GeneratedRegex(@"(?!(?<=[0-9]).[0-9])[\p{Pi}\p{Pf}„‚'`´′″「」『』〝〞〟]")]
    private static partial Regex Quote();
}
