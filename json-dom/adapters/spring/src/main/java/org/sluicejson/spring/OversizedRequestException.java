package org.sluicejson.spring;

import org.sluicejson.core.JsonException;
import org.sluicejson.spring.internal.body.Faults;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.server.ResponseStatusException;

/** A request's body, or one element of a streamed body, is over the limit. */
final class OversizedRequestException extends ResponseStatusException {
  private static final long serialVersionUID = 1;

  OversizedRequestException(JsonException failure) {
    super(HttpStatusCode.valueOf(Faults.CONTENT_TOO_LARGE), failure.reason(), failure);
    Faults.addPlace(getBody(), failure);
  }
}
