package org.sluicejson.spring;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.sluicejson.spring.internal.body.BodyTypes;
import org.sluicejson.spring.internal.body.Faults;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Refuses a handler that asks for one of Jackson's views, since the converter would not apply it.
 */
@ControllerAdvice
final class MvcViewGuard extends RequestBodyAdviceAdapter implements ResponseBodyAdvice<Object> {
  @Override
  public boolean supports(
      MethodParameter body, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    return converter == SluiceHttpMessageConverter.class
        && BodyTypes.hasView(body.getParameterAnnotations());
  }

  @Override
  public boolean supports(
      MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
    return converter == SluiceHttpMessageConverter.class
        && BodyTypes.hasView(result.getMethodAnnotations());
  }

  @Override
  public HttpInputMessage beforeBodyRead(
      HttpInputMessage request,
      MethodParameter body,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter) {
    throw new HttpMessageConversionException(Faults.VIEWS + body.getExecutable());
  }

  @Override
  public Object beforeBodyWrite(
      @Nullable Object body,
      MethodParameter result,
      MediaType media,
      Class<? extends HttpMessageConverter<?>> converter,
      ServerHttpRequest request,
      ServerHttpResponse response) {
    throw new HttpMessageConversionException(Faults.VIEWS + result.getExecutable());
  }
}
