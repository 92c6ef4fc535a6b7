package org.sluicejson.spring;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonException;
import org.sluicejson.spring.internal.body.Faults;
import org.springframework.core.MethodParameter;
import org.springframework.core.codec.DecodingException;
import org.springframework.web.server.ServerWebInputException;

/** A reactive request's body is bad JSON, or does not fit its type. */
final class UndecodableRequestException extends ServerWebInputException {
  private static final long serialVersionUID = 1;

  UndecodableRequestException(JsonException failure, @Nullable MethodParameter parameter) {
    super(
        Faults.detailOf(failure), parameter, new DecodingException(failure.getMessage(), failure));
    Faults.addPlace(getBody(), failure);
  }
}
