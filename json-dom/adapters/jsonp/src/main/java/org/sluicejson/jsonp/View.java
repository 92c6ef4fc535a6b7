package org.sluicejson.jsonp;

import jakarta.json.JsonValue;

/** A value of the API that stands for one of the library's. */
sealed interface View extends JsonValue permits ObjectView, ArrayView, StringView, NumberView {
  /** Returns the library's value, which must not be changed. */
  org.sluicejson.dom.JsonValue tree();
}
