using System.Text;

namespace ResearchKit.Tables;

/// <summary>
/// Reads a byte that is not UTF-8 as Windows-1252, as it was when someone pasted it in, and leaves the rest alone.
/// </summary>
internal sealed class StrayBytes : DecoderFallback
{
    public static Encoding Utf8 { get; } =
        Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new StrayBytes());

    public override int MaxCharCount => 4;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

    private sealed class Buffer : DecoderFallbackBuffer
    {
        private string text = "";
        private int next;

        public override int Remaining => text.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            text = LegacyEncoding.Windows.GetString(bytesUnknown);
            next = 0;
            return true;
        }

        public override char GetNextChar()
        {
            if (next >= text.Length)
                return '\0';
            next++;
            return text[next - 1];
        }

        public override bool MovePrevious()
        {
            if (next == 0)
                return false;
            next--;
            return true;
        }
    }
}
