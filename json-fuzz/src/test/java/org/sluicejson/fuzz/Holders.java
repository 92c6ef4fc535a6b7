package org.sluicejson.fuzz;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.sluicejson.bind.JsonMapping;
import org.sluicejson.bind.JsonMember;
import org.sluicejson.bind.JsonShape;

/** Classes that hold a chosen type under one annotation each, and flat ones for the fast paths. */
final class Holders {
  private Holders() {}

  record Plain<A, B>(A first, B second) {}

  public static class Fields<A, B> {
    public A first;
    public B second;
    public int count = 7;
  }

  public static class Bean<A> {
    private A content;
    private long total;
    private double ratio;
    private boolean open;
    private String label;

    public A getContent() {
      return content;
    }

    public void setContent(A content) {
      this.content = content;
    }

    public long getTotal() {
      return total;
    }

    public void setTotal(long total) {
      this.total = total;
    }

    public double getRatio() {
      return ratio;
    }

    public void setRatio(double ratio) {
      this.ratio = ratio;
    }

    public boolean isOpen() {
      return open;
    }

    public void setOpen(boolean open) {
      this.open = open;
    }

    public String getLabel() {
      return label;
    }

    public void setLabel(String label) {
      this.label = label;
    }
  }

  /**
   * Its keys end on each side of the words that they are compared as, and begin alike. Its first
   * member may be left out.
   */
  record Flat(
      Long five5,
      int i,
      long sevenCh,
      double eightChr,
      boolean nineChars,
      String fourteenChars1,
      String fourteenChars2,
      int aKeyThatIsLongerThanTwoWords1,
      int aKeyThatTakesUpAllOfTheFiveWordsThere) {}

  record AsString<A>(@JsonFormat(shape = Shape.STRING) A value) {}

  record AsNumber<A>(@JsonFormat(shape = Shape.NUMBER) A value) {}

  record AsInteger<A>(@JsonFormat(shape = Shape.NUMBER_INT) A value) {}

  record AsArray<A>(@JsonFormat(shape = Shape.ARRAY) A value) {}

  record Zoned<A>(@JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss", timezone = "Asia/Tokyo") A value) {}

  record NonEmpty<A>(@JsonInclude(Include.NON_EMPTY) A value, int last) {}

  record NonAbsent<A>(@JsonInclude(Include.NON_ABSENT) A value, int last) {}

  record NonDefault<A>(@JsonInclude(Include.NON_DEFAULT) A value, int last) {}

  record Entries<A>(@JsonInclude(content = Include.NON_EMPTY) Map<String, A> values) {}

  record Emptied<A>(@JsonSetter(nulls = Nulls.AS_EMPTY) A value) {}

  record Delegating<A>(@com.fasterxml.jackson.annotation.JsonValue A value) {}

  record Bounded<A>(@JsonMember(min = -5, max = 1e3) A value) {}

  record Filled<A>(@JsonMember(notEmpty = true) A value) {}

  record Flattened<A>(String name, @JsonMapping(prefix = "in_") A inner) {}

  record Collecting<A>(int id, @JsonMember(collectUnknown = true) Map<String, A> rest) {}

  record Counted<A>(@JsonMapping(unit = TimeUnit.MILLISECONDS) A value) {}

  record Spelled<A>(@JsonMapping(pattern = "dd.MM.yyyy[ HH:mm[XXX]]") A value) {}

  @JsonShape(JsonShape.Kind.WRAPPED)
  record Wrapped<A>(A value) {}

  @JsonShape(JsonShape.Kind.TUPLE)
  record Tuple<A, B>(A first, B second) {}
}
