package org.sluicejson.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonException;
import org.sluicejson.spring.internal.body.Faults;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Answers a bad body with a {@link ProblemDetail} that has the place. The application's own
 * exception handlers come first, and a problem that one of them returns gets the place too.
 */
@ControllerAdvice
@Order(Ordered.LOWEST_PRECEDENCE)
final class MvcAdvice implements ResponseBodyAdvice<Object> {
  private static final String FAILURE = MvcAdvice.class.getName() + ".failure";

  /** What {@code ResponseEntityExceptionHandler} says of any body that it cannot read. */
  private static final String STOCK_DETAIL = "Failed to read request";

  /** Notes the failure on the request, before any exception handler runs. */
  static final class FailureRecorder implements HandlerExceptionResolver, Ordered {
    @Override
    public @Nullable ModelAndView resolveException(
        HttpServletRequest request,
        HttpServletResponse response,
        @Nullable Object handler,
        Exception thrown) {
      if (thrown instanceof UnreadableRequestException unreadable) {
        request.setAttribute(FAILURE, unreadable.failure);
      }
      return null;
    }

    @Override
    public int getOrder() {
      return Ordered.HIGHEST_PRECEDENCE;
    }
  }

  @ExceptionHandler
  ResponseEntity<ProblemDetail> unreadable(UnreadableRequestException thrown) {
    ProblemDetail problem =
        ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, Faults.detailOf(thrown.failure));
    Faults.addPlace(problem, thrown.failure);
    return ResponseEntity.of(problem).build();
  }

  @ExceptionHandler
  ErrorResponse oversized(OversizedRequestException thrown) {
    return thrown;
  }

  @Override
  public boolean supports(
      MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
    return true;
  }

  @Override
  public @Nullable Object beforeBodyWrite(
      @Nullable Object body,
      MethodParameter result,
      MediaType media,
      Class<? extends HttpMessageConverter<?>> converter,
      ServerHttpRequest request,
      ServerHttpResponse response) {
    if (body instanceof ProblemDetail problem
        && request.getAttributes().get(FAILURE) instanceof JsonException failure) {
      if (STOCK_DETAIL.equals(problem.getDetail())) {
        problem.setDetail(Faults.detailOf(failure));
      }
      Faults.addPlace(problem, failure);
    }
    return body;
  }
}
