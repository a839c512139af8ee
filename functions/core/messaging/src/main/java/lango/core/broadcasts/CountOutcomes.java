package lango.core.broadcasts;

import lango.core.store.Task;

import lango.core.store.StoredAs;

@StoredAs("count-outcomes")
public record CountOutcomes(String id, String broadcast, Outcomes difference) implements Task {}
