package org.sluicejson.bind.internal.call;

import java.util.Iterator;

/** What is still to be written of a value that a codec has {@linkplain Codec#begin begun}. */
public interface Remainder {
  /** Begins at most one more child and returns true, or else ends the value and returns false. */
  boolean advance(StepwiseWriting steps);

  /** Opens an array, and returns its elements. */
  static Remainder ofArray(Writing out, Codec codec, Iterator<?> elements) {
    out.beginArray();
    return new Remainder() {
      private long index;

      @Override
      public boolean advance(StepwiseWriting steps) {
        if (!elements.hasNext()) {
          out.endArray();
          return false;
        }
        steps.beginChild(index++, codec, elements.next());
        return true;
      }
    };
  }
}
