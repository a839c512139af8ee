package lango.core.vouchers;

import lango.core.store.StoredAs;
import lango.core.store.Task;

/** Codes of a batch that an agent had paid for were revoked before anyone used them. */
@StoredAs("codes-returned")
public record CodesReturned(String id, String batch, long count) implements Task {}
