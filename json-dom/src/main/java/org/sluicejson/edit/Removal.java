package org.sluicejson.edit;

import java.util.BitSet;
import java.util.List;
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
    List<Span> children = container.children;
    int lastKept = -1;
    for (int index = 0; index < children.size(); index++) {
      Span child = children.get(index);
      if (!chosen.test(child)) {
        lastKept = index;
      } else if (index == 0 || !removal.dropWithLeadingComma(children.get(index - 1), child)) {
        removal.dropChild(child);
      }
    }
    if (lastKept >= 0 && !container.lastChild().hasComma()) {
      for (Span child : children.subList(lastKept, children.size() - 1)) {
        removal.dropComma(child.comma);
      }
    }
    removal.dropStrayLines(container);
    removal.closeIfEmpty(container);
    return removal.rest();
  }

  /** Drops the lines of a child that has them to itself and to the comma before it. */
  private boolean dropWithLeadingComma(Span previous, Span child) {
    int lineEnd = outline.afterBlanks(outline.afterComments(child.end));
    boolean alone =
        outline.hasLeadingComma(previous)
            && outline.afterBlanks(previous.comma + 1) == child.start
            && !dropped.get(previous.comma)
            && outline.isBreak(lineEnd)
            && !outline.hasBreak(child.end, lineEnd);
    if (alone) {
      dropped.set(outline.beforeBlanks(previous.comma), outline.afterBreak(lineEnd));
    }
    return alone;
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
    } else if (outline.isBreak(next)) {
      dropped.set(outline.beforeBlanks(cut), cut);
      dropped.set(child.endWithComma(), next);
    } else if ("]}".indexOf(outline.text().charAt(next)) >= 0 && !followsComment(cut)) {
      dropped.set(outline.beforeSpace(cut), cut); // the closer joins the line above
    }
  }

  /** Drops a comma, and its line if nothing else is left there. */
  private void dropComma(int comma) {
    if (dropped.get(comma)) {
      return;
    }
    dropped.set(outline.startsLine(comma) ? comma : outline.beforeBlanks(comma), comma + 1);
    int next = outline.afterBlanks(dropped.nextClearBit(comma));
    if (outline.startsLine(comma) && outline.isBreak(next) && !outline.hasBreak(comma, next)) {
      dropped.set(outline.beforeBlanks(comma), outline.afterBreak(next));
    }
  }

  private boolean followsComment(int at) {
    int end = outline.beforeSpace(at);
    return outline.commentEnds().values().stream().anyMatch(other -> other >= end && other <= at);
  }

  /** Blank lines part groups of children, and go when there is nothing left on one side. */
  private void dropStrayLines(Span container) {
    for (int cut = dropped.nextSetBit(0), end; cut >= 0; cut = dropped.nextSetBit(end)) {
      end = dropped.nextClearBit(cut);
      if (!outline.isBreak(cut - 1) || !outline.isBreak(end - 1)) {
        continue;
      }
      int above = outline.beforeSpace(cut);
      int below = outline.afterSpace(end);
      int blankFrom = outline.afterBreak(outline.afterBlanks(above));
      int blankTo = outline.beforeBlanks(below);
      if (below == container.end - 1 || blankTo > end) {
        dropped.set(blankFrom, cut);
      }
      if (above == container.valueStart + 1 || (below == container.end - 1 && blankFrom < cut)) {
        dropped.set(end, blankTo);
      }
    }
  }

  private void closeIfEmpty(Span container) {
    int closer = container.end - 1;
    for (int at = container.valueStart + 1; at < closer; at++) {
      if (!dropped.get(at) && outline.afterBlanks(at) == at) {
        return;
      }
    }
    dropped.set(container.valueStart + 1, closer);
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
