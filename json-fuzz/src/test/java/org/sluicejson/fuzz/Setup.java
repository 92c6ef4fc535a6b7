package org.sluicejson.fuzz;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.JsonMapperBuilder;
import org.sluicejson.bind.JsonShape;
import org.sluicejson.bind.JsonVariants;
import org.sluicejson.bind.MemberOptions;
import org.sluicejson.bind.Naming;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.State;

/** A chosen preset and options, from which any number of equal mappers can be built. */
final class Setup {
  /** Whose rules a mapper follows. */
  enum Dialect {
    OWN,
    JACKSON,
    GSON
  }

  private static final List<Naming> NAMINGS =
      List.of(Naming.SNAKE_CASE, Naming.KEBAB_CASE, Naming.UPPER_CASE, Naming.CAMEL_CASE);

  final Dialect dialect;
  final ParseOptions parseOptions;
  final List<String> changes = new ArrayList<>();

  final Subject subject;
  private final List<Consumer<JsonMapperBuilder>> steps = new ArrayList<>();

  Setup(Subject subject, Input input) {
    this.subject = subject;
    dialect =
        input.oneOf(
            List.of(Dialect.OWN, Dialect.JACKSON, Dialect.OWN, Dialect.JACKSON, Dialect.GSON));
    DuplicateKeys rule =
        input.oneIn(4) ? input.oneOf(List.of(DuplicateKeys.values())) : DuplicateKeys.LAST_WINS;
    parseOptions = ParseOptions.defaults().maxDepth(100).duplicateKeys(rule);
    for (int i = input.oneIn(2) ? 1 + input.below(3) : 0; i > 0; i--) {
      if (subject.classes().isEmpty() || input.oneIn(2)) {
        addOption(input);
      } else {
        addRuleOf(input.oneOf(subject.classes()), input);
      }
    }
  }

  JsonMapperBuilder builder() {
    JsonMapperBuilder builder = JsonMapper.builder().parseOptions(parseOptions);
    if (dialect == Dialect.JACKSON) {
      builder.likeJackson();
    } else if (dialect == Dialect.GSON) {
      builder.likeGson();
    }
    steps.forEach(step -> step.accept(builder));
    return builder;
  }

  private void add(String name, Consumer<JsonMapperBuilder> step) {
    try {
      JsonMapperBuilder trial = builder();
      step.accept(trial);
      trial.build();
    } catch (IllegalArgumentException | IllegalStateException | JsonException e) {
      return; // the builder refuses it
    }
    changes.add(name);
    steps.add(step);
  }

  private void addOption(Input input) {
    int naming = input.below(NAMINGS.size());
    TimeUnit unit = input.oneOf(List.of(TimeUnit.values()));
    switch (input.below(13)) {
      case 0 -> add("naming " + naming, builder -> builder.naming(NAMINGS.get(naming)));
      case 1 -> add("requireAllMembers", builder -> builder.requireAllMembers(true));
      case 2 -> add("fillMissingWithZero", builder -> builder.fillMissingWithZero(true));
      case 3 -> add("omitNulls", builder -> builder.omitNulls(dialect != Dialect.GSON));
      case 4 -> add("rejectUnknownKeys", builder -> builder.rejectUnknownKeys(true));
      case 5 -> add("allowQuotedNumbers", builder -> builder.allowQuotedNumbers(true));
      case 6 -> add("allowSingleAsArray", builder -> builder.allowSingleAsArray(true));
      case 7 -> add("ignoreEnumCase", builder -> builder.ignoreEnumCase(true));
      case 8 -> add("mergeNested", builder -> builder.mergeNested(true));
      case 9 -> add("accessors", builder -> builder.accessors(Object.class));
      case 10 -> add("foreignAnnotations", builder -> builder.foreignAnnotations(false));
      case 11 -> add("delegating factory", builder -> builder.factory(Setup::delegate));
      default -> add("timeUnit " + unit, builder -> builder.timeUnit(unit));
    }
  }

  /** Serves every record and every list by the codec that would serve it anyway. */
  private static JsonCodec<?> delegate(TypeRef<?> type, JsonMapper mapper) {
    return type.rawType().isRecord() || type.rawType() == List.class ? mapper.codec(type) : null;
  }

  private <T> void addRuleOf(Class<T> type, Input input) {
    String word = input.oneOf(subject.family().words());
    if (type.isEnum() && type.getEnumConstants().length > 0) {
      add("fallback", builder -> builder.fallback((Enum<?>) type.getEnumConstants()[0]));
    } else if (Modifier.isAbstract(type.getModifiers())) {
      addVariantsOf(type, word, input);
    } else if (State.fieldsOf(type).isEmpty() || input.oneIn(4)) {
      JsonShape.Kind shape = input.oneOf(List.of(JsonShape.Kind.values()));
      Constructor<?> creator = type.getDeclaredConstructors()[0];
      switch (input.below(4)) {
        case 0 -> add("accessors " + type, builder -> builder.accessors(type));
        case 1 -> add("creator " + creator, builder -> builder.creator(creator));
        default -> add(shape + " " + type, builder -> builder.shape(type, shape));
      }
    } else {
      String member = input.oneOf(State.fieldsOf(type)).getName();
      int kind = input.below(15);
      MemberOptions options = memberOptions(kind, word, input);
      add(
          "member " + member + " " + kind + " " + word,
          builder -> builder.member(type, member, options));
    }
  }

  private <T> void addVariantsOf(Class<T> base, String word, Input input) {
    for (Class<?> kind : subject.family().classes()) {
      if (kind != base && base.isAssignableFrom(kind) && !input.oneIn(4)) {
        Class<? extends T> subtype = kind.asSubclass(base);
        add("subtype " + kind, builder -> builder.subtype(base, subtype, kind.getSimpleName()));
        if (input.oneIn(4)) {
          add("fallback " + kind, builder -> builder.fallback(base, subtype));
        }
      }
    }
    JsonVariants.Tagging tagging = input.oneOf(List.of(JsonVariants.Tagging.values()));
    if (input.oneIn(4)) {
      add("discriminator " + word, builder -> builder.discriminator(base, word));
    } else {
      add(tagging + " " + base, builder -> builder.variants(base, tagging));
    }
  }

  private static MemberOptions memberOptions(int kind, String word, Input input) {
    MemberOptions none = MemberOptions.defaults();
    return switch (kind) {
      case 0 -> none.name(input.oneIn(2) ? word : Leaves.word(input));
      case 1 -> none.ignore();
      case 2 -> none.required();
      case 3 -> none.defaultJson(input.oneOf(List.of("1", "\"a\"", "[]", "{}", "null", "true")));
      case 4 -> input.oneIn(2) ? none.min(0) : none.max(2.5);
      case 5 -> none.notEmpty();
      case 6 -> none.collectUnknown();
      case 7 -> none.aliases(word);
      case 8 -> none.readOnly();
      case 9 -> none.writeOnly();
      case 10 -> none.flatten(input.oneIn(2) ? "" : "p_");
      case 11 -> none.pattern(input.oneOf(List.of("yyyy-MM-dd", "HH:mm", "yyyy-MM-dd HH:mmXXX")));
      case 12 -> none.unit(input.oneOf(List.of(TimeUnit.values())));
      case 13 -> none.absentAsNull();
      default -> none.min(-1).max(new BigDecimal("1e30")).required();
    };
  }

  @Override
  public String toString() {
    return subject.type() + " " + dialect + " " + parseOptions.duplicateKeys() + " " + changes;
  }
}
