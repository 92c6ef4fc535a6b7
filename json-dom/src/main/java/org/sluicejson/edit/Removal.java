package org.sluicejson.edit;

import java.util.BitSet;
import java.util.function.Predicate;

/** Takes children out of one container of a text, and mends the commas. */
final class Removal {
  private final Outline outline;
  private final BitSet dropped = new BitSet();

  private Removal(Outline outline) {
    this.outline = outline;
  }

  /** Returns the text without the chosen children. */
  static String remove(Outline outline, Span container, Predicate<Span> chosen) {
    Removal removal = new Removal(outline);
    Span lastKept = null;
    for (Span child : container.children) {
      if (chosen.test(child)) {
        removal.dropChild(child);
      } else {
        lastKept = child;
      }
    }
    if (lastKept != null && lastKept.hasComma() && !container.lastChild().hasComma()) {
      removal.dropComma(lastKept.comma);
    }
    return removal.rest();
  }

  private void dropChild(Span child) {
    int tail = outline.afterBlanks(outline.afterComments(child.end));
    int lineEnd = tail == child.comma ? outline.afterBlanks(outline.afterComments(tail + 1)) : tail;
    if (outline.startsLine(child.start)
        && outline.isBreak(lineEnd)
        && !outline.hasBreak(child.end, lineEnd)) {
      dropped.set(outline.beforeBlanks(child.start), outline.afterBreak(lineEnd));
      if (child.comma > lineEnd) {
        dropComma(child.comma);
      }
    } else {
      dropFromSharedLine(child);
    }
  }

  private void dropFromSharedLine(Span child) {
    dropped.set(child.start, child.end);
    if (child.hasComma()) {
      boolean adjacent = outline.text().substring(child.end, child.comma).isBlank();
      dropped.set(adjacent ? child.end : child.comma, child.comma + 1);
    }
    // The blanks on one side go too: those after the comma, if more follows on the line.
    int next = outline.afterBlanks(child.endWithComma());
    if (child.hasComma()
        && !outline.isBreak(next)
        && "]}".indexOf(outline.text().charAt(next)) < 0) {
      dropped.set(child.comma, next);
      return;
    }
    int cut = dropped.previousClearBit(child.start) + 1; // earlier siblings may be gone too
    if (!outline.startsLine(cut)) {
      dropped.set(outline.beforeBlanks(cut), cut);
    }
  }

  /** Drops a comma, and its line if nothing else is left there. */
  private void dropComma(int comma) {
    dropped.set(comma);
    int next = outline.afterBlanks(dropped.nextClearBit(comma));
    if (outline.startsLine(comma) && outline.isBreak(next) && !outline.hasBreak(comma, next)) {
      dropped.set(outline.beforeBlanks(comma), outline.afterBreak(next));
    }
  }

  private String rest() {
    String text = outline.text();
    StringBuilder rest = new StringBuilder(text.length());
    int kept = 0;
    for (int cut; (cut = dropped.nextSetBit(kept)) >= 0; kept = dropped.nextClearBit(cut)) {
      rest.append(text, kept, cut);
    }
    return rest.append(text, kept, text.length()).toString();
  }
}
