package org.sluicejson.bind.internal.model;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonFallback;
import org.sluicejson.bind.JsonName;
import org.sluicejson.bind.JsonShape;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.internal.Messages;

/** What an enum is to binding. */
public final class EnumModel {
  public final Object[] constants;

  /** What is written for each constant, in their order. */
  public final List<String> names = new ArrayList<>();

  /** Every name that is read, the written ones first. */
  public final Map<String, Object> byName = new LinkedHashMap<>();

  /** The constant for a name that is unknown, if there is one. */
  public @Nullable Object fallback;

  /** The field or getter whose value stands for a constant. */
  public @Nullable Member valueGetter;

  /** The same, where the constant is the key of a map. */
  public @Nullable Member keyGetter;

  /** The static method that finds a constant. */
  public @Nullable Executable finder;

  public boolean writtenAsIndex;

  private boolean fallbackIsOwn;

  public EnumModel(Class<?> type, Settings settings) {
    constants = type.getEnumConstants();
    Map<String, Field> fields = new HashMap<>();
    for (Field field : type.getFields()) {
      if (field.isEnumConstant()) {
        fields.put(field.getName(), field);
      }
    }
    Map<String, Object> aliases = new LinkedHashMap<>();
    for (Object constant : constants) {
      String own = ((Enum<?>) constant).name();
      List<AnnotatedElement> field = fields.containsKey(own) ? List.of(fields.get(own)) : List.of();
      add(constant, field, aliases, settings);
    }
    for (Map.Entry<String, Object> alias : aliases.entrySet()) {
      byName.putIfAbsent(alias.getKey(), alias.getValue());
    }
    if (settings.fallbackConstants.containsKey(type)) {
      fallback = settings.fallbackConstants.get(type);
    }
    if (settings.readsJackson() && !Types.isFromJdk(type)) {
      readJackson(type, settings);
    }
  }

  private void add(
      Object constant,
      List<AnnotatedElement> field,
      Map<String, Object> aliases,
      Settings settings) {
    Class<?> type = ((Enum<?>) constant).getDeclaringClass();
    String own = ((Enum<?>) constant).name();
    MemberRules rules = settings.members.getOrDefault(type, Map.of()).get(own);
    boolean namedByUs = rules != null || OwnAnnotations.find(field, JsonName.class) != null;
    if (rules == null) {
      rules = Dialects.rulesOf(field, settings);
      OwnAnnotations.apply(field, rules);
      for (AnnotatedElement declaration : field) {
        OwnOptionChecks.requireOnlyAliases(declaration, type.getName() + "." + own);
      }
    }
    String name =
        rules.name != null ? rules.name : settings.likeJackson() ? constant.toString() : own;
    if (byName.putIfAbsent(name, constant) != null && !settings.likeJackson()) {
      throw Refusals.of(type.getName() + " has two constants named " + Messages.quote(name));
    }
    names.add(name);
    for (String alias : rules.aliases) {
      aliases.put(alias, constant);
    }
    // Jackson 2 wrote the constant's own name, as this library did before foreign names counted.
    if (!namedByUs) {
      aliases.putIfAbsent(settings.likeGson() ? constant.toString() : own, constant);
    }
    if (OwnAnnotations.find(field, JsonFallback.class) != null) {
      if (fallbackIsOwn && !settings.fallbackConstants.containsKey(type)) {
        throw Refusals.of(type.getName() + " has more than one @JsonFallback");
      }
      fallback = constant;
      fallbackIsOwn = true;
    } else if (!fallbackIsOwn
        && settings.readsJackson()
        && JacksonAnnotations.find(field, "JsonEnumDefaultValue") != null) {
      fallback = constant;
    }
  }

  private void readJackson(Class<?> type, Settings settings) {
    AccessorScan scan = new AccessorScan(type, settings, null);
    valueGetter = scan.valueGetter;
    keyGetter = scan.keyGetter;
    for (Executable code : Members.creatorsOf(type)) {
      if (JacksonAnnotations.marksCreator(code)) {
        if (JacksonAnnotations.marksCreatorOfMembers(code)) {
          throw Dialects.unsupported(type.getName(), "a @JsonCreator that takes members");
        }
        finder = code;
      }
    }
    ForeignAnnotation format = JacksonAnnotations.find(type, "JsonFormat");
    if (JacksonAnnotations.shapeOf(type) == JsonShape.Kind.OBJECT) {
      throw Dialects.unsupported(type.getName(), "@JsonFormat(shape = OBJECT)");
    }
    Format.Shape shape = format == null ? Format.Shape.USUAL : JacksonAnnotations.shapeIn(format);
    writtenAsIndex = shape != Format.Shape.USUAL && shape != Format.Shape.STRING;
  }
}
