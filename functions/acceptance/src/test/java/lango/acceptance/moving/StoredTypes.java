package lango.acceptance.moving;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.stream.Collectors;
import lango.core.store.Codec;
import lango.core.store.StoredAs;

/** This version's facts and tasks, by their stored names. */
final class StoredTypes {
    static final Map<String, Class<?>> BY_NAME = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("lango.core").stream()
                    .filter(type -> type.isAnnotatedWith(StoredAs.class))
                    .collect(Collectors.toMap(type -> Codec.nameOf(type.reflect()), type -> type.reflect()));

    private StoredTypes() {}

    static Class<?> named(String name) {
        assertThat(BY_NAME.keySet())
                .as("the stored types that this version knows")
                .contains(name);
        return BY_NAME.get(name);
    }
}
