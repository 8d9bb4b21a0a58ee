package dev.cordillera.contract;

import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a contract's terms by reflection, for the code that serves every type of contract. */
public final class ContractFields {
    /** The JDK builds a record's components anew at each call. */
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return List.of(type.getRecordComponents());
        }
    };

    private ContractFields() {}

    static List<RecordComponent> of(Record terms) {
        return COMPONENTS.get(terms.getClass());
    }

    static @Nullable Object value(Record terms, RecordComponent component) {
        try {
            return component.getAccessor().invoke(terms);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a contract's records are public", e);
        }
    }
}
