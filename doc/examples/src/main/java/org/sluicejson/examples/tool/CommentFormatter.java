package org.sluicejson.examples.tool;

import java.util.ArrayList;
import java.util.List;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonText;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;

/**
 * Indents a document as it is parsed, and keeps its comments. One that follows a token on its line
 * stays there, after any comma. Any other gets a line of its own, and keeps a blank line beside it.
 */
final class CommentFormatter implements JsonHandler {
  private enum Last {
    NOTHING,
    OPENER,
    KEY,
    VALUE
  }

  /**
   * A comment that waits for the next token to show whether a comma comes first.
   *
   * @param breaksBefore how many lines ended between it and what came before
   */
  private record Comment(List<String> lines, long breaksBefore) {
    boolean endsItsLine() {
      return lines.get(0).startsWith("//");
    }
  }

  private final BasicParser parser;
  private final JsonWriter scalars;
  private final String indent;
  private final StandardOutput out;
  private final List<Comment> waiting = new ArrayList<>();
  private Last last = Last.NOTHING;
  private int depth;

  /** The line of the input on which the last token or comment ended. */
  private long line = 1;

  private CommentFormatter(ParseOptions parsing, WriteOptions writing, StandardOutput out) {
    parser = new BasicParser(JsonHandler.joiningParts(this), parsing.convertNumbers(false));
    scalars = JsonWriter.inMemory(writing);
    indent = writing.indent();
    this.out = out;
  }

  static void format(
      JsonSource source, ParseOptions parsing, WriteOptions writing, StandardOutput out) {
    CommentFormatter formatter = new CommentFormatter(parsing, writing, out);
    formatter.parser.parse(source);
    formatter.printComments(0);
    out.write('\n');
  }

  /** Moves to the end of the current token or comment, and returns how many lines that passed. */
  private long advance() {
    long before = line;
    line = parser.location().line();
    return line - before;
  }

  @Override
  public void onComment(JsonText text) {
    List<String> lines = text.toString().lines().toList();
    waiting.add(new Comment(lines, advance() - (lines.size() - 1)));
  }

  /** Prints the waiting comments, and returns whether any has a line of its own. */
  private boolean printComments(int level) {
    boolean apart = false;
    boolean lineEnded = false; // in JSON5, perhaps by a character that counts as no line break
    for (Comment comment : waiting) {
      if (last == Last.NOTHING && !apart) {
        apart = true;
      } else if (comment.breaksBefore > 0 || lineEnded) {
        newLine(level, comment.breaksBefore > 1 && (apart || last == Last.VALUE));
        apart = true;
      } else {
        out.write(' ');
      }
      print(comment.lines, level);
      lineEnded = comment.endsItsLine();
    }
    waiting.clear();
    return apart;
  }

  /** A block whose lines all begin with a star is lined up anew. Any other stays as it is. */
  private void print(List<String> lines, int level) {
    List<String> later = lines.subList(1, lines.size());
    boolean starred = later.stream().allMatch(text -> text.stripLeading().startsWith("*"));
    out.print(lines.get(0));
    for (String text : later) {
      newLine(starred ? level : 0, false);
      out.print(starred ? " " + text.stripLeading() : text);
    }
  }

  private void newLine(int level, boolean afterBlank) {
    out.print((afterBlank ? "\n\n" : "\n") + indent.repeat(level));
  }

  /** Prints all that comes before a key or a value. */
  private void leadIn(Last next) {
    boolean blankBefore = advance() > 1;
    if (last == Last.KEY) {
      boolean lineEnded = !waiting.isEmpty() && waiting.get(waiting.size() - 1).endsItsLine();
      if (printComments(depth + 1) || lineEnded) {
        newLine(depth + 1, false);
      } else {
        out.write(' ');
      }
    } else if (last != Last.NOTHING || !waiting.isEmpty()) {
      out.print(last == Last.VALUE ? "," : "");
      newLine(depth, printComments(depth) && blankBefore);
    }
    last = next;
  }

  private void open(char bracket) {
    leadIn(Last.OPENER);
    out.write(bracket);
    depth++;
  }

  private void close(char bracket) {
    advance();
    boolean empty = last == Last.OPENER && waiting.isEmpty();
    printComments(depth--);
    if (!empty) {
      newLine(depth, false);
    }
    out.write(bracket);
    last = Last.VALUE;
  }

  /** Prints the token that the writer of scalars holds. */
  private void printToken(Last kind) {
    leadIn(kind);
    out.write(scalars.toBytes());
  }

  @Override
  public void onObjectBegin() {
    open('{');
  }

  @Override
  public void onObjectEnd(long size) {
    close('}');
  }

  @Override
  public void onArrayBegin() {
    open('[');
  }

  @Override
  public void onArrayEnd(long size) {
    close(']');
  }

  @Override
  public void onKey(JsonText text) {
    scalars.onString(text);
    printToken(Last.KEY);
    out.write(':');
  }

  @Override
  public void onString(JsonText text) {
    scalars.onString(text);
    printToken(Last.VALUE);
  }

  @Override
  public void onNumber(JsonText text) {
    scalars.onNumber(text);
    printToken(Last.VALUE);
  }

  @Override
  public void onBoolean(boolean value) {
    scalars.onBoolean(value);
    printToken(Last.VALUE);
  }

  @Override
  public void onNull() {
    scalars.onNull();
    printToken(Last.VALUE);
  }
}
