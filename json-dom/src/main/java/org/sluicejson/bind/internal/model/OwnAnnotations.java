package org.sluicejson.bind.internal.model;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonCodec;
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
      rules.aliases = name.aliases().length == 0 ? rules.aliases : List.of(name.aliases());
    }
    JsonMember member = find(elements, JsonMember.class);
    if (member != null) {
      applyAccess(member, rules);
      applyValue(member, rules);
      if (member.codec().length > 1 || member.unit().length > 1) {
        throw Refusals.of(elements.get(0) + " names more than one codec or unit");
      } else if (member.codec().length == 1) {
        rules.codec = (JsonCodec<?>) Access.create(member.codec()[0]);
      }
    }
  }

  private static void applyAccess(JsonMember member, MemberRules rules) {
    if (member.ignore() || member.required() || member.readOnly() || member.writeOnly()) {
      rules.ignore = member.ignore();
      rules.required = member.required();
      rules.readOnly = member.readOnly();
      rules.writeOnly = member.writeOnly();
    }
    rules.collectUnknown |= member.collectUnknown();
    if (member.flatten() || !member.prefix().isEmpty()) {
      rules.prefix = member.prefix();
    }
  }

  private static void applyValue(JsonMember member, MemberRules rules) {
    rules.defaultJson = member.defaultJson().isEmpty() ? null : member.defaultJson();
    rules.min = member.min() == Double.NEGATIVE_INFINITY ? null : MemberRules.bound(member.min());
    rules.max = member.max() == Double.POSITIVE_INFINITY ? null : MemberRules.bound(member.max());
    rules.notEmpty = member.notEmpty();
    rules.absentAsNull = member.absentAsNull();
    if (!member.pattern().isEmpty() || member.unit().length > 0) {
      TimeUnit unit = member.unit().length == 0 ? null : member.unit()[0];
      rules.format = Format.USUAL.withPattern(member.pattern()).withUnit(unit);
    }
  }
}
