package org.dtn.eclipse;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;

/** The server's hover, as plain text, so that it needs no embedded browser. */
public final class TextHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return Model.of(viewer)
        .map(model -> Places.word(model.revision().text(), offset))
        .filter(word -> offset < word.getOffset() + word.getLength())
        .orElse(new Region(offset, 1));
  }

  @Override
  public String getHoverInfo2(ITextViewer viewer, IRegion region) {
    return Model.of(viewer)
        .flatMap(
            model -> {
              var params = new HoverParams(model.id(), model.position(region.getOffset()));
              return Futures.await(model.ask(text -> text.hover(params)));
            })
        .map(hover -> hover.getContents().getRight())
        .map(MarkupContent::getValue)
        .filter(text -> !text.isBlank())
        .orElse(null);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still demands it.
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    // Without a presenter, which would read `x < 2` as HTML.
    return parent -> new DefaultInformationControl(parent, (String) null, null);
  }
}
