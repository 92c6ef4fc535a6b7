package org.sluicejson.spring;

import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Answers a bad body with its {@code ProblemDetail}, unless the application handles it. */
@ControllerAdvice
@Order(Ordered.LOWEST_PRECEDENCE)
final class WebFluxAdvice {
  @ExceptionHandler
  ErrorResponse undecodable(UndecodableRequestException thrown) {
    return thrown;
  }

  @ExceptionHandler
  ErrorResponse oversized(OversizedRequestException thrown) {
    return thrown;
  }
}
