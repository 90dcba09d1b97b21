package org.dtn.report;

import java.util.Optional;
import org.dtn.report.page.Page;
import org.dtn.report.results.ModelResults;

/** All results about a model as one HTML page that loads nothing else. */
public final class Report {
  private Report() {}

  /** The page to keep or pass on. It ends with the source text. */
  public static String html(ModelResults results, String fileName, String sourceText) {
    return Page.report(results, fileName, sourceText);
  }

  /**
   * The page for an editor to show beside the text. It reports clicks to its host and takes updates
   * from it, as docs/pictures.md describes.
   *
   * @param openRun the {@link org.dtn.report.story.RunStory#id()} of the run to open at
   */
  public static String preview(ModelResults results, String fileName, Optional<String> openRun) {
    return Page.preview(results, fileName, openRun);
  }
}
