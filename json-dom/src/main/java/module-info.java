/** JSON as a tree and as Java objects, on top of {@code org.sluicejson.core}. */
module org.sluicejson {
  requires transitive org.sluicejson.core;
  requires static java.sql;
  requires static org.jspecify;

  exports org.sluicejson;
  exports org.sluicejson.bind;
  exports org.sluicejson.dom;
  exports org.sluicejson.edit;
  exports org.sluicejson.path;
}
