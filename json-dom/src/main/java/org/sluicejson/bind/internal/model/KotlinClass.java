package org.sluicejson.bind.internal.model;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What Kotlin's compiler has recorded of a class: which members refuse null, and which parameters
 * have defaults. The record is a protocol buffer in the class's {@code kotlin.Metadata}.
 */
final class KotlinClass {
  private static final Set<String> KOTLIN = Set.of("kotlin");

  // The numbers of fields, in the messages for a class, a constructor, a variable and a type.
  private static final int CONSTRUCTOR = 8;
  private static final int PROPERTY = 10;
  private static final int FLAGS = 1;
  private static final int PARAMETER = 2;
  private static final int NAME = 2;
  private static final int TYPE = 3;
  private static final int NULLABLE = 3;
  private static final int CLASS_NAME = 6;

  private static final int DECLARES_DEFAULT = 2;

  private final List<String> strings;
  private final Message message;

  /** The fields of one message, by number. Each value is an Integer or the bytes of a message. */
  private record Message(Map<Integer, List<Object>> fields) {
    static Message of(ByteBuffer bytes) {
      Map<Integer, List<Object>> fields = new HashMap<>();
      while (bytes.hasRemaining()) {
        int tag = varint(bytes);
        Object value =
            switch (tag & 7) {
              case 0 -> varint(bytes);
              case 2 -> slice(bytes, varint(bytes));
              default -> slice(bytes, (tag & 7) == 1 ? Long.BYTES : Integer.BYTES);
            };
        fields.computeIfAbsent(tag >>> 3, number -> new ArrayList<>()).add(value);
      }
      return new Message(fields);
    }

    int number(int field) {
      return fields.containsKey(field) ? (Integer) fields.get(field).get(0) : 0;
    }

    List<Message> messages(int field) {
      return fields.getOrDefault(field, List.of()).stream()
          .map(bytes -> of(((ByteBuffer) bytes).duplicate()))
          .toList();
    }
  }

  private KotlinClass(ForeignAnnotation metadata) {
    strings = metadata.texts("d2");
    // After a leading zero each char is a byte. A table about the strings comes first.
    String chars = String.join("", metadata.texts("d1")).substring(1);
    ByteBuffer bytes = ByteBuffer.wrap(chars.getBytes(StandardCharsets.ISO_8859_1));
    slice(bytes, varint(bytes));
    message = Message.of(bytes);
  }

  private static int varint(ByteBuffer bytes) {
    long value = 0;
    for (int shift = 0, next = -1; next < 0; shift += 7) {
      next = bytes.get();
      value |= (long) (next & 0x7F) << shift;
    }
    return (int) value;
  }

  private static ByteBuffer slice(ByteBuffer bytes, int length) {
    ByteBuffer slice = bytes.slice(bytes.position(), length);
    bytes.position(bytes.position() + length);
    return slice;
  }

  static boolean isKotlin(Class<?> type) {
    for (Annotation annotation : type.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable KotlinClass of(Class<?> type) {
    ForeignAnnotation metadata =
        isKotlin(type) ? ForeignAnnotation.find(List.of(type), KOTLIN, "Metadata") : null;
    boolean readable =
        metadata != null
            && metadata.text("k").equals("1")
            && String.join("", metadata.texts("d1")).startsWith("\0");
    return metadata != null && readable ? new KotlinClass(metadata) : null;
  }

  /** Returns the parameters of the primary constructor, which is the first. */
  private List<Message> parameters() {
    List<Message> constructors = message.messages(CONSTRUCTOR);
    return constructors.isEmpty() ? List.of() : constructors.get(0).messages(PARAMETER);
  }

  /** Returns the names of a primary constructor's parameters, or none for other code. */
  static List<String> parameterNames(Executable code) {
    Class<?> type = code.getDeclaringClass();
    KotlinClass kotlin = of(type);
    return kotlin == null || !code.equals(primaryConstructor(type))
        ? List.of()
        : kotlin.parameters().stream().map(kotlin::nameOf).toList();
  }

  /** Returns the primary constructor, if the class is Kotlin's and no other looks the same. */
  static @Nullable Constructor<?> primaryConstructor(Class<?> type) {
    KotlinClass kotlin = of(type);
    int count = kotlin == null ? -1 : kotlin.parameters().size();
    List<Constructor<?>> alike =
        Members.constructorsOf(type).stream()
            .filter(code -> !code.isSynthetic() && code.getParameterCount() == count)
            .toList();
    return alike.size() == 1 ? alike.get(0) : null;
  }

  private String nameOf(Message variable) {
    return strings.get(variable.number(NAME));
  }

  /** Adds what Kotlin knows to the model of one of its classes. */
  static void refine(ClassModel model) {
    for (Property property : model.properties) {
      KotlinClass kotlin = model.settings.isAsReleased() ? null : of(property.owner);
      if (kotlin != null && property.rules.onNull == MemberRules.OnNull.SET) {
        kotlin.refuseNull(property);
      }
    }
    KotlinClass kotlin = of(model.rawType());
    Creator creator = model.creator;
    if (kotlin != null
        && creator != null
        && creator.code().equals(primaryConstructor(model.rawType()))) {
      List<Message> parameters = kotlin.parameters();
      for (Property property : model.properties) {
        property.hasDefaultArgument =
            property.parameter >= 0
                && (parameters.get(property.parameter).number(FLAGS) & DECLARES_DEFAULT) != 0;
      }
      model.creator = new Creator(creator.code(), null, twinWithDefaults(creator.code()));
    }
  }

  private void refuseNull(Property property) {
    List<Message> variables = new ArrayList<>(message.messages(PROPERTY));
    variables.addAll(parameters());
    for (Message variable : variables) {
      for (Message type : variable.messages(TYPE)) {
        // A type variable has no class name, and may stand for a nullable type.
        if (nameOf(variable).equals(property.name)
            && type.number(NULLABLE) == 0
            && type.fields().containsKey(CLASS_NAME)) {
          property.rules.onNull = MemberRules.OnNull.FAIL;
        }
      }
    }
  }

  private static @Nullable Constructor<?> twinWithDefaults(Executable primary) {
    int count = primary.getParameterCount();
    int masks = (count + Integer.SIZE - 1) / Integer.SIZE;
    for (Constructor<?> twin : Members.constructorsOf(primary.getDeclaringClass())) {
      Class<?>[] types = twin.getParameterTypes();
      if (twin.isSynthetic()
          && types.length == count + masks + 1
          && Arrays.equals(types, 0, count, primary.getParameterTypes(), 0, count)) {
        return twin;
      }
    }
    return null;
  }
}
