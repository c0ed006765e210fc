package org.tipring.interop.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The types and members of every package that a module exports to all. */
class JavaApiTest {
    static List<String> modules() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of(".."))) {
            return folders.filter(folder -> Files.exists(folder.resolve("src/main/java/module-info.java")))
                    .map(folder -> folder.getFileName().toString())
                    .filter(name -> !name.equals("cli"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("modules")
    void nothingIsTakenAway(String module) throws Exception {
        List<String> lines = new ArrayList<>();
        for (Class<?> type : exported(module)) {
            String name = type.getName().substring(("org.tipring." + module + ".").length());
            describe(type).forEach(line -> lines.add(name + " " + line));
        }

        assertThat(lines).isNotEmpty();
        Ledger.check("java-" + module, lines);
    }

    private static List<Class<?>> exported(String name) throws Exception {
        ModuleReference module = ModuleFinder.of(Path.of("..", name, "target/classes"))
                .find("org.tipring." + name)
                .orElseThrow();
        Set<String> packages = module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
        List<Class<?>> types = new ArrayList<>();
        try (ModuleReader reader = module.open();
                Stream<String> files = reader.list()) {
            for (String file :
                    files.filter(file -> file.matches("[^-]+\\.class")).toList()) {
                String className = file.replace(".class", "").replace('/', '.');
                Class<?> type = Class.forName(className, false, JavaApiTest.class.getClassLoader());
                if (packages.contains(type.getPackageName()) && isPublic(type)) {
                    types.add(type);
                }
            }
        }
        return types;
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    private static List<String> describe(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(type.isInterface() ? "is an interface" : "is a class"));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> isPublic(parent) && parent != Object.class)
                .forEach(parent -> lines.add("is " + parent.getSimpleName()));
        if (Modifier.isAbstract(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
            // In one line, since one more would break whoever implements it.
            lines.add("needs "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(member -> !member.isSynthetic())
                .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
                .forEach(member -> lines.add(describe(member)));
        return lines;
    }

    private static String describe(Member member) {
        String kind = Modifier.isStatic(member.getModifiers()) ? " static" : "";
        if (member instanceof Field field) {
            return field.getName() + " " + names(field.getGenericType()) + kind;
        }
        Executable code = (Executable) member;
        String parameters = "(" + names(code.getGenericParameterTypes()) + ")";
        String thrown = code.getExceptionTypes().length == 0 ? "" : " throws " + names(code.getExceptionTypes());
        return code instanceof Method method
                ? method.getName() + parameters + " " + names(method.getGenericReturnType()) + kind + thrown
                : "new" + parameters + thrown;
    }

    private static String names(Type... types) {
        return Stream.of(types)
                .map(type -> type.getTypeName().replaceAll("\\b([a-z][a-z0-9]*\\.)+", ""))
                .collect(Collectors.joining(", "));
    }
}
