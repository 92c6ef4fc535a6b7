/** JSON without a tree: the incremental parser, pull reading, writing, options and errors. */
@SuppressWarnings("module") // org.sluicejson is compiled after this module
module org.sluicejson.core {
  requires static org.jspecify;

  exports org.sluicejson.core;
  exports org.sluicejson.core.internal to
      org.sluicejson;
  exports org.sluicejson.core.internal.number to
      org.sluicejson;
  exports org.sluicejson.core.internal.read to
      org.sluicejson;
  exports org.sluicejson.core.internal.scan to
      org.sluicejson;
  exports org.sluicejson.core.internal.write to
      org.sluicejson;
}
