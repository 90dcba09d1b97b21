package org.dtn.report.markup;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A style sheet or script that ships with the tool. */
public final class Asset {
  private static final Pattern DEFINITION =
      Pattern.compile("(--[\\w-]+): (?:var\\(--light, (#\\w+)[^;]+|([^;]+));");
  private static final Pattern USE = Pattern.compile("var\\((--[\\w-]+)\\)");

  private final String text;

  private Asset(String text) {
    this.text = text;
  }

  /** The named resources, one after the other. */
  public static Asset load(String... names) {
    return new Asset(Stream.of(names).map(Asset::read).collect(Collectors.joining("\n")));
  }

  /**
   * This style sheet with each variable replaced by its light value in the palette. Drawing
   * programs and converters to PDF do not know variables.
   */
  public Asset resolvedWith(Asset palette) {
    Map<String, String> values = new HashMap<>();
    DEFINITION
        .matcher(palette.text)
        .results()
        .forEach(
            each ->
                values.put(
                    each.group(1), Objects.requireNonNullElse(each.group(2), each.group(3))));
    return new Asset(
        USE.matcher(text).replaceAll(use -> Matcher.quoteReplacement(values.get(use.group(1)))));
  }

  /** The source expression by which a content security policy admits exactly this text. */
  public String hashSource() {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  String text() {
    return text;
  }

  private static String read(String name) {
    try (InputStream in = Asset.class.getResourceAsStream("/org/dtn/report/" + name)) {
      byte[] bytes = Objects.requireNonNull(in, name).readAllBytes();
      // Browsers normalise line ends before they take the hash.
      return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
