package org.sluicejson.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

/**
 * Makes the same calls on a container of a tree and on the JDK's collection of its children. Each
 * must return the same, or throw the same, and leave the same behind.
 */
final class Views {
  private Views() {}

  static void check(JsonValue container, Input input) {
    if (container instanceof JsonArray array) {
      List<JsonValue> list = new ArrayList<>(array.deepCopy());
      for (int calls = 1 + input.below(6); calls > 0; calls--) {
        compare(list, array, listCall(list, input));
        assertEquals(list, new ArrayList<>(array));
      }
    } else if (container instanceof JsonObject object) {
      Map<String, JsonValue> map = new LinkedHashMap<>(object.deepCopy());
      for (int calls = 1 + input.below(6); calls > 0; calls--) {
        compare(map, object, mapCall(map, input));
        assertEquals(List.copyOf(map.entrySet()), List.copyOf(object.entrySet()));
        map.forEach((key, value) -> assertEquals(value, object.get(key)));
      }
    }
  }

  private static <C> void compare(C reference, C actual, Function<C, Object> call) {
    assertEquals(resultOf(call, reference), resultOf(call, actual));
  }

  private static <C> Object resultOf(Function<C, Object> call, C container) {
    try {
      return call.apply(container);
    } catch (IndexOutOfBoundsException e) {
      return IndexOutOfBoundsException.class;
    } catch (IllegalStateException | NoSuchElementException | ConcurrentModificationException e) {
      return e.getClass();
    }
  }

  private static JsonValue some(Collection<JsonValue> children, Input input) {
    return children.isEmpty() || input.oneIn(3)
        ? JsonNumber.of(input.below(3))
        : input.oneOf(List.copyOf(children)).deepCopy();
  }

  private static Function<List<JsonValue>, Object> listCall(List<JsonValue> now, Input input) {
    if (now.size() > 1 && input.oneIn(3)) {
      int from = input.below(now.size());
      int to = from + input.below(now.size() - from + 1);
      Function<List<JsonValue>, Object> inner = listCall(now.subList(from, to), input);
      return list -> inner.apply(list.subList(from, to));
    }
    int index = input.below(now.size() + 3) - 1;
    JsonValue value = some(now, input);
    List<JsonValue> copy = List.copyOf(now);
    long steps = input.bits();
    return switch (input.below(14)) {
      case 0 -> list -> list.get(index);
      case 1 -> list -> list.set(index, value);
      case 2 -> list -> list.remove(index);
      case 3 -> list -> list.add(value);
      case 4 -> list -> list.addAll(index, steps % 4 == 0 ? List.of() : List.of(value, value));
      case 5 -> list -> List.of(list.indexOf(value), list.lastIndexOf(value));
      case 6 -> done(list -> list.add(index, value));
      case 7 -> done(list -> list.sort(Comparator.comparing(JsonValue::kind)));
      case 8 -> done(list -> list.replaceAll(old -> old.isNull() ? value : old));
      case 9 -> list -> walk(list.listIterator(index), steps, value);
      case 10 -> list -> List.of(list.equals(copy), list.equals(List.of(value)), list.hashCode());
      default -> collectionCall(value, input)::apply;
    };
  }

  private static List<Object> walk(ListIterator<JsonValue> iterator, long steps, JsonValue value) {
    List<Object> seen = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      Function<ListIterator<JsonValue>, Object> step =
          switch ((int) (steps >> (8 * i)) & 7) {
            case 3 -> ListIterator::previous;
            case 4 -> done(ListIterator::remove);
            case 5 -> done(at -> at.set(value));
            case 6 -> done(at -> at.add(value));
            case 7 -> at -> List.of(at.hasNext(), at.hasPrevious(), at.previousIndex());
            default -> ListIterator::next;
          };
      seen.add(resultOf(step, iterator));
    }
    return seen;
  }

  private static <E> Function<Collection<E>, Object> collectionCall(E element, Input input) {
    return switch (input.below(12)) {
      case 0 -> all -> List.of(all.contains(element), all.contains(1), all.size(), all.isEmpty());
      case 1 -> all -> all.remove(element);
      case 2 -> all -> all.removeAll(List.of(element));
      case 3 -> all -> all.retainAll(List.of(element));
      case 4 -> all -> all.removeIf(each -> each.hashCode() % 2 == 0);
      case 5 -> all -> all.containsAll(List.of(element));
      case 6 -> all -> Arrays.asList(all.toArray(new Object[3]));
      case 7 -> all -> all.stream().skip(1).toList();
      case 8 -> all -> removeFirst(all.iterator());
      case 9 -> done(Collection::clear);
      case 10 -> Views::visitAll;
      default -> all -> all instanceof Set<?> set ? set.equals(Set.of(element)) : all.size();
    };
  }

  private static int removeFirst(Iterator<?> iterator) {
    int hash = iterator.next().hashCode();
    iterator.remove();
    return hash;
  }

  private static List<Object> visitAll(Collection<?> all) {
    List<Object> seen = new ArrayList<>();
    all.forEach(seen::add);
    all.iterator().forEachRemaining(seen::add);
    return seen;
  }

  private static Function<Map<String, JsonValue>, Object> mapCall(
      Map<String, JsonValue> now, Input input) {
    String key =
        now.isEmpty() || input.oneIn(3)
            ? Leaves.word(input)
            : input.oneOf(List.copyOf(now.keySet()));
    JsonValue value = some(now.values(), input);
    Map<String, JsonValue> copy = Map.copyOf(now);
    Map.Entry<String, JsonValue> entry = Map.entry(key, now.getOrDefault(key, value));
    return switch (input.below(12)) {
      case 0 -> map -> map.put(key, value);
      case 1 -> map -> map.remove(key);
      case 2 -> map -> List.of(map.containsKey(key), map.containsValue(value));
      case 3 -> map -> map.merge(key, value, (old, fresh) -> old.equals(fresh) ? null : fresh);
      case 4 -> map -> map.entrySet().iterator().next().setValue(value);
      case 5 -> done(map -> map.putAll(Map.of(key, value)));
      case 6 -> done(map -> map.replaceAll((name, old) -> name.equals(key) ? value : old));
      case 7 -> map -> List.of(map.equals(copy), map.equals(Map.of(key, value)), map.hashCode());
      case 8 -> collectionCall(key, input).compose(Map::keySet);
      case 9 -> collectionCall(value, input).compose(Map::values);
      case 10 -> collectionCall(entry, input).compose(Map::entrySet);
      default -> map -> List.of(map.keySet().hashCode(), map.entrySet().equals(copy.entrySet()));
    };
  }

  private static <C> Function<C, Object> done(Consumer<C> action) {
    return container -> {
      action.accept(container);
      return "done";
    };
  }
}
