package org.sluicejson.examples.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected answers follow the JSON-RPC 2.0 specification, and its section of examples. */
class DispatcherTest {
  private static final String INVALID =
      "{'jsonrpc':'2.0','error':{'code':-32600,'message':'Invalid Request'},'id':null}";

  record Nothing() {}

  private final List<long[]> updates = new ArrayList<>();
  private final Dispatcher dispatcher =
      Calculator.dispatcher()
          .register("update", long[].class, updates::add)
          .register("rest", Nothing.class, none -> null);

  private Optional<String> handle(String request) {
    return dispatcher.handle(request.replace('\'', '"')).map(answer -> answer.replace('"', '\''));
  }

  private static String call(String method, String rest) {
    return "{'jsonrpc':'2.0','method':'" + method + "'" + rest + "}";
  }

  @ParameterizedTest
  @ValueSource(strings = {"[42,23]", "{'subtrahend':23,'minuend':42}"})
  void takesParametersByPositionAndByName(String params) {
    assertThat(handle(call("subtract", ",'params':" + params + ",'id':1")))
        .hasValue("{'jsonrpc':'2.0','result':19,'id':1}");
  }

  @Test
  void runsANotificationWithoutAnswering() {
    assertThat(handle(call("update", ",'params':[1,2]"))).isEmpty();
    assertThat(handle("[" + call("update", "") + "," + call("foobar", "") + "]")).isEmpty();
    assertThat(updates).containsExactly(new long[] {1, 2}, new long[0]);
  }

  @Test
  void keepsANullIdAndANullResult() {
    assertThat(handle(call("rest", ",'id':null")))
        .hasValue("{'jsonrpc':'2.0','result':null,'id':null}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "null",
        "{'jsonrpc':'2.0','method':1,'params':'bar'}",
        "{'method':'sum','id':1}",
        "{'jsonrpc':'2.0','method':'sum','params':1}",
        "{'jsonrpc':'2.0','method':'sum','id':{}}"
      })
  void refusesAnInvalidRequest(String request) {
    assertThat(handle(request)).hasValue(INVALID);
  }

  @Test
  void givesEachFailureItsCode() {
    assertThat(handle("{'jsonrpc'"))
        .hasValue("{'jsonrpc':'2.0','error':{'code':-32700,'message':'Parse error'},'id':null}");
    assertThat(handle(call("subtract", ",'params':[1],'id':1")).orElseThrow())
        .contains("-32602", "subtrahend");
    assertThat(handle(call("subtract", ",'params':{'x':1},'id':1")).orElseThrow())
        .contains("-32602", "/x");
    assertThat(handle(call("sum", ",'params':[9223372036854775807,1],'id':1")).orElseThrow())
        .contains("-32603");
  }

  @Test
  void answersABatch() {
    String batch =
        String.join(
            ",",
            call("sum", ",'params':[1,2,4],'id':'1'"),
            call("update", ",'params':[7]"),
            "{'foo':'boo'}",
            call("foo.get", ",'id':'5'"));
    assertThat(handle("[" + batch + "]"))
        .hasValue(
            "[{'jsonrpc':'2.0','result':7,'id':'1'},"
                + INVALID
                + ",{'jsonrpc':'2.0','error':{'code':-32601,'message':'Method not found'},'id':'5'}]");
  }

  @Test
  void aResultThatCannotBeWrittenIsAnInternalError() {
    dispatcher.register("nan", Nothing.class, none -> List.of(Double.NaN));
    String failed = "{'jsonrpc':'2.0','error':{'code':-32603,'message':'Internal error'},'id':1}";
    assertThat(handle(call("nan", ",'id':1"))).hasValue(failed);
    assertThat(handle("[" + call("nan", ",'id':1") + "," + call("rest", ",'id':2") + "]"))
        .hasValue("[" + failed + ",{'jsonrpc':'2.0','result':null,'id':2}]");
  }
}
