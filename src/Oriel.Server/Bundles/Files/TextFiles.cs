using System.Text;
using Oriel.Server.Uploads.Reading;
using UtfUnknown;

namespace Oriel.Server.Bundles.Files;

/// <summary>Decodes a file however an editor saved it.</summary>
internal static class TextFiles
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>Lines end in a line feed. A code page has to be guessed, which adds a note.</summary>
    public static string Decode(string path, byte[] bytes, List<BundleNote> notes)
    {
        var text = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
            _ when System.Text.Unicode.Utf8.IsValid(bytes) => StrictUtf8.GetString(bytes),
            _ => Guess(path, bytes, notes),
        };
        return text.TrimStart('\uFEFF').TrimEnd('\0', '\u001A').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    private static string Guess(string path, byte[] bytes, List<BundleNote> notes)
    {
        var western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var lossy = Encoding.UTF8.GetString(bytes);
        var broken = lossy.AsSpan().Count('\uFFFD');
        if (lossy.Count(letter => letter > 127) > 3 * broken)
        {
            notes.Add(new BundleNote(path, $"The file is UTF-8 but for {broken} of its letters, which were read as {western.WebName}."));
            return Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new StrayByteFallback(western)).GetString(bytes);
        }

        // A few accented letters are too little to tell code pages apart, and most such files are Western.
        var detected = bytes.Count(value => value > 127) >= 16 ? CharsetDetector.DetectFromBytes(bytes).Detected : null;
        var encoding = detected is { Confidence: > 0.6f, Encoding: { } likely } && likely.CodePage != Encoding.UTF8.CodePage
            ? likely
            : western;
        notes.Add(
            new BundleNote(path, $"The file is not UTF-8, and was read as {encoding.WebName}. If letters look wrong, save it as UTF-8."));
        return encoding.GetString(bytes);
    }
}
