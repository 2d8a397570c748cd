package evenroute.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import evenroute.model.internal.Internal;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What another program can compile against: a line for each type, supertype and member. */
final class LibraryListing {
    private static final List<String> EXPORTED =
            List.of("evenroute.evaluation", "evenroute.library", "evenroute.model");

    private LibraryListing() {}

    static SortedSet<String> ofExportedPackages() {
        return of(new ClassFileImporter()
                .importPackages(EXPORTED).stream()
                        .filter(type -> EXPORTED.contains(type.getPackageName()) && !isTest(type))
                        .toList());
    }

    static SortedSet<String> of(Collection<JavaClass> types) {
        // Reflection does not see this annotation.
        Set<Member> internal = types.stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.isAnnotatedWith(Internal.class))
                .map(member -> member.reflect())
                .collect(Collectors.toSet());
        return types.stream()
                .map(JavaClass::reflect)
                .filter(LibraryListing::isReachable)
                .flatMap(type -> factsOf(type, internal).map(fact -> type.getName() + ": " + fact))
                .map(line -> line.replaceAll("\\b(java\\.lang|java\\.util|evenroute)\\.", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean isTest(JavaClass type) {
        return type.getSource().orElseThrow().getUri().toString().contains("/test-classes/");
    }

    private static boolean isReachable(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isReachable(type.getEnclosingClass()));
    }

    private static Stream<String> factsOf(Class<?> type, Set<Member> internal) {
        Stream<String> members = membersOf(type)
                .filter(member -> !internal.contains(member))
                .flatMap(member -> member instanceof Field field
                        ? Stream.of(describe(field))
                        : describe((Executable) member, type));
        return Stream.of(
                        Stream.of(kindOf(type) + variables(type.getTypeParameters())),
                        supertypesOf(type).map(supertype -> "is a " + supertype.getTypeName()),
                        isOpen(type) ? Stream.of(dutiesOfSubtypes(type)) : Stream.<String>empty(),
                        members)
                .flatMap(facts -> facts);
    }

    private static String kindOf(Class<?> type) {
        if (type.isRecord() || type.isEnum()) {
            return type.isRecord() ? "record" : "enum";
        }
        return type.isInterface() ? "interface" : "class";
    }

    private static Stream<Type> supertypesOf(Class<?> type) {
        return lineOf(type)
                .flatMap(one ->
                        Stream.concat(Stream.of(one.getGenericSuperclass()), Stream.of(one.getGenericInterfaces())))
                .filter(supertype -> supertype != null && supertype != Object.class);
    }

    /** The type and those of its supertypes that are ours, since the JDK's differ between its versions. */
    private static Stream<Class<?>> lineOf(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .filter(Objects::nonNull)
                        .filter(supertype -> !supertype.getName().startsWith("java."))
                        .flatMap(LibraryListing::lineOf));
    }

    /** With the inherited ones, so that a member may move up. */
    private static Stream<Member> membersOf(Class<?> type) {
        Stream<Member> constructors = Modifier.isAbstract(type.getModifiers()) && !isOpen(type)
                ? Stream.empty()
                : Stream.of(type.getDeclaredConstructors());
        Stream<Member> others = lineOf(type)
                .flatMap(one -> Stream.concat(Stream.of(one.getDeclaredFields()), Stream.of(one.getDeclaredMethods())));
        return Stream.concat(constructors, others)
                .filter(member -> !member.isSynthetic())
                .filter(member -> Modifier.isPublic(member.getModifiers())
                        || (Modifier.isProtected(member.getModifiers()) && isOpen(type)));
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    }

    /** One line for all, because here an addition does break a caller. */
    private static String dutiesOfSubtypes(Class<?> type) {
        return "can be extended, by implementing "
                + membersOf(type)
                        .filter(member -> Modifier.isAbstract(member.getModifiers()))
                        .map(member -> member.getName() + parameters((Executable) member))
                        .sorted()
                        .toList();
    }

    private static String describe(Field field) {
        if (field.isEnumConstant()) {
            return "constant " + field.getName();
        }
        return "field " + field.getName() + " -> " + field.getGenericType().getTypeName() + constantIn(field)
                + traits(field) + (Modifier.isFinal(field.getModifiers()) ? "" : ", assignable");
    }

    /** The compiler copies such a value into the caller. */
    private static String constantIn(Field field) {
        boolean copied = Modifier.isStatic(field.getModifiers())
                && Modifier.isFinal(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            return copied && field.trySetAccessible() ? " = " + field.get(null) : "";
        } catch (IllegalAccessException refusal) {
            throw new IllegalStateException(refusal);
        }
    }

    private static Stream<String> describe(Executable code, Class<?> owner) {
        String call = code instanceof Method method
                ? "method " + method.getName() + parameters(code) + " -> "
                        + method.getGenericReturnType().getTypeName()
                : (Modifier.isAbstract(owner.getModifiers()) ? "super" : "new") + parameters(code);
        List<String> checked = Stream.of(code.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                .map(Class::getName)
                .sorted()
                .toList();
        String line = call
                + variables(code.getTypeParameters())
                + traits(code)
                + (checked.isEmpty() ? "" : ", throws " + checked);
        boolean overridable = code instanceof Method
                && isOpen(owner)
                && (code.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0;
        return overridable ? Stream.of(line, line + ", can be overridden") : Stream.of(line);
    }

    private static String parameters(Executable code) {
        String types = Stream.of(code.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", "));
        return "(" + (code.isVarArgs() ? types.replaceFirst("\\[]$", "...") : types) + ")";
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> ", for " + variable.getName() + " within "
                        + Stream.of(variable.getBounds()).map(Type::getTypeName).toList())
                .collect(Collectors.joining());
    }

    private static String traits(Member member) {
        return (Modifier.isStatic(member.getModifiers()) ? ", static" : "")
                + (Modifier.isProtected(member.getModifiers()) ? ", protected" : "");
    }
}
