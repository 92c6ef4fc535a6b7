package org.sluicejson.dom.internal.access;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

/** Follows JSON Pointers through a tree. An error carries the pointer up to the failed step. */
public final class Pointers {
  private static final String PAST_THE_END = "-";
  private static final int NOT_AN_INDEX = -1;

  private Pointers() {}

  public static @Nullable JsonValue find(JsonValue root, JsonPointer pointer) {
    JsonValue value = root;
    for (String token : pointer.tokens()) {
      value = child(value, token);
      if (value == null) {
        return null;
      }
    }
    return value;
  }

  public static JsonValue at(JsonValue root, JsonPointer pointer) {
    List<String> tokens = pointer.tokens();
    JsonValue value = root;
    for (int step = 0; step < tokens.size(); step++) {
      value = requireChild(value, tokens, step);
    }
    return value;
  }

  public static JsonValue remove(JsonValue root, JsonPointer pointer) {
    List<String> tokens = belowRoot(pointer, "remove");
    int last = tokens.size() - 1;
    JsonValue parent = at(root, pointer.parent());
    JsonValue removed = requireChild(parent, tokens, last);
    if (parent instanceof JsonArray array) {
      array.remove(index(tokens.get(last), array.size()));
    } else {
      parent.asObject().remove(tokens.get(last));
    }
    return removed;
  }

  /** Builds what is missing apart from the tree, so that one last step changes it, or none. */
  public static void set(JsonValue root, JsonPointer pointer, JsonValue value) {
    List<String> tokens = belowRoot(pointer, "replace");
    JsonValue parent = root;
    int step = 0;
    for (; step < tokens.size() - 1; step++) {
      JsonValue child = child(parent, tokens.get(step));
      if (child == null || child instanceof JsonNull) {
        break;
      }
      parent = child;
    }
    JsonValue branch = value;
    for (int inner = tokens.size() - 1; inner > step; inner--) {
      boolean array = index(tokens.get(inner), 0) == 0;
      JsonValue container = array ? new JsonArray() : new JsonObject();
      put(container, tokens, inner, branch);
      branch = container;
    }
    put(parent, tokens, step, branch);
  }

  private static void put(JsonValue parent, List<String> tokens, int step, JsonValue value) {
    String token = tokens.get(step);
    if (parent instanceof JsonObject object) {
      object.put(token, value);
    } else if (parent instanceof JsonArray array && index(token, array.size()) == array.size()) {
      array.add(value);
    } else {
      requireChild(parent, tokens, step);
      parent.asArray().set(index(token, parent.asArray().size()), value);
    }
  }

  private static List<String> belowRoot(JsonPointer pointer, String verb) {
    if (pointer.isRoot()) {
      throw new JsonDataException(
          JsonError.INVALID_POINTER, "A value cannot " + verb + " itself", pointer);
    }
    return pointer.tokens();
  }

  private static @Nullable JsonValue child(JsonValue parent, String token) {
    if (parent instanceof JsonArray array) {
      int index = index(token, array.size());
      return index >= 0 && index < array.size() ? array.get(index) : null;
    }
    return parent instanceof JsonObject object ? object.get(token) : null;
  }

  private static JsonValue requireChild(JsonValue parent, List<String> tokens, int step) {
    String token = tokens.get(step);
    JsonValue child = child(parent, token);
    if (child != null) {
      return child;
    }
    JsonPointer where = JsonPointer.of(tokens.subList(0, step + 1));
    if (parent instanceof JsonObject object) {
      throw AccessErrors.noMember(object, token, where);
    } else if (!(parent instanceof JsonArray array)) {
      throw AccessErrors.wrongKind("an object or an array to look in", parent, where);
    } else if (index(token, array.size()) == NOT_AN_INDEX) {
      throw new JsonDataException(
          JsonError.INVALID_POINTER,
          "Expected an array index (digits without a leading zero) but found "
              + Messages.quote(token),
          where);
    } else {
      throw AccessErrors.noElement(array, Messages.printable(token), where);
    }
  }

  /** Returns the index that a token spells, with the greatest int standing for any beyond it. */
  private static int index(String token, int size) {
    if (token.equals(PAST_THE_END)) {
      return size;
    } else if (token.isEmpty() || (token.charAt(0) == '0' && token.length() > 1)) {
      return NOT_AN_INDEX;
    }
    long index = 0;
    for (int i = 0; i < token.length(); i++) {
      char digit = token.charAt(i);
      if (digit < '0' || digit > '9') {
        return NOT_AN_INDEX;
      }
      index = Math.min(10 * index + digit - '0', Integer.MAX_VALUE);
    }
    return (int) index;
  }
}
