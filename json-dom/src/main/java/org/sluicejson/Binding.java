package org.sluicejson;

import org.sluicejson.bind.JsonMapper;

/** Holds the default mapper apart, so that a program that uses only trees never loads it. */
final class Binding {
  static final JsonMapper MAPPER = JsonMapper.builder().build();

  private Binding() {}
}
