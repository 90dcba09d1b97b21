package org.dtn.lang.ide.document;

import java.util.Optional;
import org.dtn.analysis.model.Network;
import org.dtn.lang.LoadedModel;
import org.dtn.lang.ModelLoader;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.scoping.Scopes;

/** A revision after parsing. What leads to the EMF model is for the syntax thread alone. */
public final class Snapshot {
  private static final String SAMPLE =
      "network N const K = 1 clock x location a[0..K] invariant x <= K initial a[0]"
          + " for i in 0..K { a[i] -> a[0] when x > 0 sees a[*] reset x } property p: E<> a[1]";

  private final String uri;
  private final int version;
  private final SourceText text;
  private final Optional<LoadedModel> loaded;
  private final Optional<String> failure;

  private Names names;

  private Snapshot(
      String uri,
      int version,
      SourceText text,
      Optional<LoadedModel> loaded,
      Optional<String> failure) {
    this.uri = uri;
    this.version = version;
    this.text = text;
    this.loaded = loaded;
    this.failure = failure;
  }

  static Snapshot load(String uri, int version, SourceText text) {
    String failure;
    try {
      return new Snapshot(
          uri, version, text, Optional.of(ModelLoader.load(text.content())), Optional.empty());
    } catch (OutOfMemoryError e) {
      failure =
          "The server ran out of memory while reading this file. Give Java a larger heap (-Xmx).";
    } catch (RuntimeException | StackOverflowError e) {
      failure = "An internal error, which we would like to hear of: " + e;
    }
    return new Snapshot(uri, version, text, Optional.empty(), Optional.of(failure));
  }

  /** Sets up the parser while the client is still getting ready. */
  public static void prepare() {
    ModelLoader.load(SAMPLE);
  }

  public String uri() {
    return uri;
  }

  /** The last part of the URI, as the user would read it. */
  public String fileName() {
    String segment = uri.substring(Math.max(uri.lastIndexOf('/'), uri.indexOf(':')) + 1);
    return org.eclipse.emf.common.util.URI.decode(segment);
  }

  public int version() {
    return version;
  }

  public SourceText text() {
    return text;
  }

  /** Empty only after a {@link #failure()}. */
  public Optional<LoadedModel> loaded() {
    return loaded;
  }

  /** Why the text could not be read at all, through no fault of its own. */
  public Optional<String> failure() {
    return failure;
  }

  /** As much as the parser could make of the text. */
  public Optional<Model> syntax() {
    return loaded.flatMap(LoadedModel::syntax);
  }

  /** Present together with the {@link #syntax()}. */
  public Optional<Scopes> scopes() {
    return loaded.flatMap(LoadedModel::scopes);
  }

  /** Empty while the text has errors. */
  public Optional<Network> network() {
    return loaded.flatMap(LoadedModel::network);
  }

  public Names names() {
    if (names == null) {
      names = new Names(syntax());
    }
    return names;
  }
}
