package lango.core.broadcasts;

import lango.core.store.StoredAs;
import lango.core.store.Task;

@StoredAs("count-outcomes")
public record CountOutcomes(String id, String broadcast, Outcomes difference) implements Task {}
