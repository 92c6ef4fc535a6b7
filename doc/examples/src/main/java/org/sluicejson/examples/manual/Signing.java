package org.sluicejson.examples.manual;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.sluicejson.Json;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.dom.JsonValue;

/** The code of the manual's section on canonical JSON. */
final class Signing {
  private Signing() {}

  static byte[] digest(JsonValue message) throws NoSuchAlgorithmException {
    // start: digest
    byte[] canonical = Json.serializeToBytes(message, WriteOptions.canonical());
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(canonical);
    // end: digest
    return digest;
  }
}
