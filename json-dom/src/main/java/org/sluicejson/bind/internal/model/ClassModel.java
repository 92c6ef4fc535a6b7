package org.sluicejson.bind.internal.model;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonAccessors;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.internal.Messages;

/** What a record or a class is to binding. It is not changed once {@link #of} has returned it. */
public final class ClassModel {
  /** What proxy libraries put in the names of the classes that they generate. */
  private static final List<String> PROXY_MARKS =
      List.of("$$", "$HibernateProxy", "$ByteBuddy", "$MockitoMock", "_ClientProxy");

  public final JavaType type;

  /** In the order in which they are written. */
  public final List<Property> properties = new ArrayList<>();

  /** Keys that are passed over without being unknown. */
  public final Set<String> ignoredKeys = new HashSet<>();

  public boolean ignoresUnknownKeys;

  /** If it is there, all other keys are passed over as {@link #ignoredKeys} are. */
  private @Nullable Set<String> includedKeys;

  /** Null if the class cannot be read from an object. */
  public @Nullable Creator creator;

  /** Why there is no creator, if more can be said than that there is none. */
  public @Nullable String whyNoCreator;

  /** The field or getter whose value stands for the whole instance. */
  public @Nullable Member valueGetter;

  /** The same, where the instance is the key of a map. */
  public @Nullable Member keyGetter;

  /** What makes an instance from one value of any kind. */
  public @Nullable Executable valueCreator;

  /** What makes an instance from a string, a number or a boolean. */
  public final List<Executable> scalarCreators = new ArrayList<>();

  /** Whether Jackson would have found no creator, and so would not write its members first. */
  boolean creatorIsGuessed;

  final Settings settings;

  private ClassModel(JavaType type, Settings settings) {
    this.type = type;
    this.settings = settings;
  }

  /** Learns a class by reflection and from its annotations. */
  public static ClassModel of(JavaType type, Settings settings, MemberRules ofHolder) {
    Class<?> raw = type.rawType();
    if (Types.isFromJdk(raw)) {
      throw Refusals.ofJdkClass(raw);
    } else if (raw.isHidden()) {
      throw Refusals.of(raw.getName() + " is a lambda or another hidden class");
    }
    ClassModel model = new ClassModel(type, settings);
    if (showsAccessors(raw, settings)) {
      AccessorMembers.addTo(model);
    } else {
      FieldMembers.addTo(model);
    }
    KotlinClass.refine(model);
    OwnOptionChecks.check(model);
    model.ignoredKeys.addAll(ofHolder.unreadInside);
    if (ofHolder.onlyInside != null) {
      model.ignoreUnknownKeysBesides(ofHolder.onlyInside);
    }
    for (Property property : model.properties) {
      MemberRules rules = property.rules;
      rules.readOnly |= !rules.collectUnknown && !ofHolder.readsInside(property.key);
      rules.writeOnly |= !rules.collectUnknown && !ofHolder.writesInside(property.key);
      rules.ignore |= ofHolder.hidesKeysInside() && rules.readOnly && rules.writeOnly;
    }
    model.checkKeys();
    return model;
  }

  /** Returns whether a class is bound through its accessors, which its supertypes may say too. */
  public static boolean showsAccessors(Class<?> type, Settings settings) {
    if (settings.likeJackson() || settings.accessorTypes.contains(Object.class)) {
      return true;
    }
    for (Class<?> ancestor : Types.ancestry(type)) {
      if (settings.accessorTypes.contains(ancestor)
          || (!Types.isFromJdk(ancestor) && ancestor.isAnnotationPresent(JsonAccessors.class))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the type that a generated proxy is bound as, or else the class itself. */
  public static Class<?> standInFor(Class<?> type, Settings settings) {
    String name = type.getName();

    if (name.startsWith("jdk.proxy") || name.contains(".$Proxy")) {
      return type.getInterfaces().length > 0 && showsAccessors(type.getInterfaces()[0], settings)
          ? type.getInterfaces()[0]
          : type;
    }
    Class<?> parent = type.getSuperclass();
    return parent != null
            && !Types.isFromJdk(parent)
            && PROXY_MARKS.stream().anyMatch(name::contains)
            && showsAccessors(parent, settings)
        ? standInFor(parent, settings)
        : type;
  }

  /** Returns whether a class names something that makes it, or a value that stands for it. */
  public static boolean marksCreatorOrValue(Class<?> type, Settings settings) {
    if (Types.isFromJdk(type)) {
      return false;
    } else if (FieldCreators.markedByUs(type, settings) != null) {
      return true;
    }
    return settings.readsJackson()
        && (JacksonAnnotations.builderOf(type) != null
            || Members.creatorsOf(type).stream().anyMatch(JacksonAnnotations::marksCreator)
            || Members.instanceMethodsOf(type).stream()
                .anyMatch(method -> JacksonAnnotations.isOn(method, "JsonValue"))
            || FieldMembers.fieldsOf(type).stream()
                .anyMatch(field -> JacksonAnnotations.isOn(field, "JsonValue")));
  }

  /** Returns whether it is written as another value, or can be made from one. */
  public boolean delegates() {
    return valueGetter != null
        || keyGetter != null
        || valueCreator != null
        || !scalarCreators.isEmpty();
  }

  void ignoreUnknownKeysBesides(Collection<String> keys) {
    Set<String> both = new HashSet<>(keys);
    both.retainAll(includedKeys != null ? includedKeys : keys);
    includedKeys = both;
  }

  /** Returns whether a key that no member has may be collected or refused. */
  public boolean includes(String unknownKey) {
    return includedKeys == null || includedKeys.contains(unknownKey);
  }

  private void checkKeys() {
    Set<String> written = new HashSet<>();
    Set<String> read = new HashSet<>();
    for (Property property : properties) {
      MemberRules rules = property.rules;
      if (rules.required && (rules.ignore || rules.defaultJson != null)) {
        throw property.unsupported("a required member cannot be ignored or have a default");
      } else if (!rules.collectUnknown
          && rules.prefix == null
          && ((property.isWritten() && !written.add(property.key))
              || (property.isRead() && !read.add(property.key)))) {
        throw property.unsupported(
            "another member has the key "
                + Messages.quote(property.key)
                + "; rename or ignore one");
      }
    }
  }

  /** Returns whether a flattened member is made even if the input has none of its keys. */
  public boolean alwaysMakesFlattened() {
    return settings.likeJackson();
  }

  /** Returns the creator, or says what would give the class one. */
  public Creator requireCreator() {
    if (creator != null) {
      return creator;
    }
    throw Refusals.of(
        whyNoCreator == null
            ? Access.cannotCreate(rawType())
            : rawType().getName()
                + " cannot be created. "
                + whyNoCreator
                + ", or register a JsonCodec");
  }

  public Class<?> rawType() {
    return type.rawType();
  }

  /** Returns the type of a field, of a getter's result, or of the last parameter of other code. */
  public JavaType typeOf(Member member) {
    Type declared;
    if (member instanceof Field field) {
      declared = field.getGenericType();
    } else if (member instanceof Method method && method.getParameterCount() == 0) {
      declared = method.getGenericReturnType();
    } else {
      Type[] parameters = ((Executable) member).getGenericParameterTypes();
      declared = parameters[parameters.length - 1];
    }
    return resolve(declared, member);
  }

  /** Resolves a type that is written in a member of this class, a supertype or a builder. */
  JavaType resolve(Type declared, Member member) {
    if (declared instanceof Class<?> plain) {
      return JavaType.of(plain);
    }
    Class<?> owner = member.getDeclaringClass();
    if (owner.isAssignableFrom(rawType()) && !Modifier.isStatic(member.getModifiers())) {
      return Types.resolve(declared, Types.asSupertype(type, owner));
    }
    if (member instanceof Method factory && Modifier.isStatic(factory.getModifiers())) {
      return Types.resolveInFactory(declared, factory, type);
    }
    // A builder declares variables of its own, by custom under the same names.
    return Types.resolve(declared, type);
  }
}
