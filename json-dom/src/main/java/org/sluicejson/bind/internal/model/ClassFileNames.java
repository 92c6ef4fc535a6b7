package org.sluicejson.bind.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Learns from a class file what a creator's parameters are called: from the debugging table, or
 * else from the field that each is plainly stored in. Guessing by position could swap two values.
 * The format is that of chapter 4 of the Java Virtual Machine Specification.
 */
final class ClassFileNames {
  /** The size of each kind of constant after its tag, from tag 0. Text has its own. */
  private static final String CONSTANT_SIZES = "000448822444400324422";

  /** The length of each instruction, from opcode 0; that of a switch or a wide one is 0. */
  private static final String INSTRUCTION_LENGTHS =
      "1".repeat(16)
          + "2323322222"
          + "1".repeat(28)
          + "22222"
          + "1".repeat(73)
          + "3"
          + "1".repeat(20)
          + "3".repeat(16)
          + "200111111"
          + "3".repeat(7)
          + "55323113311043355";

  private static final int TEXT = 1;
  private static final int FIRST_LOAD = 0x15;
  private static final int FIRST_SHORT_LOAD = 0x1A;
  private static final int LAST_SHORT_LOAD = 0x2D;
  private static final int FIRST_STORE = 0x36;
  private static final int LAST_STORE = 0x4E;
  private static final int PUT_FIELD = 0xB5;
  private static final int NO_SLOT = -1;
  private static final int SEVERAL_SLOTS = -2;

  private final ByteBuffer file;
  private final int[] constants;
  private final Map<Integer, String> bySlot = new HashMap<>();

  private ClassFileNames(byte[] bytes) {
    file = ByteBuffer.wrap(bytes).position(8);
    constants = new int[file.getChar()];
    for (int i = 1; i < constants.length; i++) {
      int tag = file.get();
      constants[i] = file.position();
      int size = tag == TEXT ? file.getChar() : CONSTANT_SIZES.charAt(tag) - '0';
      skip(size);
      i += tag != TEXT && size == 8 ? 1 : 0;
    }
  }

  /** Returns a name for each parameter, or null for one that the file does not explain. */
  static List<@Nullable String> of(Executable code) {
    Map<Integer, String> bySlot = Map.of();
    Class<?> type = code.getDeclaringClass();
    try (InputStream stream =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (stream != null) {
        bySlot = new ClassFileNames(stream.readAllBytes()).namesIn(code);
      }
    } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException unreadable) {
      bySlot = Map.of();
    }
    List<@Nullable String> names = new ArrayList<>();
    int slot = code instanceof Method ? 0 : 1;
    for (Class<?> parameter : code.getParameterTypes()) {
      names.add(bySlot.get(slot));
      slot += parameter == long.class || parameter == double.class ? 2 : 1;
    }
    return names;
  }

  private Map<Integer, String> namesIn(Executable code) {
    String name = code instanceof Method ? code.getName() : "<init>";
    Class<?> result = code instanceof Method method ? method.getReturnType() : void.class;
    String descriptor = MethodType.methodType(result, code.getParameterTypes()).descriptorString();
    skip(6);
    skip(2 * file.getChar());
    for (int table = 0; table < 2; table++) { // the fields, and then the methods
      for (int left = file.getChar(); left > 0; left--) {
        skip(2);
        boolean named = text(file.getChar()).equals(name);
        boolean wanted = text(file.getChar()).equals(descriptor) && named;
        readAttributes(wanted);
      }
    }
    return bySlot;
  }

  private void readAttributes(boolean wanted) {
    for (int left = file.getChar(); left > 0; left--) {
      String attribute = text(file.getChar());
      int end = file.getInt() + file.position();
      if (wanted && attribute.equals("Code")) {
        skip(4);
        int length = file.getInt();
        readStores(file.position(), file.position() + length);
        skip(length);
        skip(8 * file.getChar());
        readAttributes(true);
      } else if (wanted && attribute.equals("LocalVariableTable")) {
        readVariables();
      }
      file.position(end);
    }
  }

  private void readVariables() {
    for (int left = file.getChar(); left > 0; left--) {
      boolean isParameter = file.getChar() == 0;
      skip(2);
      String name = text(file.getChar());
      skip(2);
      int slot = file.getChar();
      if (isParameter) {
        bySlot.putIfAbsent(slot, name);
      }
    }
  }

  /** Notes each field whose value comes from one variable alone, since {@code this} was loaded. */
  private void readStores(int from, int to) {
    int source = NO_SLOT;
    for (int at = from, length = 1; at < to && length > 0; at += length) {
      int opcode = file.get(at) & 0xFF;
      length = INSTRUCTION_LENGTHS.charAt(opcode) - '0';
      if (opcode >= FIRST_LOAD && opcode <= LAST_SHORT_LOAD) {
        int slot =
            opcode < FIRST_SHORT_LOAD ? file.get(at + 1) & 0xFF : (opcode - FIRST_SHORT_LOAD) % 4;
        source = slot == 0 ? NO_SLOT : source == NO_SLOT || source == slot ? slot : SEVERAL_SLOTS;
      } else if (opcode >= FIRST_STORE && opcode <= LAST_STORE) {
        source = SEVERAL_SLOTS;
      } else if (opcode == PUT_FIELD) {
        int nameAndType = file.getChar(constants[file.getChar(at + 1)] + 2);
        bySlot.putIfAbsent(source, text(file.getChar(constants[nameAndType])));
        source = SEVERAL_SLOTS;
      }
    }
  }

  private String text(int constant) {
    int at = constants[constant];
    return new String(file.array(), at + 2, file.getChar(at), StandardCharsets.UTF_8);
  }

  private void skip(int bytes) {
    file.position(file.position() + bytes);
  }
}
