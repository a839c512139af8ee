package lango.core.vouchers;

import lango.core.money.Money;

/**
 * The agent who sells a batch, on the terms that they had when it was made.
 *
 * @param commission for each code
 * @param prepaid whether their deposit paid for the whole batch; otherwise they owe for each code as it is used
 */
public record Outlet(String agent, Money commission, boolean prepaid) {}
