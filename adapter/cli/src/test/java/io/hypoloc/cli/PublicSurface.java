package io.hypoloc.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What other people's programs can use, a line for each part. */
final class PublicSurface {
    private PublicSurface() {}

    /** The public types and members outside the internal packages. */
    static Set<String> signatures() {
        Set<String> lines = new TreeSet<>();
        for (JavaClass found : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .withImportOption(location -> !location.contains("testkit") && !location.contains("/internal/"))
                .importPackages("io.hypoloc")) {
            Class<?> type = found.reflect();
            if (isPublic(type)) {
                lines.add(type.toGenericString());
                Stream.of(type.getGenericInterfaces())
                        .forEach(parent -> lines.add(type.getName() + " implements " + parent.getTypeName()));
                Stream.of(
                                Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                                Stream.of(type.getDeclaredMethods()).map(Method::toGenericString),
                                Stream.of(type.getDeclaredFields()).map(Field::toGenericString))
                        .flatMap(members -> members)
                        .filter(member -> member.startsWith("public "))
                        .forEach(lines::add);
            }
        }
        return lines;
    }

    private static boolean isPublic(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
    }

    /** Each spelling of each command's options, with the number of values that it takes. */
    static Set<String> options() {
        Set<String> lines = new TreeSet<>();
        HypolocCommand.commandLine()
                .getSubcommands()
                .forEach((command, line) -> line.getCommandSpec()
                        .options()
                        .forEach(option -> Stream.of(option.names())
                                .forEach(name -> lines.add(command + " " + name + " " + option.arity()))));
        return lines;
    }
}
