package org.sluicejson.examples.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.lib.input.FileSplit;
import org.apache.hadoop.mapreduce.lib.input.TextInputFormat;
import org.apache.spark.api.java.JavaNewHadoopRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function0;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import scala.Tuple2;

/**
 * Reads JSON Lines files that Spark splits among its tasks. Each line is bound straight from its
 * bytes, so that bad UTF-8 is noticed, and never replaced.
 *
 * @param mapper is called on each executor, since a mapper is not serializable
 */
public record SplitLines<T extends Serializable>(Class<T> type, Function0<JsonMapper> mapper)
    implements Serializable {
  /**
   * A line that is not JSON, or does not fit the type.
   *
   * @param offset where it starts in the file, in bytes: a task cannot know the line's number
   */
  public record BadLine(String file, long offset, String problem, String text)
      implements Serializable {}

  /** A line's value, or else why it has none. */
  public record Line<T extends Serializable>(@Nullable T value, @Nullable BadLine bad)
      implements Serializable {}

  /** Returns the lines that are not blank, of a file, a folder or a pattern. */
  public JavaRDD<Line<T>> read(JavaSparkContext spark, String path) {
    var lines =
        (JavaNewHadoopRDD<LongWritable, Text>)
            spark.newAPIHadoopFile(
                path,
                TextInputFormat.class,
                LongWritable.class,
                Text.class,
                spark.hadoopConfiguration());
    return lines.mapPartitionsWithInputSplit(this::bindSplit, false);
  }

  private Iterator<Line<T>> bindSplit(InputSplit split, Iterator<Tuple2<LongWritable, Text>> lines)
      throws Exception {
    String file = ((FileSplit) split).getPath().toString();
    JsonMapper json = mapper.call();
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(lines, Spliterator.ORDERED), false)
        .filter(line -> !isBlank(line._2()))
        .map(line -> bind(json, file, line._1().get(), line._2()))
        .iterator();
  }

  private static boolean isBlank(Text line) {
    byte[] bytes = line.getBytes();
    int at = 0;
    while (at < line.getLength() && (bytes[at] == ' ' || bytes[at] == '\t')) {
      at++;
    }
    return at == line.getLength();
  }

  private Line<T> bind(JsonMapper json, String file, long offset, Text line) {
    String problem;
    try {
      T value = json.parse(JsonSource.of(line.getBytes(), 0, line.getLength()), type);
      if (value != null) {
        return new Line<>(value, null);
      }
      problem = "The line is null";
    } catch (JsonParseException e) {
      problem = e.reason() + " at column " + e.location().column();
    } catch (JsonDataException e) {
      if (e.error() == JsonError.UNSUPPORTED_TYPE) {
        throw e; // the program's fault, not the line's
      }
      problem = e.getMessage();
    }
    return new Line<>(null, new BadLine(file, offset, problem, line.toString()));
  }
}
