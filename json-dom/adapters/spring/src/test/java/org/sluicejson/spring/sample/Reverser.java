package org.sluicejson.spring.sample;

import java.util.Collections;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;

/** A generic controller, whose element type only its subclass knows. */
abstract class Reverser<T extends Record> {
  @PostMapping("/reversed")
  List<T> reversed(@RequestBody List<T> values) {
    Collections.reverse(values);
    return values;
  }
}
