package org.dtn.lang.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** The text of a file, and what it takes to write text back the way the file was saved. */
public final class TextFile {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final String text;
  private final Charset charset;
  private final boolean marked;

  private TextFile(String decoded, Charset charset) {
    this.marked = decoded.startsWith(BYTE_ORDER_MARK);
    this.text = marked ? decoded.substring(1) : decoded;
    this.charset = charset;
  }

  /**
   * Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and otherwise Windows-1252.
   * No byte is lost: encoding the text gives the same bytes again.
   */
  public static TextFile decode(byte[] bytes) {
    return decode(bytes, unicodeForm(bytes))
        .or(() -> decode(bytes, Charset.forName("windows-1252")))
        .orElseGet(
            () ->
                new TextFile(
                    new String(bytes, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1));
  }

  private static Optional<TextFile> decode(byte[] bytes, Charset charset) {
    String decoded = new String(bytes, charset);
    if (Arrays.equals(decoded.getBytes(charset), bytes)) {
      return Optional.of(new TextFile(decoded, charset));
    }
    // The decoders of UTF-32 swallow the mark; the others keep it.
    String marked = BYTE_ORDER_MARK + decoded;
    return Arrays.equals(marked.getBytes(charset), bytes)
        ? Optional.of(new TextFile(marked, charset))
        : Optional.empty();
  }

  /** A model starts with a mark or an ASCII character, whose zero bytes give the form away. */
  private static Charset unicodeForm(byte[] bytes) {
    if (bytes.length < 4) {
      return bytes.length == 2 ? utf16Form(bytes) : StandardCharsets.UTF_8;
    }
    if (bytes[0] == 0 && bytes[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    return bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : utf16Form(bytes);
  }

  private static Charset utf16Form(byte[] bytes) {
    int first = bytes[0] & 0xFF;
    int second = bytes[1] & 0xFF;
    if (first == 0 || (first == 0xFE && second == 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    if (second == 0 || (first == 0xFF && second == 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  /** The text without a byte-order mark, with its line ends as they are. */
  public String text() {
    return text;
  }

  /** Another text in this file's encoding, with a byte-order mark if this file has one. */
  public byte[] encode(String newText) {
    return (marked ? BYTE_ORDER_MARK + newText : newText).getBytes(charset);
  }
}
