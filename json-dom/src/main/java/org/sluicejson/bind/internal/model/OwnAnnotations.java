package org.sluicejson.bind.internal.model;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.JsonMapping;
import org.sluicejson.bind.JsonMember;
import org.sluicejson.bind.JsonName;

/** Reads this library's annotations. */
final class OwnAnnotations {
  private OwnAnnotations() {}

  static <A extends Annotation> @Nullable A find(
      List<? extends AnnotatedElement> elements, Class<A> type) {
    for (AnnotatedElement element : elements) {
      A found = element.getAnnotation(type);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Lays what they say over rules that other annotations gave. */
  static void apply(List<? extends AnnotatedElement> elements, MemberRules rules) {
    JsonName name = find(elements, JsonName.class);
    if (name != null) {
      rules.name = name.value();
    }
    JsonMapping mapping = find(elements, JsonMapping.class);
    if (mapping != null) {
      apply(mapping, rules);
    }
    JsonMember member = find(elements, JsonMember.class);
    if (member != null) {
      apply(member, elements.get(0), rules);
    }
  }

  private static void apply(JsonMember member, AnnotatedElement where, MemberRules rules) {
    if (member.ignore() || member.required()) {
      rules.ignore = member.ignore();
      rules.required = member.required();
      rules.readOnly &= !member.required();
    }
    rules.collectUnknown |= member.collectUnknown();
    rules.defaultJson = member.defaultJson().isEmpty() ? null : member.defaultJson();
    rules.min = member.min() == Double.NEGATIVE_INFINITY ? null : MemberRules.bound(member.min());
    rules.max = member.max() == Double.POSITIVE_INFINITY ? null : MemberRules.bound(member.max());
    rules.notEmpty = member.notEmpty();
    if (member.codec().length > 1) {
      throw Refusals.of(where + " names more than one codec");
    } else if (member.codec().length == 1) {
      rules.codec = (JsonCodec<?>) Access.create(member.codec()[0]);
    }
  }

  static void apply(JsonMapping mapping, MemberRules rules) {
    rules.aliases = mapping.aliases().length == 0 ? rules.aliases : List.of(mapping.aliases());
    if (mapping.readOnly() || mapping.writeOnly()) {
      rules.ignore = false;
      rules.readOnly = mapping.readOnly();
      rules.writeOnly = mapping.writeOnly();
    }
    if (mapping.flatten() || !mapping.prefix().isEmpty()) {
      rules.prefix = mapping.prefix();
    }
    rules.absentAsNull = mapping.absentAsNull();
    if (!mapping.pattern().isEmpty() || mapping.unit().length > 0) {
      TimeUnit unit = mapping.unit().length == 0 ? null : mapping.unit()[0];
      rules.format = Format.USUAL.withPattern(mapping.pattern()).withUnit(unit);
    }
  }
}
