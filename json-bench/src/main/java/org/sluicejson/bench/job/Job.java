package org.sluicejson.bench.job;

import java.util.List;
import java.util.function.Predicate;
import org.sluicejson.bench.document.Document;

/**
 * A piece of work that several lanes do, for comparison.
 *
 * @param lanes the subject first, then those it is compared with
 * @param suits tells which documents the job can be done on
 */
public record Job(
    String name, String description, Answer answer, List<Lane> lanes, Predicate<Document> suits) {

  /** What each of a job's operations returns, so that a test can check it. */
  public enum Answer {
    /** The tree of the library that names the lane. */
    TREE,
    /** Such a tree or, where that is gone with its arena, the kind of its root. */
    TREE_OR_KIND,
    /** The document's JSON, as a {@code String} or in UTF-8. */
    TEXT,
    /** A digest of every key and scalar. */
    CONTENT,
    /** A digest of every number and boolean, and of the count of keys and strings. */
    EVENTS,
    /** A digest of the count of members that are not null. */
    MEMBERS,
    /** The values that a query selects; or in the lane of bare events, their digest. */
    SELECTION,
    /** For each message, its object or the JSON of that, where a missing member is null. */
    RECORDS
  }

  /** Makes a job that suits every single document. */
  public Job(String name, String description, Answer answer, List<Lane> lanes) {
    this(name, description, answer, lanes, document -> !document.isMessages());
  }

  public List<String> laneNames() {
    return lanes.stream().map(Lane::name).toList();
  }

  public Lane lane(String laneName) {
    int index = laneNames().indexOf(laneName);
    if (index < 0) {
      throw new IllegalArgumentException("No lane " + laneName + " among " + laneNames());
    }
    return lanes.get(index);
  }
}
