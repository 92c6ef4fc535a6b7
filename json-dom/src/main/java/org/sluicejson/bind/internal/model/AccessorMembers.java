package org.sluicejson.bind.internal.model;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonName;
import org.sluicejson.bind.Naming;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.internal.Messages;

/** Finds the members of a class that is bound through its accessors, as Jackson finds them. */
final class AccessorMembers {
  /** The name of the member that holds the unknown ones, which no field can have. */
  static final String ANY = "(any)";

  private final ClassModel model;
  private final Settings settings;
  private final Class<?> type;
  private final Visibility visibility;

  /** That of the class, or of its builder while that is looked through. */
  private @Nullable Naming naming;

  private AccessorMembers(ClassModel model) {
    this.model = model;
    settings = model.settings;
    type = model.rawType();
    visibility = new Visibility(type, settings);
    naming = namingOf(type);
  }

  private @Nullable Naming namingOf(Class<?> owner) {
    Naming asked = settings.readsJackson() ? JacksonAnnotations.namingOf(owner) : null;
    return asked != null ? asked : settings.naming;
  }

  static void addTo(ClassModel model) {
    new AccessorMembers(model).find();
  }

  private void find() {
    AccessorScan scan = new AccessorScan(type, settings, null);
    model.valueGetter = scan.valueGetter;
    model.keyGetter = scan.keyGetter;
    if (scan.valueGetter == null) {
      Class<?> parent = type.getSuperclass();
      while (parent != null && !Types.isFromJdk(parent)) {
        parent = parent.getSuperclass();
      }
      FieldMembers.refuseJdkState(parent, type, settings);
    }
    Creator builder = settings.readsJackson() ? JacksonAnnotations.builderOf(type) : null;
    if (builder == null && settings.readsJackson() && JacksonAnnotations.namesBuilder(type)) {
      model.whyNoCreator =
          "Give the builder of its @JsonDeserialize a build method, and a constructor without parameters";
    } else if (builder == null) {
      new AccessorCreators(model, scan).choose();
    }
    for (Accessors accessors : scan.byName.values()) {
      for (Accessors member : membersAmong(accessors)) {
        add(member, true, builder == null);
      }
    }
    Member anySetter = builder == null ? scan.anySetter : addSettersOf(builder);
    joinByKey();
    sort();
    for (Property property : model.properties) {
      property.leavesKeyToCollector =
          settings.likeJackson()
              && !property.isRead()
              && !property.rules.ignore
              && !property.rules.readOnly;
    }
    addCollector(scan.anyGetter, scan.byName.containsKey(ANY) ? null : anySetter);
    if (settings.foreignAnnotations) {
      JacksonHiding.applyIgnoredKeys(model);
    }
  }

  private @Nullable Member addSettersOf(Creator builder) {
    model.creator = builder;
    Class<?> made = builder.code().getDeclaringClass();
    ForeignAnnotation options = JacksonAnnotations.find(made, "JsonPOJOBuilder");
    AccessorScan scan =
        new AccessorScan(made, settings, options == null ? "with" : options.text("withPrefix"));
    naming = namingOf(made);
    for (Accessors accessors : scan.byName.values()) {
      for (Accessors member : membersAmong(accessors)) {
        add(member, false, true);
      }
    }
    naming = namingOf(type);
    return scan.anySetter;
  }

  private void add(Accessors found, boolean forWriting, boolean forReading) {
    Method getter =
        found.getter != null && visibility.showsGetter(found.getter) ? found.getter : null;
    Field field = found.field != null && visibility.shows(found.field) ? found.field : null;
    Property property =
        new Property(
            found.field != null ? found.field.getDeclaringClass() : type, found.name, Types.OBJECT);
    property.declarations.addAll(found.declarations());
    if (forWriting) {
      property.getter = getter != null && !(isIgnored(getter) && field != null) ? getter : field;
    }
    if (forReading) {
      property.setter = setterOf(found, getter != null || field != null);
      property.parameter = found.position;
      property.updater = forWriting ? property.setter : null;
    }
    if (property.getter == null && property.setter == null && property.parameter < 0) {
      if (found.field != null && isIgnored(found.field)) {
        model.ignoredKeys.add(found.name);
      }
      return;
    }
    giveTypes(property, found);
    applyRules(property);
    JacksonHiding.applyStatedAccess(found.namesakes, property.rules);
    model.properties.add(property);
  }

  private boolean isIgnored(AnnotatedElement element) {
    return settings.readsJackson() && JacksonAnnotations.isOn(element, "JsonIgnore");
  }

  /** A member that can be got is set through whatever there is, however hidden. */
  private @Nullable Member setterOf(Accessors found, boolean shown) {
    Method setter = found.setter();
    Field field = found.field;
    if (setter != null
        && !(isIgnored(setter) && field != null)
        && (shown || visibility.showsSetter(setter))) {
      return setter;
    }
    boolean settable =
        field != null
            && !type.isRecord()
            && (!Modifier.isFinal(field.getModifiers()) || visibility.isExplicit(field));
    return settable && shown ? field : null;
  }

  private void giveTypes(Property property, Accessors found) {
    if (found.parameter != null && property.parameter >= 0) {
      property.type =
          model.resolve(
              found.parameter.getParameterizedType(), found.parameter.getDeclaringExecutable());
    } else {
      property.type =
          model.typeOf(
              Objects.requireNonNull(property.setter != null ? property.setter : property.getter));
    }
    property.writtenType = property.getter != null ? model.typeOf(property.getter) : property.type;
  }

  private void applyRules(Property property) {
    MemberRules registered = settings.registeredRules(type, property.owner, property.name);
    MemberRules rules =
        registered != null ? registered : Dialects.rulesOf(property.declarations, settings);
    property.rules = rules;
    rules.collectUnknown |= property.name.equals(ANY);
    if (registered == null && settings.readsJackson()) {
      rules.name = JacksonAnnotations.nameOn(property.declarations);
    }
    property.key = keyOf(property);
    if (registered == null) {
      if (settings.foreignAnnotations && !settings.likeGson()) {
        JacksonHiding.applyClassAccess(model, property, property.key, rules);
      }
      if (settings.readsJackson()) {
        JacksonAnnotations.applyRest(type, property, rules);
      }
      OwnAnnotations.apply(property.declarations, rules);
      property.key = keyOf(property);
      if (settings.readsJackson() && !rules.ignore && rules.codec == null) {
        JacksonAnnotations.refuseUnsupported(
            property.declarations, type.getName() + "." + property.name);
        JacksonNarrowing.apply(property);
      }
    }
    if (settings.likeJackson() && rules.name == null) {
      addJackson2Key(property);
    }
  }

  private String keyOf(Property property) {
    return property.rules.name != null ? property.rules.name : spelled(property.name);
  }

  private String spelled(String name) {
    return naming == null ? name : naming.key(name);
  }

  /** Jackson 2 lowered all the capitals that begin a getter's name: {@code getURL} gave url. */
  private void addJackson2Key(Property property) {
    String name = property.name;
    int capitals = 1;
    while (capitals < name.length() && Character.isUpperCase(name.charAt(capitals))) {
      capitals++;
    }
    String lowered =
        name.substring(0, capitals).toLowerCase(Locale.ROOT) + name.substring(capitals);
    if (!lowered.equals(name)) {
      property.addAlias(spelled(lowered));
    }
  }

  /** Accessors of one name that Jackson's annotations give different keys are different members. */
  private List<Accessors> membersAmong(Accessors found) {
    Class<?> owner = found.field != null ? found.field.getDeclaringClass() : type;
    boolean asJacksonSays =
        settings.readsJackson()
            && OwnAnnotations.find(found.declarations(), JsonName.class) == null
            && settings.registeredRules(type, owner, found.name) == null;
    return asJacksonSays ? found.splitByKey() : List.of(found);
  }

  /** Accessors of different names are one member if they end up with one key. */
  private void joinByKey() {
    Map<String, Property> byKey = new LinkedHashMap<>();
    List<Property> apart = new ArrayList<>();
    for (Property property : model.properties) {
      Property other = property.rules.ignore ? null : byKey.putIfAbsent(property.key, property);
      if (other == null) {
        apart.add(property);
        continue;
      }
      refuseRivals(property, other);
      if (property.getter != null
          && (other.getter == null || prevails(property.getter, other.getter))) {
        other.getter = property.getter;
        other.writtenType = property.writtenType;
      }
      if (other.parameter < 0
          && (property.parameter >= 0
              || (property.setter != null
                  && (other.setter == null || prevails(property.setter, other.setter))))) {
        other.takeInputOf(property);
      }
      other.declarations.addAll(property.declarations);
      String key = other.key;
      applyRules(other);
      other.key = key;
    }
    model.properties.clear();
    model.properties.addAll(apart);
  }

  /** Of two values that are marked alike for one key, one would be lost without a word. */
  private void refuseRivals(Property one, Property other) {
    if (one.parameter >= 0 && other.parameter >= 0) {
      throw one.unsupported(
          "another member has the key " + Messages.quote(one.key) + "; rename or ignore one");
    }
    if (one.getter != null
        && other.getter != null
        && (visibility.isExplicit((AnnotatedElement) one.getter)
            || one.rules.name != null
            || other.rules.name != null)
        && !prevails(one.getter, other.getter)
        && !prevails(other.getter, one.getter)) {
      throw Refusals.of(
          type.getName()
              + " writes both "
              + other.name
              + " and "
              + one.name
              + " under the key "
              + Messages.quote(one.key)
              + "; rename or ignore one of them");
    }
  }

  /** Between accessors of one rank, a subclass's prevails. */
  private boolean prevails(Member accessor, Member rival) {
    return rank(accessor) != rank(rival)
        ? rank(accessor) > rank(rival)
        : !accessor.getDeclaringClass().isAssignableFrom(rival.getDeclaringClass());
  }

  private int rank(Member accessor) {
    return (visibility.isExplicit((AnnotatedElement) accessor) ? 2 : 0)
        + (accessor instanceof Method ? 1 : 0);
  }

  /** What is listed comes first, then what has an index, the creator's, and the rest by key. */
  private void sort() {
    if (!settings.likeJackson()) {
      return;
    }
    List<String> listed = settings.readsJackson() ? JacksonAnnotations.orderOf(type) : List.of();

    model.properties.sort(
        Comparator.comparingInt(
                (Property p) -> last(Math.max(listed.indexOf(p.key), listed.indexOf(p.name))))
            .thenComparingInt(p -> last(indexOf(p)))
            .thenComparingInt(p -> model.creatorIsGuessed ? 0 : last(p.parameter))
            .thenComparing(p -> p.key));
  }

  private static int last(int position) {
    return position < 0 ? Integer.MAX_VALUE : position;
  }

  private int indexOf(Property property) {
    ForeignAnnotation found =
        settings.readsJackson()
            ? JacksonAnnotations.find(property.declarations, "JsonProperty")
            : null;
    return found == null ? -1 : Integer.parseInt(found.text("index"));
  }

  private void addCollector(@Nullable Member getter, @Nullable Member setter) {
    if (getter != null) {
      Property written = collector(getter, model.typeOf(getter));
      written.getter = getter;
    }
    if (setter != null) {
      JavaType taken = model.typeOf(setter);
      List<JavaType> entry = List.of(JavaType.of(String.class), taken);
      Property read =
          collector(setter, setter instanceof Method ? new JavaType(Map.class, entry) : taken);
      read.setter = setter;
      read.updater = setter;
      read.addsEntries = true;
    }
  }

  private Property collector(Member accessor, JavaType map) {
    Property property = new Property(type, accessor.getName(), map);
    property.declarations.add((AnnotatedElement) accessor);
    property.rules.collectUnknown = true;
    JacksonAnnotations.refuseUnsupported(
        property.declarations, type.getName() + "." + property.name);
    JacksonAnnotations.applyRest(type, property, property.rules);
    model.properties.add(property);
    return property;
  }
}
