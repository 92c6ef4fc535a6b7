package org.sluicejson.spring;

import org.sluicejson.core.JsonException;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** A servlet request's body is bad JSON, or does not fit its type. */
final class UnreadableRequestException extends HttpMessageNotReadableException {
  private static final long serialVersionUID = 1;

  final JsonException failure;

  UnreadableRequestException(JsonException failure, HttpInputMessage request) {
    super(failure.getMessage(), failure, request);
    this.failure = failure;
  }
}
