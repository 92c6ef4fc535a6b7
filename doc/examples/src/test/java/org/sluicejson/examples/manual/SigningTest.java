package org.sluicejson.examples.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;

class SigningTest {
  @Test
  void theDigestIsThatOfTheCanonicalText() throws NoSuchAlgorithmException {
    byte[] canonical = "{\"a\":9007199254740992,\"b\":[1.5,0,1e+30]}".getBytes(UTF_8);
    assertThat(Signing.digest(Json.parse("{\"b\": [1.50, -0, 1E30], \"a\": 9007199254740993}")))
        .isEqualTo(MessageDigest.getInstance("SHA-256").digest(canonical));
  }
}
