package org.sluicejson.bind.internal.model;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.core.JsonDataException;

/** One member of a class: how JSON names it, and how it is got and set. */
public final class Property {
  public final Class<?> owner;

  /** Its name in Java. */
  public final String name;

  public String key;
  public MemberRules rules = new MemberRules();

  /** The type that is read. */
  public JavaType type;

  public JavaType writtenType;

  /** A field or a method; without one it is not written. */
  public @Nullable Member getter;

  /** A field or a method, of the builder if there is one. */
  public @Nullable Member setter;

  /** What sets it on an instance that exists. */
  public @Nullable Member updater;

  /** Its position among the creator's parameters, or -1. */
  public int parameter = -1;

  /** Whether the creator has a default argument for it. */
  public boolean hasDefaultArgument;

  /** The field, accessors and parameter that its annotations may stand on. */
  final List<AnnotatedElement> declarations = new ArrayList<>();

  /** Whether it is set although the creator took it, which may have changed it. */
  public boolean setAfterwards;

  /** Whether its entries are added to those that an instance has, and do not replace them. */
  public boolean addsEntries;

  /** Whether its key, which nothing sets, counts as unknown in a class that collects those. */
  public boolean leavesKeyToCollector;

  Property(Class<?> owner, String name, JavaType type) {
    this.owner = owner;
    this.name = name;
    this.type = type;
    key = name;
    writtenType = type;
  }

  public boolean isWritten() {
    return getter != null && !rules.ignore && !rules.writeOnly && rules.backReference == null;
  }

  public boolean isRead() {
    return (setter != null || parameter >= 0)
        && !rules.ignore
        && !rules.readOnly
        && rules.backReference == null;
  }

  /** Takes over how another is read, which then is only written. */
  void takeInputOf(Property other) {
    type = other.type;
    setter = other.setter;
    updater = other.updater;
    parameter = other.parameter;
    other.setter = null;
    other.updater = null;
    other.parameter = -1;
  }

  void addAlias(String alias) {
    List<String> more = new ArrayList<>(rules.aliases);
    more.add(alias);
    rules.aliases = more;
  }

  /** Returns the error for a declaration that cannot be bound. */
  public JsonDataException unsupported(String reason) {
    return Refusals.of(owner.getName() + "." + name + ": " + reason);
  }
}
