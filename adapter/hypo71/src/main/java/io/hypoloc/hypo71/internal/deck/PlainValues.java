package io.hypoloc.hypo71.internal.deck;

import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateSequenceModel;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows a template strings, lists and maps, and nothing else: no number to format and no Java object to call. */
final class PlainValues implements ObjectWrapper {
    @Override
    public @Nullable TemplateModel wrap(@Nullable Object value) {
        if (value == null) {
            return null;
        }
        if (value instanceof String text) {
            return new SimpleScalar(text);
        }
        if (value instanceof Map<?, ?> map) {
            return new Hash(map);
        }
        return value instanceof List<?> list ? new Sequence(list) : (TemplateModel) value;
    }

    /** A map by its keys. */
    private final class Hash implements TemplateHashModel {
        private final Map<?, ?> map;

        Hash(Map<?, ?> map) {
            this.map = map;
        }

        @Override
        public @Nullable TemplateModel get(String key) {
            return wrap(map.get(key));
        }

        @Override
        public boolean isEmpty() {
            return map.isEmpty();
        }
    }

    /** A list by its positions. */
    private final class Sequence implements TemplateSequenceModel {
        private final List<?> list;

        Sequence(List<?> list) {
            this.list = list;
        }

        @Override
        public @Nullable TemplateModel get(int index) {
            return wrap(list.get(index));
        }

        @Override
        public int size() {
            return list.size();
        }
    }
}
